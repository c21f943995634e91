/** Tests what a lesson says about the present state. */
import type { Machine } from "../../machine/machine.ts";
import { unqualified } from "../../types/names.ts";
import { clocksOf, troubleOf } from "../report.ts";
import type { Session } from "../session.ts";
import { threadText } from "../thread-text.ts";
import { clockText } from "../time-text.ts";
import { threadLabel } from "../trace-event.ts";
import { valueText } from "../value-text.ts";
import { valueOf, variableNamed } from "../variables.ts";
import type { Claim } from "./lesson.ts";

const LONGEST_VALUE = 500;

/** The lines of output so far. */
export function printedLines({ present: { host } }: Session): string[] {
  const lines = [...host.output.slice(0, Infinity), ...(host.openLine ? [host.openLine] : [])];
  return lines.filter(({ stream }) => stream === "stdout").map(({ text }) => text);
}

/** Why the claim does not hold, if it does not. */
export function objectionTo(claim: Claim, session: Session): string | undefined {
  const { machine } = session;
  const { origin } = session.present.host;
  const compare = (subject: string, wanted: string, actual: string): string | undefined =>
    actual === wanted ? undefined : `${subject} should be \`${wanted}\`, but is \`${actual}\`.`;
  switch (claim.kind) {
    case "value": {
      const subject = `\`${claim.name}\`${claim.thread ? ` in ${threadText(claim.thread)}` : ""}`;
      const text = variableText(claim.name, claim.thread, machine, origin);
      return text === undefined ? `There is no variable ${subject}.` : compare(subject, claim.text, text);
    }
    case "printed":
      return compare("The last line of output", claim.text, printedLines(session).at(-1) ?? "missing");
    case "clock":
    case "deadline": {
      const [{ now, nextDeadline }] = clocksOf(machine);
      const [subject, time] = claim.kind === "clock" ? ["The clock", now] : ["The next deadline", nextDeadline];
      return compare(subject, clockText(claim.time), time === undefined ? "none" : clockText(time, origin));
    }
    case "waiting":
      return machine.scheduler.waitingJobs().some(({ thread }) => threadLabel(thread.id) === claim.thread)
        ? undefined
        : `Here ${threadText(claim.thread)} should be waiting, but it is not.`;
    case "exception":
      return machine.failure?.kind === "exception" ? undefined : "An uncaught exception should have ended the run.";
    case "deadlock":
      return machine.status === "deadlock" ? undefined : "The program should be deadlocked, but is not.";
    case "finished":
      return machine.status === "finished"
        ? undefined
        : (troubleOf(session.present) ?? "The program should have finished.");
  }
}

/** With no thread named, a variable of the function that runs; failing that, a global of main. */
function variableText(
  name: string,
  label: string | undefined,
  { frame, program, scheduler, failure }: Machine,
  origin: bigint | undefined,
): string | undefined {
  const options = { maxLength: LONGEST_VALUE, origin };
  const job = failure?.job ?? scheduler.current;
  if (!label && frame && job) {
    const variable = variableNamed(name, frame.routine, program);
    return variable && valueText(valueOf(variable, frame, job.thread), variable.type, options);
  }
  const thread = [...scheduler.threads.values()].find(({ id }) => threadLabel(id) === (label ?? "main"));
  const index = program.globals.findIndex((global) => unqualified(global.name) === name);
  return thread && index >= 0 ? valueText(thread.globals[index], program.globals[index].type, options) : undefined;
}
