import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { wholeChronicleOf } from "./chronicler.ts";
import type { Mark } from "./marks.ts";

const known = new WeakMap<Session, { readonly version: string; readonly marks: Mark[] }>();

/** The marks on the history, over all of the run that is known. They are kept, since a seek does not change them. */
export function* historyMarks(session: Session): Task<Mark[]> {
  const version = (): string => `${session.changes.length} ${session.furthest}`;
  const cached = known.get(session);
  if (cached?.version === version()) return cached.marks;
  const marks = (yield* wholeChronicleOf(session)).marks.all().filter(({ step }) => step <= session.furthest);
  known.set(session, { version: version(), marks });
  return marks;
}
