import { setImmediate } from "node:timers/promises";
import { isatty } from "node:tty";
import { type Command, Option } from "commander";
import { compileProgram } from "../../compiler/compile.ts";
import { counted } from "../../debugger/count-text.ts";
import { excerptOf } from "../../debugger/explore/excerpt.ts";
import {
  type Bounds,
  DEFAULT_BOUNDS,
  type SearchReport,
  verdict,
  type Witness,
} from "../../debugger/explore/report.ts";
import { Search } from "../../debugger/explore/search.ts";
import { diskReader } from "../disk-host.ts";
import { EXIT } from "../exit.ts";
import { importOption, type ImportOptions, parseCount } from "../options.ts";
import { flushOutput, writeText } from "../output.ts";
import { fromDisk, reportErrors } from "../sources.ts";

type ExploreFlags = ImportOptions & { readonly json?: boolean } & Readonly<
    Record<`max${Capitalize<keyof Bounds>}`, number>
  >;

const BOUND_SUBJECTS: readonly (readonly [keyof Bounds, string])[] = [
  ["seconds", "seconds of searching"],
  ["schedules", "schedules tried"],
  ["states", "states kept in memory"],
  ["steps", "instructions executed in one schedule"],
  ["findings", "distinct failures and outputs"],
];

const PAUSE_EVERY_MS = 100;
/** The rest are in the JSON. */
const OUTPUTS_SHOWN = 20;
const LINES_SHOWN = 20;

export function addExplore(program: Command): void {
  const command = program
    .command("explore")
    .description("search the schedules of a program's threads for deadlocks, exceptions and differing output")
    .argument("<file...>")
    .addOption(importOption())
    .option("--json", "write the report as JSON");
  for (const [bound, subject] of BOUND_SUBJECTS) {
    command.addOption(
      new Option(`--max-${bound} <n>`, subject)
        .argParser(parseCount)
        .default(DEFAULT_BOUNDS[bound])
        .helpGroup("Bounds:"),
    );
  }
  command.action(async (paths: string[], flags: ExploreFlags) => {
    const compiled = compileProgram(paths, fromDisk(flags));
    if (!compiled.program) return reportErrors(compiled.diagnostics);
    const report = await runToEnd(new Search(compiled.program, { bounds: boundsOf(flags), readFile: diskReader() }));
    writeText("stdout", flags.json ? `${JSON.stringify(asJson(report), null, 2)}\n` : asText(report, paths));
    if (flags.json && !report.complete) writeText("stderr", `hilti: ${conclusion(report)}\n`);
    if (report.failures.length > 0) process.exitCode = EXIT.failuresFound;
    else if (report.shortfalls.some(({ bound }) => bound === "cancelled")) process.exitCode = EXIT.SIGINT;
  });
}

function boundsOf({ maxSeconds, maxSchedules, maxStates, maxSteps, maxFindings }: ExploreFlags): Bounds {
  return { seconds: maxSeconds, schedules: maxSchedules, states: maxStates, steps: maxSteps, findings: maxFindings };
}

/** Ctrl-C ends the search early, with a report of what it has found. */
async function runToEnd(search: Search): Promise<SearchReport> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.once("SIGINT", interrupt);
  const showStatus = (text: string): void => {
    if (isatty(2)) writeText("stderr", `\r\x1b[K${text}`);
    flushOutput();
  };
  let lastPause = performance.now();
  for (const run = search.run(); !interruption.signal.aborted && !run.next().done;) {
    if (performance.now() - lastPause < PAUSE_EVERY_MS) continue;
    const { schedules, failures } = search.report();
    showStatus(`${counted(schedules, "schedule")}, ${counted(failures.length, "failure")}`);
    await setImmediate();
    lastPause = performance.now();
  }
  showStatus("");
  process.off("SIGINT", interrupt);
  return search.report();
}

function asJson({ complete, schedules, failures, outputs }: SearchReport): object {
  // Outcomes that differ only in the files written have the same text.
  const byText = new Map<string, string>();
  for (const { text, schedule } of outputs) if (!byText.has(text)) byText.set(text, schedule);
  return {
    complete,
    schedules,
    failures: failures.map(({ kind, schedule }) => ({ kind, schedule })),
    outputs: [...byText].map(([text, schedule]) => ({ text, schedule })),
  };
}

function asText(report: SearchReport, paths: readonly string[]): string {
  const { failures, outputs, endless } = report;
  const files = paths.map(shellWord).join(" ");
  const replay = ({ schedule, preemptions }: Witness): string =>
    schedule === ""
      ? `  replay: hilti run ${files}    # the default schedule`
      : `  replay: hilti run --schedule ${schedule} ${files}    # ${counted(preemptions, "preemption")}`;
  const sections = [
    ...failures.map((failure, at) => [
      `Failure ${at + 1}: ${failure.title}`,
      ...failure.details.map((line) => `  ${line}`),
      replay(failure),
    ]),
    ...outputs
      .slice(0, OUTPUTS_SHOWN)
      .map((output, at) => [
        `Output ${at + 1}:`,
        ...quoted(output.text, outputs[0].text),
        ...output.files.flatMap(({ path, text }) => [`  in ${path}:`, ...quoted(text)]),
        replay(output),
      ]),
  ];
  if (outputs.length > OUTPUTS_SHOWN) sections.push([`And ${outputs.length - OUTPUTS_SHOWN} more; --json lists all.`]);
  if (endless) sections.push(["Some schedules go round in a circle for ever.", replay(endless)]);
  const found = `Found ${counted(failures.length, "failure")} and ${counted(outputs.length, "distinct output")}.`;
  return [...sections, [found, conclusion(report)]].map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function conclusion(report: SearchReport): string {
  const options = report.shortfalls.filter(({ bound }) => bound in DEFAULT_BOUNDS).map(({ bound }) => `--max-${bound}`);
  return verdict(report) + (options.length > 0 ? ` To go further, raise ${options.join(" and ")}.` : "");
}

function quoted(text: string, first = text): string[] {
  const { before, lines, after } = excerptOf(text, first, LINES_SHOWN);
  const shown = lines.length > 0 ? lines.map((line) => `| ${line}`) : ["(nothing)"];
  return [before, ...shown, after].flatMap((line) => (line === undefined ? [] : `  ${line}`));
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
