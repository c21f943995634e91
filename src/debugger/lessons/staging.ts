/** Follows a lesson's cues in a session of its own, to find the moment that they name. */
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { BadMoment } from "../inputs.ts";
import type { Moment } from "../moment.ts";
import { prepareProject, type Project } from "../project.ts";
import { type Setting, StateTooLarge } from "../replay.ts";
import { clocksOf, troubleOf } from "../report.ts";
import { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { threadText } from "../thread-text.ts";
import { threadLabel } from "../trace-event.ts";
import { objectionTo } from "./claims.ts";
import type { Action, Cue } from "./lesson.ts";

/** A learner's loop may never end. */
export const MAX_LESSON_STEPS = 2_000_000;

/** A cue that could not be followed, or a claim that did not hold. Code in the message stands in backticks. */
export interface Flaw {
  readonly line: number;
  readonly message: string;
}

class Stuck extends Error {}

/** The program, or else its first error, with the line of the source that it is on. */
export function compiled(project: Project): Setting | Flaw {
  const { setting, diagnostics } = prepareProject(project);
  if (setting) return setting;
  const [{ file, span, message }]: Diagnostic[] = diagnostics.filter(({ severity }) => severity === "error");
  return { line: file.positionAt(span.start).line, message };
}

/** Stops at the first flaw. Places are lines of `file`. */
export function* follow(
  session: Session,
  cues: readonly Cue[],
  project: Project,
  file: string,
): Task<Flaw | undefined> {
  const source = String(project.files.get(file));
  for (const cue of cues) {
    try {
      for (const progress of perform(cue, session, file, source)) {
        if (session.step > MAX_LESSON_STEPS)
          throw new Stuck(`The program is still running after ${MAX_LESSON_STEPS.toLocaleString("en")} steps.`);
        yield progress;
      }
    } catch (error) {
      if (error instanceof StateTooLarge) return { line: cue.line, message: "The program's state grows too large." };
      if (error instanceof Stuck || error instanceof BadMoment) return { line: cue.line, message: error.message };
      throw error;
    }
    yield { step: session.step };
  }
  return undefined;
}

/** Claims are for the rehearsal, and never keep a reader from a page. An error of the program has line 0. */
export function* findMoment(args: { project: Project; cues: readonly Cue[] }): Task<Moment | Flaw> {
  const setting = compiled(args.project);
  if ("message" in setting) return { line: 0, message: `The program has an error: ${setting.message}.` };
  const session = new Session(setting);
  const moves = args.cues.filter(({ kind }) => kind !== "expect");
  return (yield* follow(session, moves, args.project, args.project.linked[0])) ?? session.moment;
}

function* perform(action: Action, session: Session, file: string, source: string): Task {
  const { machine } = session;
  switch (action.kind) {
    case "before":
    case "after": {
      const line = typeof action.place === "number" ? action.place : lineWith(action.place, source);
      session.setBreakpoints([{ kind: "line", file, line, condition: action.condition }]);
      const [{ problem }] = session.breakpoints.bindings;
      if (problem) throw new Stuck(`The run cannot stop at line ${line} of the program: ${problem}.`);
      const mayStay = action.kind === "after" || session.step === 0;
      const isThere = mayStay && session.present.hitHere(session.breakpoints.watch);
      for (let pass = isThere ? 2 : 1; pass <= action.pass; pass++) {
        yield* session.run();
        if (!session.stoppedBy)
          throw new Stuck(
            troubleOf(session.present) ?? `The run ends before pass ${pass} of line ${line} of the program.`,
          );
        yield { step: session.step };
      }
      session.setBreakpoints([]);
      if (action.kind === "after") yield* session.stride("over");
      return;
    }
    case "step": {
      const goal = session.step + action.count;
      yield* session.seek(goal);
      if (session.step < goal) throw new Stuck("The run ends before that step.");
      return;
    }
    case "end":
      return yield* session.run();
    case "advance":
    case "next-timer": {
      const [{ now, nextDeadline }] = clocksOf(machine);
      const to = action.kind === "advance" ? now + action.by : nextDeadline;
      if (to === undefined) throw new Stuck("No timer is pending.");
      if (to >= 2n ** 63n) throw new Stuck("The clock cannot go that far.");
      return yield* session.moveClock(to);
    }
    case "switch": {
      const thread = machine.scheduler.runnableThreads().find(({ id }) => threadLabel(id) === action.thread);
      if (!thread) throw new Stuck(`Here ${threadText(action.thread)} cannot run.`);
      return yield* session.switchTo(thread.id);
    }
    case "expect": {
      const objection = objectionTo(action.claim, session);
      if (objection) throw new Stuck(objection);
    }
  }
}

function lineWith(text: string, source: string): number {
  const lines = source
    .split("\n")
    .flatMap((line, index) => (!/^\s*#/.test(line) && line.includes(text) ? index + 1 : []));
  if (lines.length === 1) return lines[0];
  const holders =
    lines.length === 0 ? "No line of the program holds" : `Lines ${lines.join(", ")} of the program all hold`;
  throw new Stuck(`${holders} \`${text}\`.`);
}
