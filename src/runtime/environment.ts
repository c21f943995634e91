import type { CopyRoute } from "./copy.ts";
import type { HiltiException, Location } from "./exception.ts";
import type { OpenFiles } from "./file.ts";
import type { Heap, HeapObject } from "./heap.ts";
import type { Host } from "./host.ts";
import type { Profilers } from "./profilers.ts";
import type { Struct } from "./struct.ts";
import type { TimerManager } from "./timers/manager.ts";
import type { FunctionValue, Int, Nanoseconds, Value } from "./value.ts";

/** Returned by an instruction that has left the machine something to do before the job goes on. */
export const PENDING: unique symbol = Symbol("pending");
export type Pending = typeof PENDING;

/** The part of a virtual thread that instructions see. */
export interface ThreadState {
  /** -1 for the main thread. */
  readonly id: Int;
  /** The default timer manager. */
  readonly timers: TimerManager;
  readonly profilers: Profilers;
  /** For copies that stay within the thread. */
  readonly ownRoute: CopyRoute;
  debugIndent: number;
}

/** A call that timers have come due for. */
export interface Invocation {
  readonly callee: FunctionValue;
  readonly args: readonly Value[];
}

/** Hands out timer callbacks one at a time, so that each sees what the one before it did. */
export interface CallbackSource {
  next(): Invocation | undefined;
}

export type WaitReason = "read" | "write" | "input";

/** The machine, as an instruction sees it. A method that returns `Pending` must be the instruction's last act. */
export interface Environment {
  readonly heap: Heap;
  readonly host: Host;
  readonly files: OpenFiles;
  readonly disabledHookGroups: Map<Int, true>;
  /** The thread that runs the instruction. */
  readonly thread: ThreadState;
  /** The running job's thread context. */
  context: Struct | null;
  /** Steps taken so far. Exact only in instructions marked `introspects`, and so is `location`. */
  readonly steps: number;
  location(): Location | undefined;

  /** Calls a function or runs a hook. Its result becomes the instruction's. */
  call(callee: FunctionValue, args: readonly Value[]): Pending;
  /** Calls `first` and then all that `rest` hands out. The first exception among them is raised at the end. */
  fire(first: Invocation, rest?: CallbackSource): Pending;
  /** Lets other jobs run, then tries the instruction again. Each try is a step. */
  block(on: HeapObject, reason: WaitReason): Pending;
  /** Lets other jobs run, then goes on behind the instruction: at once, or after `wake(until)`. */
  yield(until?: HeapObject): Pending;
  /** Tells jobs that wait on the object for this reason (`input` if omitted) that it is worth another try. */
  wake(changed: HeapObject, reason?: WaitReason): void;
  sleep(duration: Nanoseconds): Pending;
  waitForThreads(): Pending;
  /** Does what throwing it in JavaScript would, at a fraction of the cost. */
  throw(exception: HiltiException): Pending;
  abort(): Pending;
  /** Queues a job with deep copies of the arguments and context. Pending while a new thread is set up. */
  schedule(thread: Int, job: Invocation, context: Struct | null): Pending | undefined;
  /** Raises the global time, which the default managers of virtual threads then follow. */
  raiseGlobalTime(time: Nanoseconds): void;
}
