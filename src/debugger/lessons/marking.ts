/** Runs a learner's program against the checks of an exercise. */
import { Search } from "../explore/search.ts";
import { type Moment, START } from "../moment.ts";
import type { Project } from "../project.ts";
import type { Setting } from "../replay.ts";
import { troubleOf } from "../report.ts";
import { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { printedLines } from "./claims.ts";
import type { Check } from "./lesson.ts";
import { compiled, type Flaw, follow, MAX_LESSON_STEPS } from "./staging.ts";

const RUN_HEADER = /^([ \t]*void\s+)run(?=\s*\()/m;
const SEARCH_BOUNDS = { seconds: 20, states: 50_000, steps: MAX_LESSON_STEPS };

export interface Miss {
  readonly message: string;
  /** Where to see it: at this moment, with this text in the file that has `run`. */
  readonly evidence?: { readonly file: string; readonly text: string; readonly moment: Moment };
}

/** An error of the program itself, or else for each check why it failed, if it did. */
export type Marks = { readonly error: Flaw } | { readonly misses: readonly (Miss | undefined)[] };

export function* mark({ project, checks }: { project: Project; checks: readonly Check[] }): Task<Marks> {
  const own = compiled(project);
  if ("message" in own) return { error: own };
  const misses: (Miss | undefined)[] = [];
  for (const check of checks) misses.push(yield* attempt(check, project));
  return { misses };
}

function* attempt(check: Check, { files, linked }: Project): Task<Miss | undefined> {
  const file = linked.find((name) => RUN_HEADER.test(String(files.get(name)))) ?? linked[0];
  const own = String(files.get(file));
  const text = check.driver ? `${withoutRun(own)}\n# Check: ${check.title}\n${check.driver}` : own;
  const project = { files: new Map(files).set(file, text), linked };
  const setting = compiled(project);
  if ("message" in setting)
    return { message: `Keep the names and types of the starter. The check cannot use yours: ${setting.message}.` };
  const found = yield* check.everySchedule ? search(check, setting) : runOnce(check, setting, project, file);
  return found && { message: found.message, evidence: found.moment && { file, text, moment: found.moment } };
}

/** Renaming it loses nothing, and keeps the learner's lines where they are. */
function withoutRun(source: string): string {
  let name = "your_run";
  for (let number = 2; source.includes(name); number++) name = `your_run${number}`;
  return source.replace(RUN_HEADER, `$1${name}`);
}

interface Finding {
  readonly message: string;
  readonly moment?: Moment;
}

function* runOnce(
  { cues, output, line }: Check,
  setting: Setting,
  project: Project,
  file: string,
): Task<Finding | undefined> {
  const session = new Session(setting);
  const movesItself = cues.some(({ kind }) => kind !== "expect");
  const flaw = yield* follow(session, movesItself ? cues : [{ kind: "end", line }, ...cues], project, file);
  const wantsTrouble = cues.some((cue) => cue.kind === "expect" && ["deadlock", "exception"].includes(cue.claim.kind));
  const trouble = wantsTrouble ? undefined : troubleOf(session.present);
  const message = trouble ?? flaw?.message ?? difference(output, printedLines(session));
  return message === undefined ? undefined : { message, moment: session.moment };
}

function* search({ output }: Check, { program, files, limits }: Setting): Task<Finding | undefined> {
  const readFile = (path: string): Uint8Array => {
    const content = files.get(path);
    if (!content) throw new Error("no such file");
    return content;
  };
  const exploration = new Search(program, { limits, readFile, bounds: SEARCH_BOUNDS });
  for (const run = exploration.run(); !run.next().done;) yield { step: 0 };
  const { failures, outputs, endless, complete, shortfalls } = exploration.report();
  const findings = [
    ...failures.map((found) => ({
      ...found,
      text: `It ends in ${found.kind === "deadlock" ? "a" : "an error:"} ${found.title}.`,
    })),
    ...outputs.map((found) => ({ ...found, text: difference(output, linesOf(found.text)) })),
    ...(endless ? [{ ...endless, text: "It never ends." }] : []),
  ];
  const first = findings.find(({ text }) => text !== undefined);
  if (first) {
    const { step, schedule, text } = first;
    return { message: `There is a schedule that goes wrong. ${text}`, moment: { ...START, step, schedule } };
  }
  return complete ? undefined : { message: `Not every schedule could be tried: ${shortfalls[0].text}.` };
}

function linesOf(text: string): string[] {
  return text.trim() === "" ? [] : text.replace(/\n$/, "").split("\n");
}

function difference(output: string | undefined, actual: readonly string[]): string | undefined {
  if (output === undefined) return undefined;
  const wanted = linesOf(output);
  for (let index = 0; index < Math.max(wanted.length, actual.length); index++) {
    const [should, is] = [wanted.at(index)?.trimEnd(), actual.at(index)?.trimEnd()];
    if (should === is) continue;
    const subject = `Line ${index + 1} of the output`;
    if (should === undefined) return `${subject}, \`${is}\`, should not be there.`;
    return `${subject} should be \`${should}\`, but is ${is === undefined ? "missing" : `\`${is}\``}.`;
  }
  return undefined;
}
