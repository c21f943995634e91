/**
 * Decides which job runs. By default there is one first-in, first-out order over all threads and no preemption: each
 * job that becomes ready draws a ticket, and the thread whose next job has the lowest goes next.
 */
import type { Invocation, WaitReason } from "../runtime/environment.ts";
import type { JobInfo } from "../runtime/events.ts";
import type { Heap, HeapObject } from "../runtime/heap.ts";
import { PriorityQueue } from "../runtime/priority-queue.ts";
import type { Struct } from "../runtime/struct.ts";
import type { Int, Nanoseconds } from "../runtime/value.ts";
import { Firing } from "./frame.ts";
import { Job, type JobState } from "./job.ts";
import type { VirtualThread } from "./virtual-thread.ts";
import { Waiters } from "./waiters.ts";

/** Puts clock jobs in front of all others. */
const URGENT = -(2 ** 50);

/** Any of the woken may get the item, so a search sees each outcome; the bound keeps a crowd of waiters linear. */
const WOKEN_AT_ONCE = 64;

/** A yield takes a little of the sleepers' time, or a job that polls would keep them asleep for ever. */
const YIELD_DURATION: Nanoseconds = 10_000n;

export class Scheduler {
  current: Job | null = null;
  /** In order of creation, from the main thread on. */
  readonly threads = new Map<Int, VirtualThread>();
  readonly waiters = new Waiters();
  /** The main thread's jobs that are in `Hilti::wait_for_threads`. */
  readonly atBarrier: Job[] = [];
  /** The unfinished jobs of all threads but the main one. */
  openJobs = 0;
  /** Set once a job has ended in an uncaught exception. From then on only the main thread runs. */
  workersStopped = false;
  globalTime: Nanoseconds = 0n;
  /** The clock of `Hilti::sleep`, which no timer sees. */
  sleepClock: Nanoseconds = 0n;
  private readonly runnable = new PriorityQueue<VirtualThread>();
  private readonly sleepers = new PriorityQueue<Job>();
  private nextTicket = 0;
  private nextJobId = 1;

  constructor(
    private readonly heap: Heap,
    readonly main: VirtualThread,
  ) {
    this.threads.set(main.id, main);
  }

  get sleepingJobs(): readonly Job[] {
    return this.sleepers.members;
  }

  /** Whether a thread other than the running one could go on. */
  get hasRivals(): boolean {
    return this.runnable.first !== undefined;
  }

  newJob(thread: VirtualThread, purpose: JobInfo["purpose"], call?: Invocation, context: Struct | null = null): Job {
    if (thread !== this.main) this.openJobs++;
    return new Job(this.nextJobId++, thread, purpose, call, context);
  }

  /** Sends a job to the back of the queue. */
  enqueue(job: Job, event: "queued" | "woken" | "yielded"): void {
    job.state = "ready";
    job.waitsOn = job.waitsFor = null;
    job.ticket = this.nextTicket++;
    if (!this.hasThread(job)) job.thread.ready.push(job);
    this.review(job.thread);
    this.heap.observer?.({ kind: event, job });
  }

  /** The job that runs now, if any can. */
  pick(step: number): Job | null {
    if (this.current) return this.current;
    if (this.sleepers.first) this.wakeSleepers(this.sleepers.first);
    const thread = this.runnable.first;
    if (thread) this.start(thread, step, "resumed");
    return this.current;
  }

  /** In the default order: the running one first. */
  runnableThreads(): VirtualThread[] {
    const waiting = this.runnable.members.toSorted((a, b) => a.ticket - b.ticket);
    return this.current ? [this.current.thread, ...waiting] : waiting;
  }

  /** Preempts the running job in favour of a runnable thread. */
  switchTo(thread: VirtualThread, step: number): void {
    if (this.current?.thread === thread) return;
    this.setAside(step);
    this.start(thread, step, "switched");
  }

  /** Runs a new job at once, even if another is in the middle of using its thread. */
  interject(job: Job, step: number): void {
    this.setAside(step);
    job.displaced = job.thread.holder;
    job.ticket = URGENT + this.nextTicket++;
    job.thread.holder = job;
    this.heap.observer?.({ kind: "queued", job });
    this.start(job.thread, step, "resumed");
  }

  yield(job: Job): void {
    if (this.sleepers.first) this.sleepClock += YIELD_DURATION;
    this.release(job, "ready");
    this.enqueue(job, "yielded");
  }

  suspend(job: Job): void {
    this.release(job, "suspended");
    this.heap.observer?.({ kind: "yielded", job });
  }

  wait(job: Job, on: HeapObject, reason: WaitReason): void {
    job.waitsOn = on;
    job.waitsFor = reason;
    this.waiters.add(job, on, reason);
    this.heap.observer?.({ kind: "blocked", job, on, reason });
    this.release(job, "waiting");
  }

  wake(changed: HeapObject, reason: WaitReason): void {
    for (let woken = 0; woken < WOKEN_AT_ONCE || reason === "input";) {
      const job = this.waiters.take(changed, reason);
      if (!job) return;
      if (this.workersStopped && job.thread !== this.main) continue;
      this.enqueue(job, "woken");
      woken++;
    }
  }

  /** A sleeper keeps its thread. */
  sleep(job: Job, duration: Nanoseconds): void {
    job.state = "sleeping";
    job.wakeTime = this.sleepClock + (duration > 0n ? duration : 0n);
    job.ticket = this.nextTicket++;
    this.sleepers.place(job);
    this.current = null;
    this.heap.observer?.({ kind: "slept", job });
  }

