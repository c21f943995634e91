/**
 * Runs a machine move by move. A move is a thread's next step together with all that follow it until the thread is
 * about to touch something shared again, or its job gives the thread up.
 */
import type { Stops } from "../../machine/engine.ts";
import type { Job } from "../../machine/job.ts";
import { sharedOps } from "../../machine/shared-ops.ts";
import { MAIN_THREAD, type VirtualThread } from "../../machine/virtual-thread.ts";
import type { Program } from "../../program/program.ts";
import type { Limits } from "../../runtime/limits.ts";
import type { Int } from "../../runtime/value.ts";
import { type ChannelUse, nextChannelUse } from "./next-op.ts";
import { SearchHost, type World } from "./search-host.ts";
import { Watch } from "./watch.ts";
import { type Crowding, WatchedMachine } from "./watched-machine.ts";

/** A longer stretch of local steps is cut into moves, so that a loop that shares nothing cannot hang the search. */
export const LONGEST_MOVE = 60_000;

export interface Setting {
  readonly program: Program;
  readonly world: World;
  readonly limits: Partial<Limits> | undefined;
  readonly crowding: Crowding;
}

export class Runner {
  readonly watch = new Watch();
  readonly machine: WatchedMachine;
  /** The step count at the first uncaught exception. It means nothing once the machine has been restored. */
  failedAt: number | undefined;
  private readonly stops: Stops;

  constructor({ program, world, limits, crowding }: Setting) {
    this.machine = new WatchedMachine(program, new SearchHost(world, this.watch), limits, this.watch, crowding);
    this.stops = sharedOps(program);
    this.machine.run(0);
    this.settle();
  }

  /** The threads that can move, in the default order. */
  movers(): Int[] {
    if (this.machine.failure) return [];
    const threads = this.machine.scheduler.runnableThreads();
    return threads.filter(({ nextJob }) => nextJob && !this.channelUse(nextJob)?.isStuck).map(({ id }) => id);
  }

  /** What a thread that cannot move waits to do to a channel. */
  stuckUse(id: Int): ChannelUse | undefined {
    const { blocked, scheduler } = this.machine;
    const job = scheduler.threads.get(id)?.nextJob ?? [...blocked].find(({ thread }) => thread.id === id);
    const use = job && this.channelUse(job);
    return use?.isStuck ? use : undefined;
  }

  /** Gives the number of steps that the thread took. `watch` tells the rest. */
  move(id: Int, maxSteps: number): number {
    const { machine, watch } = this;
    const thread = machine.scheduler.threads.get(id);
    if (!thread) throw new Error(`there is no thread ${id} to move`);
    watch.begin();
    watch.threads.add(thread);
    let taken = 0;
    do taken += this.stride(thread, taken, maxSteps - taken);
    while (taken < maxSteps && this.waitsOutSleep(thread));
    return taken;
  }

  /** One step and the local ones behind it. */
  private stride(thread: VirtualThread, earlierSteps: number, maxSteps: number): number {
    const { machine, watch } = this;
    const start = machine.steps;
    watch.beginSteps(machine, earlierSteps);
    if (machine.scheduler.current?.thread !== thread) {
      machine.switchTo(thread);
      machine.run(0);
    }
    const job = machine.scheduler.current;
    const use = job ? this.channelUse(job) : undefined;
    if (job?.thread === thread && !use?.isStuck) {
      if (use) watch.noteChannel(use);
      if (job.heldSince === start && thread.id !== MAIN_THREAD) machine.noteGlobalTimeSeen();
      machine.run(maxSteps, this.stops);
    }
    const taken = machine.steps - start;
    this.getPastFailure();
    watch.endSteps();
    this.settle();
    return taken;
  }

  /**
   * Whether the thread polls and yields all alone, until a sleeper wakes. That takes 100,000 rounds a second, each in a
   * state of its own, and offers no choice: so the move goes on.
   */
  private waitsOutSleep(thread: VirtualThread): boolean {
    const { yields, progresses, halts, cutAt } = this.watch;
    if (!yields || progresses || halts || cutAt !== undefined || this.machine.failure) return false;
    const { current, hasRivals, sleepingJobs } = this.machine.scheduler;
    return current?.thread === thread && !hasRivals && sleepingJobs.length > 0;
  }

  /** Lets the default order run into the waits that nobody can see, so that it rests on a thread that can move. */
  private settle(): void {
    const { machine } = this;
    for (;;) {
      this.getPastFailure();
      const job = machine.scheduler.current;
      if (machine.failure || !job || !this.channelUse(job)?.isStuck) return;
      machine.run(1);
    }
  }

  private getPastFailure(): void {
    const { machine } = this;
    for (let { failure } = machine; failure; { failure } = machine) {
      const sequel = failure.kind === "exception" ? failure.sequel : "nothing";
      if (sequel === "nothing" || (sequel === "jobs" && failure.job.thread.id !== MAIN_THREAD)) this.watch.noteHalt();
      this.failedAt ??= machine.steps;
      if (!machine.proceed()) return;
      machine.run(0);
    }
  }

  private channelUse(job: Job): ChannelUse | undefined {
    return nextChannelUse(job, this.machine.crowding.includes(job.thread.id));
  }
}
