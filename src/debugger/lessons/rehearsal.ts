/** Plays a whole lesson, as its author would before handing it out. */
import type { Project } from "../project.ts";
import { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { type Exercise, type Lesson, type Listing, type Page, PROGRAM_FILE } from "./lesson.ts";
import { mark } from "./marking.ts";
import { compiled, type Flaw, follow } from "./staging.ts";

type Files = ReadonlyMap<string, Uint8Array>;

export function projectOf(text: string, files: Files): Project {
  return { files: new Map<string, string | Uint8Array>(files).set(PROGRAM_FILE, text), linked: [PROGRAM_FILE] };
}

/** Every moment is reached, every claim holds, the starter fails and the solution passes: or else what does not. */
export function* rehearse({ lesson, files }: { lesson: Lesson; files: Files }): Task<Flaw[]> {
  const flaws: Flaw[] = [];
  for (const page of lesson.pages) {
    const flaw = yield* playPage(page, files);
    if (flaw && !flaws.some(({ line }) => line === flaw.line)) flaws.push(flaw);
  }
  return [...flaws, ...(yield* playExercise(lesson.exercise, files))];
}

function inLesson({ line, message }: Flaw, listing: Listing): Flaw {
  return { line: listing.line + line - 1, message: `The program has an error: ${message}.` };
}

function* playPage({ program, scene, prediction }: Page, files: Files): Task<Flaw | undefined> {
  const project = projectOf(program.text, files);
  const setting = compiled(project);
  if ("message" in setting) return inLesson(setting, program);
  return yield* follow(new Session(setting), (prediction?.scene ?? scene).cues, project, PROGRAM_FILE);
}

function* playExercise({ starter, solution, checks }: Exercise, files: Files): Task<Flaw[]> {
  const flaws: Flaw[] = [];
  // A starter may have an error for the learner to find.
  const before = yield* mark({ project: projectOf(starter.text, files), checks });
  if ("misses" in before && !before.misses.some(Boolean))
    flaws.push({ line: starter.line, message: "The starter passes every check already." });
  const after = yield* mark({ project: projectOf(solution.text, files), checks });
  if ("error" in after) return [...flaws, inLesson(after.error, solution)];
  for (const [index, miss] of after.misses.entries())
    if (miss) flaws.push({ line: checks[index].line, message: `The solution fails this check. ${miss.message}` });
  return flaws;
}
