import { timerType } from "../../types/constructors.ts";
import type { Invocation } from "../environment.ts";
import { inherit } from "../flat-class.ts";
import { type Heap, HeapObject } from "../heap.ts";
import type { FunctionValue, Nanoseconds, Value } from "../value.ts";
import { type Alarm, ringsBefore } from "./alarm.ts";
import type { TimerManager } from "./manager.ts";

export class Timer implements HeapObject, Alarm, Invocation {
  readonly id: number;
  readonly type = timerType;
  /** Null unless the timer is pending. */
  manager: TimerManager | null = null;
  everScheduled = false;
  /** Outlasts firing; cancelling resets it. */
  deadline: Nanoseconds = 0n;
  order = 0;
  position = -1;

  constructor(
    heap: Heap,
    readonly callee: FunctionValue,
    readonly args: readonly Value[],
  ) {
    this.id = heap.nextId++;
  }

  cancel(): void {
    if (!this.manager) return;
    this.manager.release(this, "cancelled");
    this.deadline = 0n;
  }

  precedes(other: Alarm): boolean {
    return ringsBefore(this, other);
  }

  ring(manager: TimerManager, fire: boolean): Invocation | undefined {
    manager.release(this, fire ? "fired" : "cancelled");
    return fire ? this : undefined;
  }
}
inherit(Timer, HeapObject);
