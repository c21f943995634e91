import { seekLastWrite, type VariableAddress } from "../../debugger/last-write.ts";
import type { Moment } from "../../debugger/moment.ts";
import type { Session } from "../../debugger/session.ts";
import type { Arrival, Stride } from "../../debugger/stepping.ts";
import type { Task } from "../../debugger/task.ts";
import type { Watch } from "../../debugger/watch.ts";
import { WATCHES, type Watches } from "./watches.ts";

export interface NamedWatch {
  readonly name: keyof Watches;
  readonly args: unknown;
}

/** Whatever moves the present. */
export type Command =
  | { readonly kind: "run" | "runBack"; readonly until?: NamedWatch }
  | { readonly kind: "stepBy"; readonly steps: number }
  | { readonly kind: "stride" | "strideBack"; readonly stride: Stride }
  | { readonly kind: "seek" | "reach"; readonly step: number }
  | { readonly kind: "seekOutput"; readonly line: number }
  | { readonly kind: "lastWrite"; readonly variable: VariableAddress }
  | { readonly kind: "moveClock"; readonly to: bigint; readonly manager?: number; readonly stepInto?: boolean }
  | { readonly kind: "switchTo"; readonly thread: Parameters<Session["switchTo"]>[0] }
  | { readonly kind: "adopt"; readonly moment: Moment }
  | { readonly kind: "undo" };

/** Whether each state that the command passes is worth showing, as opposed to a search among other steps. */
export function goesForward({ kind }: Command): boolean {
  return kind === "run" || kind === "stride" || kind === "moveClock";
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
    case "reach":
      return session[command.kind](command.step);
    case "seekOutput":
      return session.seekOutput(command.line);
    case "lastWrite":
      return seekLastWrite(session, command.variable);
    case "moveClock":
      return session.moveClock(command.to, command.manager, command.stepInto);
    case "switchTo":
      return session.switchTo(command.thread);
    case "adopt":
      return session.adopt(command.moment);
    case "undo":
      return session.undo();
  }
}

function watchOf({ name, args }: NamedWatch, session: Session): Watch<Arrival> {
  return WATCHES[name](session, args as never);
}
