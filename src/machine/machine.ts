import type { Program } from "../program/program.ts";
import { deepCopy } from "../runtime/copy.ts";
import {
  type CallbackSource,
  type Environment,
  type Invocation,
  PENDING,
  type Pending,
  type WaitReason,
} from "../runtime/environment.ts";
import { Fault, HiltiException, type Location, raise } from "../runtime/exception.ts";
import { OpenFiles } from "../runtime/file.ts";
import { Heap, type HeapObject } from "../runtime/heap.ts";
import type { Host } from "../runtime/host.ts";
import { checkLimit, DEFAULT_LIMITS, LimitReached, type Limits } from "../runtime/limits.ts";
import type { Struct } from "../runtime/struct.ts";
import type { TimerManager } from "../runtime/timers/manager.ts";
import { type FunctionValue, type Int, type Nanoseconds, Shared, type Value } from "../runtime/value.ts";
import { completeOp, drive, Resumed } from "./calls.ts";
import { type Director, type Engine, MAX_FUEL, NO_STOPS, type Stops, uniteStops } from "./engine.ts";
import type { Failure, Uncaught } from "./failure.ts";
import { Firing, Frame, innermostFrame, Sequence } from "./frame.ts";
import { interpreterFor } from "./interpreter.ts";
import type { Job } from "./job.ts";
import { carryOut, type Request } from "./request.ts";
import { Scheduler } from "./scheduler.ts";
import { exceptionOf, isFiring, unwind, willBeCaught } from "./unwinding.ts";
import { MAIN_THREAD, VirtualThread } from "./virtual-thread.ts";

export interface MachineOptions {
  readonly limits?: Partial<Limits>;
  /** The interpreter by default. */
  readonly engine?: Engine;
  readonly director?: Director;
  /** Runs the start-up only and leaves `Main::run` out, for an embedder who makes the calls. */
  readonly withoutEntry?: boolean;
}

/** `finished` and `deadlock` both mean that no job can run. A clock move may change that. */
export type Status = "ready" | "finished" | "deadlock" | "failed";

/** How a machine is driven. It is no part of the state: it may change between runs, and checkpoints leave it alone. */
export class Controls extends Shared {
  constructor(
    public engine: Engine,
    public director: Director | undefined,
  ) {
    super();
  }
}

const TOO_LARGE = /invalid (string|array|typed array) length|allocation (failed|size)|maximum size/i;

/**
 * One run of a program. Between calls of `run` it rests in front of a counted op, or nothing can run.
 * A new machine has yet to get there: `run(0)` takes it to its first step.
 */
export class Machine implements Environment {
  readonly heap: Heap;
  readonly files: OpenFiles;
  readonly scheduler: Scheduler;
  readonly controls: Controls;
  readonly disabledHookGroups = new Map<Int, true>();
  readonly mainJob: Job;
  /** The bottom of the main job's stack. */
  readonly mainSequence: Sequence;
  /** The job that runs, or that ran last. */
  job: Job;
  thread: VirtualThread;
  failure: Failure | null = null;
  /** The uncaught exceptions that the run has gone on after. */
  readonly survived: Uncaught[] = [];
  /** The steps that the engine may still take. */
  fuel = 0;
  /** The step count at which the fuel runs out. */
  private horizon = 0;
  private request: Request | null = null;
  private interrupted = false;
  private directedAt = -1;

  constructor(
    readonly program: Program,
    readonly host: Host,
    { limits, engine = interpreterFor(program), director, withoutEntry }: MachineOptions = {},
  ) {
    this.controls = new Controls(engine, director);
    this.heap = new Heap(Object.freeze({ ...DEFAULT_LIMITS, ...limits }));
    this.files = new OpenFiles(this.heap, host);
    this.thread = new VirtualThread(MAIN_THREAD, program, this.heap, 0n);
    this.scheduler = new Scheduler(this.heap, this.thread);
    this.job = this.mainJob = this.scheduler.newJob(this.thread, "main");
    const { startUp, entry } = program;
    this.job.top = this.mainSequence = new Sequence(entry && !withoutEntry ? [...startUp, entry] : startUp);
    this.scheduler.enqueue(this.job, "queued");
  }

  /** While an op executes, its own step is counted already. */
  get steps(): number {
    return this.horizon - this.fuel;
  }

  get status(): Status {
    if (this.failure) return "failed";
    if (this.scheduler.current) return "ready";
    return this.mainJob.isOver ? "finished" : "deadlock";
  }

