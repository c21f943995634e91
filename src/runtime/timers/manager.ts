import { timerManagerType } from "../../types/constructors.ts";
import type { CallbackSource, Invocation } from "../environment.ts";
import { type Heap, HeapObject } from "../heap.ts";
import { nearestDouble } from "../integers.ts";
import { PriorityQueue } from "../priority-queue.ts";
import type { Int, Nanoseconds } from "../value.ts";
import type { Alarm } from "./alarm.ts";
import { Timer } from "./timer.ts";

/** As a source of callbacks, it hands out the timers that are due at its current time. */
export class TimerManager extends HeapObject implements CallbackSource {
  readonly type = timerManagerType;
  readonly alarms = new PriorityQueue<Alarm>();
  now: Nanoseconds = 0n;
  /** Pending timers, those of container entries included. */
  active = 0;
  /** Counts schedulings. */
  nextOrder = 0;

  constructor(
    private readonly heap: Heap,
    /** The id of the thread that made it. Managers cannot be copied, so no other thread ever has it. */
    readonly owner: Int,
  ) {
    super(heap);
  }

  /** `now` is set first, because inside a callback `timer_mgr.current` must give the time advanced to. */
  advance(time: Nanoseconds): Invocation | undefined {
    return this.moveTo(time) ? this.next() : undefined;
  }

  /** Advances as far as it can without a callback, and says whether one is due. That timer stays pending. */
  advanceToCallback(time: Nanoseconds): boolean {
    if (!this.moveTo(time)) return false;
    for (let alarm = this.alarms.first; alarm && alarm.deadline <= time; alarm = this.alarms.first) {
      if (alarm instanceof Timer) return true;
      alarm.ring(this, true);
    }
    return false;
  }

  /** Only sets the clock, and says whether the time was not in the past. */
  moveTo(time: Nanoseconds): boolean {
    const from = this.now;
    if (time < from) return false;
    this.now = time;
    if (this.heap.observer && time !== from) this.heap.observer({ kind: "advanced", manager: this, from });
    return true;
  }

  /** Expires due entries up to the next due timer, and gives that timer's callback. */
  next(): Invocation | undefined {
    for (let alarm = this.alarms.first; alarm && alarm.deadline <= this.now; alarm = this.alarms.first) {
      const callback = alarm.ring(this, true);
      if (callback) return callback;
    }
    return undefined;
  }

  /** Schedules a timer or moves a pending one. A timer that is due already fires now: its callback is returned. */
  schedule(timer: Timer, deadline: Nanoseconds): Invocation | undefined {
    if (!timer.manager) this.active++;
    timer.manager = this;
    timer.everScheduled = true;
    timer.deadline = deadline;
    timer.order = this.nextOrder++;
    this.queue(timer);
    this.heap.observer?.({ kind: "scheduled", timer, manager: this });
    return deadline <= this.now ? timer.ring(this, true) : undefined;
  }

  /** Adds the alarm, or moves it after its deadline changed. */
  queue(alarm: Alarm): void {
    this.alarms.place(alarm, nearestDouble(alarm.deadline));
  }

  release(timer: Timer, how: "fired" | "cancelled"): void {
    this.alarms.remove(timer);
    this.active--;
    timer.manager = null;
    this.heap.observer?.({ kind: how, timer, manager: this });
  }
}

/** Empties a manager's queue in order of deadline, whatever its time. */
export class Flush implements CallbackSource {
  constructor(
    private readonly manager: TimerManager,
    private readonly fire: boolean,
  ) {}

  next(): Invocation | undefined {
    for (let alarm = this.manager.alarms.first; alarm; alarm = this.manager.alarms.first) {
      const callback = alarm.ring(this.manager, this.fire);
      if (callback) return callback;
    }
    return undefined;
  }
}
