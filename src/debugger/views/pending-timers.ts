/** Reads a timer manager's queue in the order in which it will fire, without touching it. */
import { type Prioritised, PriorityQueue } from "../../runtime/priority-queue.ts";
import { Container } from "../../runtime/containers/container.ts";
import { type EntryTimers, Lane } from "../../runtime/timers/entry-timers.ts";
import type { TimerManager } from "../../runtime/timers/manager.ts";
import { Timer } from "../../runtime/timers/timer.ts";
import type { Nanoseconds } from "../../runtime/value.ts";

export type Pending = Timer | { readonly container: Container; readonly slot: number; readonly deadline: Nanoseconds };

/** Something to do when its turn comes: give a pending timer, look further, or both. */
class Lead implements Prioritised<Lead> {
  position = -1;

  constructor(
    readonly deadline: Nanoseconds,
    readonly order: number,
    readonly follow: () => Pending | undefined,
  ) {}

  precedes(other: Lead): boolean {
    return this.deadline === other.deadline ? this.order < other.order : this.deadline < other.deadline;
  }
}

/** The cost follows how many are read, not how many there are. */
export function* pendingTimers({ alarms: { members } }: TimerManager): Generator<Pending> {
  const leads = new PriorityQueue<Lead>();
  const addEntry = (timers: EntryTimers, container: Container, slots: Iterator<number>): void => {
    const { done, value: slot } = slots.next();
    if (done) return;
    const deadline = timers.deadlineOf(slot) ?? 0n;
    const follow = (): Pending => {
      addEntry(timers, container, slots);
      return { container, slot, deadline };
    };
    leads.place(new Lead(deadline, timers.orderOf(slot), follow));
  };
  // The alarms are a binary heap, so none is due before its parent. A lane is never due later than its entries.
  const addAlarm = (index: number): void => {
    const alarm = members.at(index);
    if (!alarm) return;
    const follow = (): Pending | undefined => {
      addAlarm(2 * index + 1);
      addAlarm(2 * index + 2);
      if (alarm instanceof Lane && alarm.timers.entries instanceof Container)
        addEntry(alarm.timers, alarm.timers.entries, alarm.timers.slotsOf(alarm));
      return alarm instanceof Timer ? alarm : undefined;
    };
    leads.place(new Lead(alarm.deadline, alarm.order, follow));
  };

  addAlarm(0);
  for (let lead = leads.first; lead; lead = leads.first) {
    leads.remove(lead);
    const pending = lead.follow();
    if (pending) yield pending;
  }
}
