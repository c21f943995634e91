/** Runs a program as the command does: on past uncaught exceptions where the language goes on, and with reports. */
import { toByteString } from "../runtime/byte-string.ts";
import { utf8 } from "../runtime/charsets.ts";
import type { Limits } from "../runtime/limits.ts";
import type { Uncaught } from "./failure.ts";
import type { Machine } from "./machine.ts";
import { backtraceLines, deadlockLines, locationText, placeOf, profileLines, uncaughtLine } from "./report.ts";
import { MAIN_THREAD } from "./virtual-thread.ts";

/** 1 is an uncaught exception, a deadlock or `abort`; 3 is a limit. */
export type ExitStatus = 0 | 1 | 3;

export interface RunOptions {
  readonly maxSteps?: number;
  readonly backtrace?: boolean;
  readonly profile?: boolean;
  /** Names the option that raises a limit. */
  readonly optionFor?: (limit: keyof Limits | "steps") => string;
}

export function runToEnd(machine: Machine, options: RunOptions = {}): ExitStatus {
  runSlice(machine, Infinity, options);
  return conclude(machine, options);
}

/** Takes up to `count` steps, and says whether the run is over. If so, `conclude` it. */
export function runSlice(machine: Machine, count: number, options: RunOptions = {}): boolean {
  const { maxSteps = Infinity } = options;
  const end = Math.min(machine.steps + count, maxSteps);
  for (;;) {
    machine.run(end - machine.steps);
    const { failure } = machine;
    if (failure?.kind !== "exception") return machine.status !== "ready" || machine.steps >= maxSteps;
    if (failure.sequel === "nothing") return true;
    if (failure.sequel === "jobs") reportUncaught(machine, failure, options);
    machine.proceed();
  }
}

/** Writes what is left to say to standard error. */
export function conclude(machine: Machine, options: RunOptions = {}): ExitStatus {
  const status = reportEnd(machine, options);
  if (options.profile) say(machine, profileLines(machine));
  return status;
}

function reportEnd(machine: Machine, options: RunOptions): ExitStatus {
  const { failure, status, survived } = machine;
  if (failure?.kind === "limit" || status === "ready") {
    const job = failure?.job ?? machine.job;
    const [limit, excess] =
      failure?.kind === "limit"
        ? [failure.reached.limit, failure.reached.message]
        : (["steps", `more than ${machine.steps} steps`] as const);
    const remedy = options.optionFor ? `; raise it with ${options.optionFor(limit)}` : "";
    say(machine, [`hilti: limit: ${excess}${remedy} (from ${placeOf(job)})`]);
    if (options.backtrace) say(machine, backtraceLines(job));
    return 3;
  }
  if (failure?.kind === "exception") reportUncaught(machine, failure, options);
  else if (failure) say(machine, [`Hilti::abort() called. (from ${placeOf(failure.job)})`]);
  else {
    if (status === "deadlock") say(machine, deadlockLines(machine));
    const inWorker = survived.find(({ job }) => job.thread.id !== MAIN_THREAD);
    if (inWorker) {
      say(machine, [`hilti: uncaught exception, ThreadException (from ${locationText(inWorker.exception.origin)})`]);
    }
  }
  return status === "finished" && survived.length === 0 ? 0 : 1;
}

function reportUncaught(machine: Machine, failure: Uncaught, { backtrace }: RunOptions): void {
  say(machine, [uncaughtLine(failure)]);
  const { explanation } = failure.exception;
  if (backtrace) say(machine, [...(explanation ? [`    ${explanation}`] : []), ...backtraceLines(failure.job)]);
}

function say(machine: Machine, lines: readonly string[]): void {
  for (const line of lines) machine.files.print("stderr", toByteString(utf8(`${line}\n`)));
}
