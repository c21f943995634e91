import type { Program } from "../program/program.ts";
import type { CopyRoute } from "../runtime/copy.ts";
import type { ThreadState } from "../runtime/environment.ts";
import type { Heap } from "../runtime/heap.ts";
import type { Prioritised } from "../runtime/priority-queue.ts";
import { Profilers } from "../runtime/profilers.ts";
import { Queue } from "../runtime/queue.ts";
import { TimerManager } from "../runtime/timers/manager.ts";
import { defaultValue, type Int, type Nanoseconds, type Value } from "../runtime/value.ts";
import type { Job } from "./job.ts";

export const MAIN_THREAD = -1;

export function threadName(id: Int): string {
  return id === MAIN_THREAD ? "main" : `thread ${id}`;
}

export class VirtualThread implements ThreadState, Prioritised<VirtualThread> {
  readonly globals: Value[];
  readonly timers: TimerManager;
  readonly profilers = new Profilers();
  readonly ownRoute: CopyRoute;
  debugIndent = 0;
  /** The job that has the thread. No other job of it runs until this one ends, yields or waits. */
  holder: Job | null = null;
  readonly ready = new Queue<Job>();
  /** That of its next job, while it is among the runnable threads. */
  ticket = 0;
  position = -1;

  constructor(
    readonly id: Int,
    program: Program,
    heap: Heap,
    /** The last global time that its default manager has followed. */
    public followedTime: Nanoseconds,
  ) {
    this.globals = program.globals.map(({ type }) => defaultValue(type));
    this.timers = new TimerManager(heap, id);
    this.timers.now = followedTime;
    this.ownRoute = { from: this.timers, to: this.timers };
  }

  /** The job that would run if the thread were picked. */
  get nextJob(): Job | undefined {
    if (!this.holder) return this.ready.at(0);
    return this.holder.state === "ready" || this.holder.state === "running" ? this.holder : undefined;
  }

  precedes(other: VirtualThread): boolean {
    return this.ticket < other.ticket;
  }
}
