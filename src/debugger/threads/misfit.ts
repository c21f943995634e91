/** What a session does about a schedule that turns out not to fit its program. */
import { checkScheduleSpent, spellSchedule } from "../../machine/schedule.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";

export { BadSchedule } from "../../machine/schedule.ts";

/** Throws `BadSchedule` if the run has ended with switches left. The command would go on past a failure. */
export function checkSpent({ present, machine }: Session): void {
  if (present.isAtEnd && !machine.failure) checkScheduleSpent(present.inputs.schedule, machine);
}

/** Stays where the schedule went wrong, with the part of it that fitted. */
export function* dropMisfit(session: Session): Task {
  const { schedule } = session.present.inputs;
  const switches = schedule.switches.filter(({ step }) => step < session.step);
  yield* session.adopt({ ...session.moment, schedule: spellSchedule({ ...schedule, switches }) });
}
