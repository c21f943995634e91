/** The options of every subcommand that executes a program. */
import { InvalidArgumentError, Option, type Command } from "commander";
import { BadSchedule, parseSchedule, type Schedule } from "../machine/schedule.ts";
import { DEFAULT_LIMITS, type Limits } from "../runtime/limits.ts";
import { collect, importOption, parseCount, type ImportOptions } from "./options.ts";

export interface ScheduleFlags {
  readonly seed?: number;
  readonly schedule?: Schedule;
}

export interface RunFlags extends ImportOptions, ScheduleFlags {
  readonly engine: "compile" | "interpret";
  readonly sandbox?: boolean;
  readonly backtrace?: boolean;
  readonly debug?: string[];
  readonly profile?: boolean;
  readonly maxSteps?: number;
  readonly maxCallDepth: number;
  readonly maxThreads: number;
  readonly maxQueuedJobs: number;
  readonly maxElements: number;
  readonly maxLength: number;
  readonly maxMemory?: number;
}

export const LIMIT_OPTIONS: Readonly<Record<keyof Limits | "steps" | "memory", string>> = {
  steps: "--max-steps",
  callDepth: "--max-call-depth",
  threads: "--max-threads",
  queuedJobs: "--max-queued-jobs",
  elements: "--max-elements",
  length: "--max-length",
  memory: "--max-memory",
};

export function limitsOf(flags: RunFlags): Limits {
  return {
    callDepth: flags.maxCallDepth,
    threads: flags.maxThreads,
    queuedJobs: flags.maxQueuedJobs,
    elements: flags.maxElements,
    length: flags.maxLength,
  };
}

export function scheduleOf({ schedule, seed }: ScheduleFlags): Schedule {
  return schedule ?? { seed, switches: [] };
}

function scheduleArgument(text: string): Schedule {
  try {
    return parseSchedule(text);
  } catch (error) {
    if (!(error instanceof BadSchedule)) throw error;
    throw new InvalidArgumentError(`${error.message.replace("the", "The")}.`);
  }
}

function limitOption(limit: keyof typeof LIMIT_OPTIONS, subject: string): Option {
  const option = new Option(`${LIMIT_OPTIONS[limit]} <n>`, subject).argParser(parseCount).helpGroup("Limits:");
  return limit === "steps" || limit === "memory" ? option : option.default(DEFAULT_LIMITS[limit]);
}

export function withScheduleOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--seed <n>", "interleave threads at random, the same way for one seed").argParser(parseCount),
    )
    .addOption(
      new Option("--schedule <text>", "interleave threads as a schedule from `hilti explore` or the page says")
        .argParser(scheduleArgument)
        .conflicts("seed"),
    );
}

export function withRunOptions(command: Command): Command {
  withScheduleOptions(command)
    .addOption(importOption())
    .addOption(
      new Option("--engine <name>", "what executes the program").choices(["compile", "interpret"]).default("compile"),
    );
  return withMachineOptions(command);
}

/** Those that a compiled program takes too. */
export function withMachineOptions(command: Command): Command {
  return command
    .option("--sandbox", "keep the files that the program writes in memory")
    .option("--backtrace", "explain an uncaught exception, and list its calls (the default on a terminal)")
    .option("--debug <stream>", "write this stream's debug.msg lines to standard error (repeatable)", collect)
    .option("--profile", "write the profilers' counters to standard error at the end")
    .addOption(limitOption("steps", "instructions executed (default: no limit)"))
    .addOption(limitOption("callDepth", "nested calls"))
    .addOption(limitOption("threads", "virtual threads"))
    .addOption(limitOption("queuedJobs", "jobs that have not ended"))
    .addOption(limitOption("elements", "elements of one container or channel"))
    .addOption(limitOption("length", "characters or bytes in one value"))
    .addOption(limitOption("memory", "megabytes in use (default: half of Node's heap limit)"));
}
