import type { Invocation, WaitReason } from "../runtime/environment.ts";
import type { JobInfo } from "../runtime/events.ts";
import type { HeapObject } from "../runtime/heap.ts";
import type { Prioritised } from "../runtime/priority-queue.ts";
import type { Struct } from "../runtime/struct.ts";
import type { Nanoseconds, Value } from "../runtime/value.ts";
import type { Activation } from "./frame.ts";
import type { VirtualThread } from "./virtual-thread.ts";

/** `ready` could run; `suspended` is an embedder's call that has yielded; `dropped` never got to its end. */
export type JobState = "ready" | "running" | "waiting" | "sleeping" | "suspended" | "ended" | "dropped";

/** A call stack of one virtual thread. It is ordered by its wake-up time while it sleeps. */
export class Job implements JobInfo, Prioritised<Job> {
  state: JobState = "ready";
  /** Null before a scheduled call has begun, and after the end. */
  top: Activation | null = null;
  result: Value | undefined = undefined;
  /** Its place in the one queue that all threads share. */
  ticket = 0;
  /** The step at which it last got hold of its thread. */
  heldSince = -1;
  /** Whether it has ever given its thread up. */
  hasReleased = false;
  /** Whether the op that it waits in is complete once it goes on. Otherwise that op is tried again. */
  resumesBehindOp = false;
  waitsOn: HeapObject | null = null;
  waitsFor: WaitReason | "threads" | "setup" | null = null;
  wakeTime: Nanoseconds = 0n;
  position = -1;
  /** For a clock job of the user's: the job that it has taken the thread from. */
  displaced: Job | null = null;
  /** For a setup job: who waits for it, and the job that the thread was made for. */
  errand: { readonly caller: Job; readonly job: Job } | null = null;

  constructor(
    readonly id: number,
    readonly thread: VirtualThread,
    readonly purpose: JobInfo["purpose"],
    readonly invocation: Invocation | undefined,
    public context: Struct | null,
  ) {}

  get isOver(): boolean {
    return this.state === "ended" || this.state === "dropped";
  }

  /** Holds for one in a thread's queue that is to fire timers and has not taken a step. */
  get isUnbegunClockJob(): boolean {
    return this.purpose === "clock" && !this.hasReleased;
  }

  precedes(other: Job): boolean {
    return this.wakeTime === other.wakeTime ? this.ticket < other.ticket : this.wakeTime < other.wakeTime;
  }
}
