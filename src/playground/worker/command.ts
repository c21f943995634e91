import { seekLastWrite, type VariableAddress } from "../../debugger/last-write.ts";
import type { Moment } from "../../debugger/moment.ts";
import { type Clock, clocksOf } from "../../debugger/report.ts";
import type { Session } from "../../debugger/session.ts";
import type { Arrival, Stride } from "../../debugger/stepping.ts";
import type { Task } from "../../debugger/task.ts";
import type { Watch } from "../../debugger/watch.ts";
import { WATCHES, type Watches } from "./watches.ts";

const LAST_TIME = 2n ** 63n - 1n;

/** Ends a command and leaves the session in good order. The message is for the user. */
export class Refusal extends Error {}

export interface NamedWatch {
  readonly name: keyof Watches;
  readonly args: unknown;
}

/** Whatever moves the present. */
export type Command =
  | { readonly kind: "run" | "runBack"; readonly until?: NamedWatch }
  | { readonly kind: "stepBy"; readonly steps: number }
  | { readonly kind: "stride" | "strideBack"; readonly stride: Stride }
  | { readonly kind: "seek"; readonly step: number }
  | { readonly kind: "seekOutput"; readonly line: number }
  | { readonly kind: "lastWrite"; readonly variable: VariableAddress }
  | { readonly kind: "moveClock"; readonly to: bigint; readonly manager?: number }
  // These depend on where the clock stands when their turn comes.
  | { readonly kind: "advance"; readonly by: bigint; readonly manager?: number }
  | { readonly kind: "nextTimer" | "intoTimer"; readonly manager?: number }
  | { readonly kind: "autoStep" }
  | { readonly kind: "switchTo"; readonly thread: Parameters<Session["switchTo"]>[0] }
  | { readonly kind: "adopt"; readonly moment: Moment }
  | { readonly kind: "undo" };

/** Whether each state that the command passes is worth showing, as opposed to a search among other steps. */
export function goesForward({ kind }: Command): boolean {
  return ["run", "stride", "moveClock", "advance", "nextTimer"].includes(kind);
}

export function taskOf(command: Command, session: Session): Task {
  switch (command.kind) {
    case "run":
      return command.until ? session.run(watchOf(command.until, session)) : session.runFromStart();
    case "runBack":
      return session.runBack(command.until && watchOf(command.until, session));
    case "stepBy":
      return session.seek(session.step + command.steps);
    case "stride":
    case "strideBack":
      return session[command.kind](command.stride);
    case "seek":
      return session.seek(command.step);
    case "seekOutput":
      return session.seekOutput(command.line);
    case "lastWrite":
      return seekLastWrite(session, command.variable);
    case "moveClock":
      return moveClock(session, command.manager, () => command.to);
    case "advance":
      return moveClock(session, command.manager, ({ now }) => now + command.by);
    case "nextTimer":
      return moveClock(session, command.manager, ({ nextDeadline }) => nextDeadline);
    case "intoTimer":
      return moveClock(session, command.manager, ({ nextCallback }) => nextCallback, true);
    case "autoStep":
      return session.stepWatchfully();
    case "switchTo":
      return session.switchTo(command.thread);
    case "adopt":
      return session.adopt(command.moment);
    case "undo":
      return session.undo();
  }
}

function* moveClock(
  session: Session,
  manager: number | undefined,
  target: (clock: Clock) => bigint | undefined,
  stepInto = false,
): Task {
  const clock = clocksOf(session.machine).find((other) => other.manager === manager);
  if (!clock) throw new Refusal("That clock does not exist at this step.");
  const to = target(clock);
  if (to === undefined || to < clock.now) return;
  if (to > LAST_TIME) throw new Refusal("A clock cannot go beyond 2⁶³ nanoseconds, which is about 292 years.");
  yield* session.moveClock(to, manager, stepInto);
}

function watchOf({ name, args }: NamedWatch, session: Session): Watch<Arrival> {
  return WATCHES[name](session, args as never);
}