  /** The frame whose op is the next step, or has failed. */
  get frame(): Frame | undefined {
    const job = this.failure?.job ?? this.scheduler.current;
    return job ? innermostFrame(job.top) : undefined;
  }

  /** Takes up to `count` steps. After the first of them it also pauses in front of any op among `stops`. */
  run(count: number, stops: Stops = NO_STOPS): void {
    const start = this.steps;
    const end = start + count;
    const { engine, director } = this.controls;
    const engineStops = director ? uniteStops(stops, director.stops) : stops;
    this.interrupted = false;
    while (!this.failure) {
      const { steps } = this;
      const job = this.scheduler.pick(steps);
      if (!job) return;
      this.job = job;
      this.thread = job.thread;
      try {
        const frame = this.frameToRun(job);
        if (!frame) continue;
        const { op } = frame;
        let until = this.interrupted ? steps : end;
        if (director) {
          if (!op.silent && this.directedAt !== steps) {
            this.directedAt = steps;
            director.direct(this);
            continue;
          }
          until = op.silent ? steps : Math.min(until, director.nextStep(steps));
        }
        if (!op.silent && (until <= steps || (stops.size > 0 && steps > start && stops.has(op)))) return;
        this.fuel = Math.min(until - steps, MAX_FUEL) | 0;
        this.horizon = steps + this.fuel;
        engine.run(this, job, frame, engineStops);
        const { request } = this;
        this.request = null;
        if (request) carryOut(request, this, job);
      } catch (thrown) {
        this.absorb(thrown, job);
      }
    }
  }

  /** For observers: ends the current `run` once this step is complete. */
  interrupt(): void {
    this.interrupted = true;
    this.horizon -= this.fuel;
    this.fuel = 0;
  }

  /** Gives the next step to a runnable thread. Outside a director, follow it with `run`. */
  switchTo(thread: VirtualThread): void {
    this.scheduler.switchTo(thread, this.steps);
  }

  /**
   * A clock move from outside the program: `timer_mgr.advance`, or without a manager `advance_global`. It counts as a
   * step, and leaves the machine in front of the first callback's first op.
   */
  moveClock(time: Nanoseconds, manager?: TimerManager): void {
    const { scheduler } = this;
    const thread = (manager && scheduler.threads.get(manager.owner)) ?? scheduler.main;
    const timers = manager ?? thread.timers;
    this.horizon++;
    if (timers.advanceToCallback(time) && (thread === scheduler.main || !scheduler.workersStopped)) {
      const job = scheduler.newJob(thread, "clock");
      job.top = new Firing(null, timers);
      scheduler.interject(job, this.steps);
    }
    if (!manager) scheduler.raiseGlobalTime(time, true);
    this.run(0);
  }

  /** Queues an embedder's call on the main thread. If it yields, it is `suspended` until `resume`. */
  startCall(callee: FunctionValue, args: readonly Value[]): Job {
    const job = this.scheduler.newJob(this.scheduler.main, "host", { callee, args });
    this.scheduler.enqueue(job, "queued");
    return job;
  }

  resume(job: Job): void {
    if (job.state === "suspended") this.scheduler.enqueue(job, "woken");
  }

  /** Goes on after an uncaught exception, as far as the language does. Says whether there is anything to go on with. */
  proceed(): boolean {
    const { failure, scheduler } = this;
    if (failure?.kind !== "exception" || failure.sequel === "nothing") return false;
    this.failure = null;
    if (failure.sequel === "timers") unwind(failure.exception, failure.job, this.heap);
    else {
      this.survived.push(failure);
      if (failure.job.thread !== scheduler.main) scheduler.stopWorkers();
      scheduler.end(failure.job, "dropped", this.steps);
    }
    return true;
  }

  // For the engines.

  /** The `call` op, for a callee that the engine does not enter itself. */
  invoke(callee: FunctionValue, args: readonly Value[]): Pending {
    return this.defer({ kind: "call", callee, args, needsResult: false });
  }

  /** The `return` op of the job's top frame, for a caller that the engine does not return to itself. */
  leave(result: Value | undefined, stopsHook: boolean): Pending {
    return this.defer({ kind: "return", result, stopsHook });
  }

  /** For an engine that has caught what an op threw, and so need not throw it again. Its frames must be exact. */
  fail(thrown: unknown): void {
    this.absorb(thrown, this.job);
  }

