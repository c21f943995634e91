import { usesInstruction } from "../../machine/shared-ops.ts";
import { chronicleOf, type Topic } from "../chronicle/chronicler.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import type { TraceEvent } from "../trace-event.ts";

const OTHER_KINDS: ReadonlySet<TraceEvent["kind"]> = new Set(["sent", "received", "fired", "thrown", "output"]);

const THREADS: Topic = { name: "threads", accepts: (event) => "job" in event || OTHER_KINDS.has(event.kind) };

export function hasThreads({ setting }: Session): boolean {
  return usesInstruction(setting.program, "thread.schedule");
}

/** What the jobs have done and said to each other, as far as it is kept. */
export interface ThreadEvents {
  readonly events: TraceEvent[];
  /** How many of them are not ahead of the present. */
  readonly past: number;
  /** Whether they go back to the start of the run. */
  readonly isWhole: boolean;
  /** The step count that they go up to. */
  readonly reach: number;
}

export function* threadEvents(session: Session): Task<ThreadEvents> {
  const chronicle = yield* chronicleOf(session, THREADS);
  const { isComplete: isWhole, reach } = chronicle;
  return { events: chronicle.events(), past: chronicle.keptUpTo(session.settledStep), isWhole, reach };
}
