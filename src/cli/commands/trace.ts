import { setImmediate } from "node:timers/promises";
import { type Command, Option } from "commander";
import { compileProgram } from "../../compiler/compile.ts";
import { Inputs } from "../../debugger/inputs.ts";
import { type Recorder, Replay } from "../../debugger/replay.ts";
import { troubleOf } from "../../debugger/report.ts";
import { traceEvent } from "../../debugger/trace-event.ts";
import { NOTHING } from "../../debugger/watch.ts";
import { checkScheduleSpent } from "../../machine/schedule.ts";
import { diskReader } from "../disk-host.ts";
import { EXIT } from "../exit.ts";
import { importOption, type ImportOptions, parseCount } from "../options.ts";
import { flushOutput, writeText } from "../output.ts";
import { LIMIT_OPTIONS, type ScheduleFlags, scheduleOf, withScheduleOptions } from "../run-options.ts";
import { fromDisk, reportErrors } from "../sources.ts";

type TraceFlags = ImportOptions & ScheduleFlags & { readonly maxSteps?: number };

const PRINTER: Recorder = Object.freeze({
  record: (event, replay) => writeText("stdout", `${JSON.stringify(traceEvent(event, replay))}\n`),
} satisfies Recorder);

export function addTrace(program: Command): void {
  withScheduleOptions(program.command("trace"))
    .description("run a program as the debugger does, and write its events as JSON Lines; this writes no files")
    .argument("<file...>")
    .addOption(importOption())
    .addOption(
      new Option(`${LIMIT_OPTIONS.steps} <n>`, "instructions executed (default: no limit)").argParser(parseCount),
    )
    .action(async (paths: string[], flags: TraceFlags) => {
      const compiled = compileProgram(paths, fromDisk(flags));
      if (!compiled.program) return reportErrors(compiled.diagnostics);
      const schedule = scheduleOf(flags);
      const setting = { program: compiled.program, files: { get: diskReader() } };
      const replay = new Replay(setting, new Inputs([], schedule, []), 0, PRINTER);
      for (const run = replay.search(flags.maxSteps ?? Infinity, NOTHING); !run.next().done; await setImmediate())
        flushOutput();
      checkScheduleSpent(schedule, replay.machine);
      process.exitCode = conclude(replay);
    });
}

function conclude(replay: Replay): number {
  const { machine } = replay;
  if (machine.status === "ready") {
    writeText("stderr", `hilti: limit: more than ${machine.steps} steps; raise it with ${LIMIT_OPTIONS.steps}\n`);
    return EXIT.limit;
  }
  const trouble = troubleOf(replay);
  if (trouble === undefined) return EXIT.ok;
  writeText("stderr", `hilti: ${trouble}\n`);
  return machine.failure?.kind === "limit" ? EXIT.limit : EXIT.failuresFound;
}