  /** Lets an engine that cannot stop at every op go that many steps beyond what was asked for. */
  lend(steps: number): void {
    this.horizon += steps;
    this.fuel += steps;
  }

  // For instructions: see `Environment`.

  get context(): Struct | null {
    return this.job.context;
  }

  set context(context: Struct | null) {
    this.job.context = context;
  }

  location(): Location | undefined {
    return innermostFrame(this.job.top)?.location;
  }

  call(callee: FunctionValue, args: readonly Value[]): Pending {
    return this.defer({ kind: "call", callee, args, needsResult: true });
  }

  fire(first: Invocation, rest?: CallbackSource): Pending {
    return this.defer({ kind: "fire", first, rest });
  }

  block(on: HeapObject, reason: WaitReason): Pending {
    return this.defer({ kind: "block", on, reason });
  }

  yield(until?: HeapObject): Pending {
    return this.defer({ kind: "yield", until });
  }

  wake(changed: HeapObject, reason: WaitReason = "input"): void {
    if (this.scheduler.waiters.anyFor(reason)) this.scheduler.wake(changed, reason);
  }

  sleep(duration: Nanoseconds): Pending {
    return this.defer({ kind: "sleep", duration });
  }

  waitForThreads(): Pending {
    if (this.thread !== this.scheduler.main) raise("ValueError", "a job cannot wait for all jobs: it is one of them");
    return this.defer({ kind: "waitForThreads" });
  }

  throw(exception: HiltiException): Pending {
    return this.defer({ kind: "throw", exception });
  }

  abort(): Pending {
    return this.defer({ kind: "abort" });
  }

  schedule(id: Int, { callee, args }: Invocation, context: Struct | null): Pending | undefined {
    const { scheduler, heap, program } = this;
    if (scheduler.workersStopped) return undefined;
    const known = scheduler.threads.get(id);
    if (!known) checkLimit(heap.limits, "threads", scheduler.threads.size);
    checkLimit(heap.limits, "queuedJobs", scheduler.openJobs + 1);
    const thread = known ?? new VirtualThread(id, program, heap, scheduler.globalTime);
    const route = { from: this.thread.timers, to: thread.timers };
    const call = { callee, args: args.map((argument) => deepCopy(argument, heap, route)) };
    const job = scheduler.newJob(thread, "scheduled", call, deepCopy(context, heap, route));
    if (!known) {
      scheduler.threads.set(id, thread);
      if (program.startUp.length > 0) return this.defer({ kind: "setUp", job });
    }
    scheduler.enqueue(job, "queued");
    return undefined;
  }

  raiseGlobalTime(time: Nanoseconds): void {
    this.scheduler.raiseGlobalTime(time, false);
  }

  private defer(request: Request): Pending {
    this.request = request;
    return PENDING;
  }

  /** Undefined if the job had first to be moved on, which may have ended it. */
  private frameToRun(job: Job): Frame | undefined {
    const { top } = job;
    if (!(top instanceof Frame)) return void drive(this, job, top ? undefined : job.invocation, undefined);
    if (job.resumesBehindOp) {
      job.resumesBehindOp = false;
      completeOp(top, job.thread.globals, undefined);
    }
    return top;
  }

  /** Turns what JavaScript threw into what it means in HILTI. Anything else is a fault of ours, and travels on. */
  private absorb(thrown: unknown, job: Job): void {
    this.request = null;
    if (thrown instanceof RangeError && TOO_LARGE.test(thrown.message)) {
      thrown = new LimitReached("length", this.heap.limits.length);
    }
    if (thrown instanceof LimitReached) this.failure = { kind: "limit", job, reached: thrown };
    else if (thrown instanceof Resumed) this.propagate(thrown.exception, job);
    else {
      const exception = thrown instanceof Fault ? exceptionOf(thrown, this.heap, this.location()) : thrown;
      if (!(exception instanceof HiltiException)) throw exception;
      this.heap.observer?.({ kind: "thrown", exception });
      this.propagate(exception, job);
    }
  }

  private propagate(exception: HiltiException, job: Job): void {
    if (willBeCaught(exception, job.top)) return unwind(exception, job, this.heap);
    const inStartUp =
      job.purpose === "setup" || (job === this.mainJob && this.mainSequence.started <= this.program.startUp.length);
    const sequel = isFiring(job.top) ? "timers" : inStartUp ? "nothing" : "jobs";
    this.failure = { kind: "exception", job, exception, sequel };
  }
}
