/** The words in which the end of a run is told. */
import { Channel } from "../runtime/channel.ts";
import { asciiOnly } from "../runtime/charsets.ts";
import type { HiltiException, Location } from "../runtime/exception.ts";
import { render } from "../runtime/render.ts";
import { secondsText } from "../runtime/scalar-text.ts";
import { rootException } from "../types/library-exceptions.ts";
import { unqualified } from "../types/names.ts";
import { spellType, withArticle } from "../types/spelling.ts";
import type { Uncaught } from "./failure.ts";
import { framesFrom, innermostFrame } from "./frame.ts";
import type { Job } from "./job.ts";
import type { Machine } from "./machine.ts";
import { MAIN_THREAD, threadName } from "./virtual-thread.ts";

const BACKTRACE_LENGTH = 25;

export function locationText(location: Location | undefined): string {
  return location ? `${location.file}:${location.line}` : "the runtime";
}

export function placeOf(job: Job): string {
  return locationText(innermostFrame(job.top)?.location);
}

export function exceptionName({ type }: HiltiException): string {
  return type.name === rootException.name ? "Unspecified" : unqualified(type.name ?? "exception");
}

/** Its name, and its argument if it has one. */
export function exceptionText(exception: HiltiException): string {
  const { argument } = exception;
  const text = argument ? asciiOnly(render(argument.value, argument.type)) : "";
  return text === "" ? exceptionName(exception) : `${exceptionName(exception)} with argument '${text}'`;
}

export function uncaughtLine({ job, exception }: Uncaught): string {
  const where = job.thread.id === MAIN_THREAD || job.purpose === "setup" ? "" : " in worker thread";
  return `hilti: uncaught exception${where}, ${exceptionText(exception)} (from ${locationText(exception.origin)})`;
}

export function backtraceLines(job: Job): string[] {
  const lines: string[] = [];
  for (const { routine, location, depth } of framesFrom(job.top)) {
    if (lines.length === BACKTRACE_LENGTH) return [...lines, `    ... and ${depth} more`];
    lines.push(`    at ${routine.name} (${locationText(location)})`);
  }
  return lines;
}

/** The name by which a waiting job knows what it waits on. */
function waitedName(job: Job): string | undefined {
  const frame = innermostFrame(job.top);
  if (!frame || frame.op.kind !== "evaluate" || frame.op.value.kind !== "apply") return undefined;
  const subject = frame.op.value.operands.at(0);
  const { lowered, module } = frame.routine;
  if (subject?.kind === "local") return lowered.locals[subject.slot].name;
  return subject?.kind === "global" ? unqualified(module.lowered.globalReferences[subject.index].name) : undefined;
}

/** As in "waits to read from requests". */
export function waitText(job: Job, name = waitedName(job)): string {
  const subject = name ?? (job.waitsOn ? withArticle(spellType(job.waitsOn.type)) : "");
  switch (job.waitsFor) {
    case "read":
      return `waits to read from ${subject}`;
    case "write":
      return `waits to write to ${subject}`;
    case "input":
      return `waits for more input in ${subject}`;
    case "setup":
      return "waits for a new thread to be set up";
    default:
      return "waits for all jobs to end";
  }
}

export function deadlockLines(machine: Machine): string[] {
  const waiters = machine.scheduler.waitingJobs().map((job) => {
    const channel = job.waitsOn instanceof Channel ? `, ${job.waitsOn.isFull ? "a full" : "an empty"} channel` : "";
    return `  ${threadName(job.thread.id)} ${waitText(job)}${channel} (from ${placeOf(job)})`;
  });
  return ["hilti: deadlock", ...waiters];
}

export function profileLines(machine: Machine): string[] {
  return [...machine.scheduler.threads.values()].flatMap((thread) =>
    thread.profilers.report(machine.steps).map(({ tag, runs, steps, updates, total, elapsed, running }) => {
      const counts = `runs ${runs}, steps ${steps}, updates ${updates}, total ${total}, time ${secondsText(elapsed)} s`;
      return `hilti: profile ${JSON.stringify(tag)} on ${threadName(thread.id)}: ${counts}${running ? ", still running" : ""}`;
    }),
  );
}
