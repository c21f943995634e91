import type { Alarm } from "../runtime/timers/alarm.ts";
import { Lane } from "../runtime/timers/entry-timers.ts";
import type { TimerManager } from "../runtime/timers/manager.ts";
import { Timer } from "../runtime/timers/timer.ts";
import type { Nanoseconds } from "../runtime/value.ts";

/** When the alarm will really have something to do. A lane's own deadline may lag behind that of its first entry. */
function trueDeadline(alarm: Alarm): Nanoseconds | undefined {
  if (!(alarm instanceof Lane)) return alarm.deadline;
  return alarm.first > 0 ? alarm.timers.deadlineOf(alarm.first - 1) : undefined;
}

/** The earliest deadline of a timer or an entry that lies ahead of the manager's time. */
export function nextDeadline(manager: TimerManager): Nanoseconds | undefined {
  return earliestOf(manager, trueDeadline);
}

/** The same among timers alone, which have a callback. */
export function nextCallback(manager: TimerManager): Nanoseconds | undefined {
  return earliestOf(manager, (alarm) => (alarm instanceof Timer ? alarm.deadline : undefined));
}

function earliestOf(
  { alarms: { members }, now }: TimerManager,
  deadlineOf: (alarm: Alarm) => Nanoseconds | undefined,
): Nanoseconds | undefined {
  let earliest: Nanoseconds | undefined;
  // The members are a binary heap, so nothing below a late one is earlier.
  for (const pending = [0]; pending.length > 0;) {
    const index = pending.pop() ?? 0;
    if (index >= members.length || (earliest !== undefined && members[index].deadline >= earliest)) continue;
    const deadline = deadlineOf(members[index]);
    if (deadline !== undefined && deadline > now && (earliest === undefined || deadline < earliest))
      earliest = deadline;
    pending.push(2 * index + 1, 2 * index + 2);
  }
  return earliest;
}
