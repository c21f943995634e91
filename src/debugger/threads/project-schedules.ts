/** Questions about the schedules of a project that need no session. */
import { BadSchedule, checkScheduleSpent } from "../../machine/schedule.ts";
import { excerptOf } from "../explore/excerpt.ts";
import type { OutputReport, SearchReport } from "../explore/report.ts";
import { Search } from "../explore/search.ts";
import { Inputs } from "../inputs.ts";
import { START } from "../moment.ts";
import { prepareProject, type Project } from "../project.ts";
import { Replay } from "../replay.ts";
import type { Progress, Task } from "../task.ts";
import { NOTHING } from "../watch.ts";

const REPORT_EVERY_MS = 80;
/** Of failures, and of outputs. */
const FINDINGS_LISTED = 200;
const LINES_LISTED = 8;
const LINE_LENGTH = 300;

/** A report that is cut to what a page can show. */
export interface Exploration extends SearchReport {
  readonly failureCount: number;
  readonly outputCount: number;
}

export interface ExplorationProgress extends Progress {
  readonly found?: Exploration;
}

/** Undefined if the project has errors. */
export function* exploreProject(args: {
  project: Project;
  seconds: number;
}): Generator<ExplorationProgress, Exploration | undefined, void> {
  const { setting } = prepareProject(args.project);
  if (!setting) return undefined;
  const readFile = (path: string): Uint8Array => {
    const content = setting.files.get(path);
    if (!content) throw new Error("no such file");
    return content;
  };
  const search = new Search(setting.program, { limits: setting.limits, readFile, bounds: { seconds: args.seconds } });
  let [found, reportedAt] = [abridged(search.report()), performance.now()];
  for (const run = search.run(); !run.next().done;) {
    if (performance.now() - reportedAt > REPORT_EVERY_MS)
      [found, reportedAt] = [abridged(search.report()), performance.now()];
    yield { step: found.schedules, found };
  }
  return abridged(search.report());
}

const excerpts = new WeakMap<OutputReport, OutputReport>();

function abridged(report: SearchReport): Exploration {
  const { failures, outputs } = report;
  const listed = outputs.slice(0, FINDINGS_LISTED).map((output) => {
    const excerpt = excerpts.get(output) ?? {
      ...output,
      text: cut(output.text, outputs[0].text),
      files: output.files.map(({ path, text }) => ({ path, text: cut(text, text) })),
    };
    excerpts.set(output, excerpt);
    return excerpt;
  });
  const counts = { failureCount: failures.length, outputCount: outputs.length };
  return { ...report, ...counts, failures: failures.slice(0, FINDINGS_LISTED), outputs: listed };
}

function cut(text: string, first: string): string {
  const { before, lines, after } = excerptOf(text, first, LINES_LISTED);
  const shortened = lines.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}...` : line));
  return [before, ...shortened, after].filter((line) => line !== undefined).join("\n");
}

/** Why a schedule cannot be read or does not fit the project, if that is so. */
export function* objectionTo(args: { project: Project; schedule: string }): Task<string | undefined> {
  const { setting } = prepareProject(args.project);
  if (!setting) return undefined;
  try {
    const inputs = Inputs.of({ ...START, schedule: args.schedule });
    const replay = new Replay(setting, inputs, 0);
    yield* replay.search(inputs.schedule.switches.at(-1)?.step ?? 0, NOTHING);
    // The command goes on past an uncaught exception, where the debugger stays.
    if (!replay.machine.failure) checkScheduleSpent(inputs.schedule, replay.machine);
    return undefined;
  } catch (error) {
    if (error instanceof BadSchedule) return error.message;
    throw error;
  }
}