  waitForThreads(job: Job): void {
    if (this.openJobs === 0 || this.workersStopped) return;
    job.waitsFor = "threads";
    this.atBarrier.push(job);
    this.heap.observer?.({ kind: "blocked", job, reason: "threads" });
    this.release(job, "waiting");
  }

  /** Runs a new thread's setup as if it were a call: the caller keeps its own thread, and goes on right after it. */
  setUp(setup: Job, caller: Job, job: Job, step: number): void {
    setup.errand = { caller, job };
    caller.state = "waiting";
    caller.waitsFor = "setup";
    this.current = null;
    this.interject(setup, step);
  }

  end(job: Job, state: "ended" | "dropped", step: number): void {
    job.top = null;
    this.heap.observer?.({ kind: "ended", job });
    this.release(job, state);
    if (job.errand) {
      const { caller } = job.errand;
      this.enqueue(job.errand.job, "queued");
      caller.waitsFor = null;
      caller.state = "ready";
      if (caller.thread.holder === caller) this.start(caller.thread, step, "resumed");
    }
    if (job.thread !== this.main && --this.openJobs === 0) this.openBarrier();
  }

  stopWorkers(): void {
    this.workersStopped = true;
    for (const thread of this.threads.values()) this.review(thread);
    for (const job of [...this.sleepers.members]) if (job.thread !== this.main) this.sleepers.remove(job);
    if (this.main.holder?.waitsFor === "setup") this.enqueue(this.main.holder, "woken");
    this.openBarrier();
  }

  /** A thread that is in the middle of a job follows when it is free again, unless the move is `forced`. */
  raiseGlobalTime(time: Nanoseconds, forced: boolean): void {
    if (time > this.globalTime) this.globalTime = time;
    if (this.threads.size === 1) return;
    for (const thread of this.threads.values()) if (forced || !thread.holder) this.followGlobalTime(thread);
  }

  /** The jobs that wait on an object or at the barrier, the main thread's first. */
  waitingJobs(): Job[] {
    const jobs = [...this.atBarrier, ...this.waiters.all()];
    return jobs.filter((job) => !this.workersStopped || job.thread === this.main).sort((a, b) => a.id - b.id);
  }

  private followGlobalTime(thread: VirtualThread): void {
    if (thread.followedTime === this.globalTime || thread === this.main || this.workersStopped) return;
    thread.followedTime = this.globalTime;
    // A clock job that has yet to begin fires all that is due by then, in order.
    if (thread.ready.at(0)?.isUnbegunClockJob) return void thread.timers.moveTo(this.globalTime);
    if (!thread.timers.advanceToCallback(this.globalTime)) return;
    const job = this.newJob(thread, "clock");
    job.top = new Firing(null, thread.timers);
    job.ticket = URGENT + this.nextTicket++;
    thread.ready.unshift(job);
    this.review(thread);
    this.heap.observer?.({ kind: "queued", job });
  }

  private start(thread: VirtualThread, step: number, event: "resumed" | "switched"): void {
    let job: Job | null | undefined = thread.holder;
    if (!job) {
      job = thread.ready.shift();
      if (!job) return;
      job.heldSince = step;
    }
    this.runnable.remove(thread);
    job.state = "running";
    this.current = thread.holder = job;
    this.heap.observer?.({ kind: event, job });
  }

  private setAside(step: number): void {
    const job = this.current;
    if (!job) return;
    const { thread } = job;
    this.current = null;
    job.state = "ready";
    // A job that was picked but has not taken a step gives its thread back, so that the pick leaves no trace.
    if (job.heldSince === step && !thread.ready.at(0)?.isUnbegunClockJob) {
      thread.holder = null;
      thread.ready.unshift(job);
    }
    this.review(thread);
  }

  /** The running job gives up its thread. A setup job keeps it to its end, so no job sees half-made globals. */
  private release(job: Job, state: JobState): void {
    const { thread } = job;
    job.state = state;
    job.hasReleased = true;
    this.current = null;
    if (job.purpose === "setup" && !job.isOver) return;
    thread.holder = job.displaced;
    job.displaced = null;
    if (!thread.holder) this.followGlobalTime(thread);
    this.review(thread);
  }

  private hasThread(job: Job): boolean {
    let holder = job.thread.holder;
    while (holder && holder !== job) holder = holder.displaced;
    return holder === job;
  }

  /** Keeps the thread among the runnable ones for just as long as it has a job that could go on. */
  private review(thread: VirtualThread): void {
    const job = thread.nextJob;
    if (job?.state === "ready" && (!this.workersStopped || thread === this.main)) {
      thread.ticket = job.ticket;
      this.runnable.place(thread, thread.ticket);
    } else this.runnable.remove(thread);
  }

  private wakeSleepers(earliest: Job): void {
    if (!this.runnable.first && earliest.wakeTime > this.sleepClock) this.sleepClock = earliest.wakeTime;
    for (let job = this.sleepers.first; job && job.wakeTime <= this.sleepClock; job = this.sleepers.first) {
      this.sleepers.remove(job);
      this.enqueue(job, "woken");
    }
  }

  private openBarrier(): void {
    for (const job of this.atBarrier.splice(0)) this.enqueue(job, "woken");
  }
}
