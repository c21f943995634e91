import type { Invocation } from "../environment.ts";
import type { Prioritised } from "../priority-queue.ts";
import type { Nanoseconds } from "../value.ts";
import type { TimerManager } from "./manager.ts";

/** What a timer manager queues: a timer, or a whole lane of container entries. */
export interface Alarm extends Prioritised<Alarm> {
  readonly deadline: Nanoseconds;
  /** Breaks ties: equal deadlines fire in the order of their scheduling. */
  readonly order: number;
  /** Fires or discards what is first in line here, and requeues or removes itself. Gives the callback to run, if any. */
  ring(manager: TimerManager, fire: boolean): Invocation | undefined;
}

export function ringsBefore(a: Alarm, b: Alarm): boolean {
  return a.deadline === b.deadline ? a.order < b.order : a.deadline < b.deadline;
}
