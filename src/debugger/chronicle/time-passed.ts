import type { Nanoseconds } from "../../runtime/value.ts";
import { countText } from "../count-text.ts";
import { say, type Sentence } from "../sentence.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { clockText } from "../time-text.ts";
import { chronicleOf } from "./chronicler.ts";

/** What has come due since a step, while the user took a clock to a time, as one sentence. Undefined if nothing was due. */
export function* timePassed(
  session: Session,
  { since, to }: { since: number; to: Nanoseconds },
): Task<Sentence | undefined> {
  const chronicle = yield* chronicleOf(session);
  const first = chronicle.keptUpTo(since);
  const events = chronicle.events(first, chronicle.keptUpTo(session.settledStep));
  const expired = events.filter(({ kind }) => kind === "expired");
  const fired = events.filter(({ kind }) => kind === "fired");
  if (expired.length + fired.length === 0) return undefined;

  const isWhole = chronicle.isComplete || first > 0;
  const many = ({ length }: readonly unknown[]): string => `${isWhole ? "" : "at least "}${countText(length)}`;
  const [entry, timer] = [expired.at(0), fired.at(0)];
  const gone =
    entry &&
    (expired.length > 1
      ? say`${many(expired)} entries expired`
      : say`${{ code: entry.key ?? entry.value ?? "" }} expired from ${{ strong: entry.object?.name ?? "" }}`);
  const rung =
    timer &&
    (fired.length > 1 ? say`${many(fired)} timers fired` : say`the timer for ${{ strong: timer.callee ?? "" }} fired`);
  const time = { strong: clockText(to, session.present.host.origin) };
  return say`You moved the clock to ${time}. On the way, ${gone}${gone && rung && ", and "}${rung}.`;
}
