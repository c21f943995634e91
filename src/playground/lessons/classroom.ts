// Which page of which lesson is open, and putting its program and its moment into the playground.

import { create } from "zustand";
import { LESSON_VERSION, PROGRAM_FILE, type Scene } from "../../debugger/lessons/lesson.ts";
import type { Miss } from "../../debugger/lessons/marking.ts";
import type { Flaw } from "../../debugger/lessons/staging.ts";
import { pointAt } from "../app/page.ts";
import { currentProject } from "../debug/project.ts";
import { callService } from "../debug/use-view.ts";
import { fetchFile } from "../examples/open-example.ts";
import { openBeside, resumeProject, showAddress, useOpenProject } from "../projects/open.ts";
import { packText } from "../sharing/packing.ts";
import { showFailure } from "../ui/toast.ts";
import { type BinaryFile, isText, type WorkspaceFile } from "../workspace/files.ts";
import { openMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { answerTo, progressOf, recordAnswer, recordProgress } from "./progress.ts";
import { type Entry, findEntry } from "./shelf.ts";

interface Classroom {
  /** Without one, the pane lists the lessons. */
  readonly entry?: Entry;
  /** From 0. The exercise comes after the last page. */
  readonly page: number;
  /** Set while the page's program is on its way to the workspace. */
  readonly isStaging?: boolean;
  /** Why the page's moment was not reached. */
  readonly flaw?: Flaw;
  /** The workspace's generation while it shows the solution or a check, in place of the learner's program. */
  readonly aside?: number;
}

/** Edits of a page's program and work on the exercise are projects of different origins. */
export function originOf({ id, lesson }: Entry, page: number): string {
  return `lesson:${page < lesson.pages.length ? "page" : "exercise"}:${id}`;
}

export function lastPageOf({ id, lesson }: Entry): number {
  return Math.min(progressOf(id).page, lesson.pages.length);
}

/** After a reload, the pane goes on with the lesson that the open project came from. */
function resumed(): Classroom {
  const entry = findEntry(useOpenProject.getState().origin?.replace(/^lesson:\w+:/, "") ?? "");
  return { entry, page: entry ? lastPageOf(entry) : 0 };
}

export const useClassroom = create<Classroom>(resumed);

/** The fragment that opens a lesson. It holds the whole text of one that does not come with the page. */
export async function addressOf({ id, source, isOwn }: Entry, page?: number): Promise<string> {
  const name = isOwn ? `${LESSON_VERSION}.${await packText(source)}` : id;
  return `#lesson=${name}${page === undefined ? "" : `/${page + 1}`}`;
}

export async function dataFilesOf({ lesson }: Entry): Promise<BinaryFile[]> {
  const captures = lesson.captures.filter((name) => !lesson.attachments.has(name));
  const fetched = await Promise.all(captures.map(fetchFile));
  const attached = [...lesson.attachments].map(([name, bytes]) => ({ name, bytes }));
  return [...fetched.flatMap((file) => (isText(file) ? [] : file)), ...attached];
}

export function holdsProgram(files: readonly WorkspaceFile[], text: string): boolean {
  const [first, ...others] = files.filter(isText);
  return first?.name === PROGRAM_FILE && first.text === text && others.length === 0;
}

let latest = new AbortController();
let underWay = Promise.resolve();

/** Runs a change of stage, which the next one cuts short. */
async function restage(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  latest.abort();
  const { signal } = (latest = new AbortController());
  pointAt(undefined);
  useClassroom.setState({ isStaging: true, flaw: undefined });
  // Loading a saved project cannot be cut short, and must not finish after what follows it.
  underWay = underWay.then(() => (signal.aborted ? undefined : work(signal))).catch((error) => report(error, signal));
  await underWay;
  if (!signal.aborted) useClassroom.setState({ isStaging: false });
}

function report(error: unknown, signal: AbortSignal): void {
  if (!signal.aborted) showFailure("This page of the lesson was not shown", error);
}

async function openProgram(entry: Entry, page: number, text: string, signal: AbortSignal): Promise<void> {
  const [data, address] = await Promise.all([dataFilesOf(entry), addressOf(entry, page)]);
  signal.throwIfAborted();
  const { title, pages } = entry.lesson;
  const name = page < pages.length ? title : `${title}: exercise`;
  openBeside({ name, files: [{ name: PROGRAM_FILE, text }, ...data], origin: originOf(entry, page), address });
}

async function stagePage(entry: Entry, page: number, signal: AbortSignal): Promise<void> {
  const { title, program, scene, prediction } = entry.lesson.pages[page];
  const { id, origin } = useOpenProject.getState();
  const isOpen = origin === originOf(entry, page) && holdsProgram(useWorkspace.getState().files, program.text);
  if (!isOpen) await openProgram(entry, page, program.text, signal);
  else if (id === undefined) showAddress(await addressOf(entry, page));

  const isAnswered = answerTo(title, progressOf(entry.id)) !== undefined;
  // Not awaited: a page that starts on a lesson's link loads its debugger only once the link has been followed.
  playScene(isAnswered && prediction ? prediction.scene : scene, signal).catch((error) => report(error, signal));
}

async function playScene({ cues, panel }: Scene, signal: AbortSignal): Promise<void> {
  const { generation } = useWorkspace.getState();
  const found = await callService("lessonMoment", { project: currentProject(), cues }, { signal });
  if (!found || signal.aborted || useWorkspace.getState().generation !== generation) return;
  if ("message" in found) return useClassroom.setState({ flaw: found });
  if ((await openMoment(found)) === "reached" && !signal.aborted) pointAt(panel);
}

async function stageExercise(entry: Entry, signal: AbortSignal): Promise<void> {
  const { pages, exercise } = entry.lesson;
  const origin = originOf(entry, pages.length);
  const open = useOpenProject.getState();
  if (open.origin === origin && open.id !== undefined) return;
  if (!(await resumeProject(origin))) await openProgram(entry, pages.length, exercise.starter.text, signal);
}

/** Opens a page, with its program at its moment. Edits that are in the workspace stay a project of their own. */
export function turnTo(entry: Entry, page: number): Promise<void> {
  useClassroom.setState({ entry, page });
  recordProgress(entry.id, { page });
  const isExercise = page >= entry.lesson.pages.length;
  return restage((signal) => (isExercise ? stageExercise(entry, signal) : stagePage(entry, page, signal)));
}

/** Without a choice, it asks again. */
export function predict(entry: Entry, page: number, choice: number | undefined): Promise<void> {
  recordAnswer(entry.id, entry.lesson.pages[page].title, choice);
  return turnTo(entry, page);
}

export function openStarter(entry: Entry): Promise<void> {
  const { pages, exercise } = entry.lesson;
  return restage((signal) => openProgram(entry, pages.length, exercise.starter.text, signal));
}

export function openSolution(entry: Entry): Promise<void> {
  const { pages, exercise } = entry.lesson;
  return restage(async (signal) => {
    await openProgram(entry, pages.length, exercise.solution.text, signal);
    useClassroom.setState({ aside: useWorkspace.getState().generation });
  });
}

/** Opens the learner's program as a check ran it, where it went wrong. */
export function openEvidence({ file, text, moment }: NonNullable<Miss["evidence"]>): void {
  leaveStage();
  const { name, files } = useWorkspace.getState();
  const { origin } = useOpenProject.getState();
  openBeside({ name, origin, files: files.map((other) => (other.name === file ? { name: file, text } : other)) });
  useClassroom.setState({ aside: useWorkspace.getState().generation });
  void openMoment(moment);
}

/** Ends whatever the lesson is still doing to the playground. */
export function leaveStage(): void {
  latest.abort();
  pointAt(undefined);
  useClassroom.setState({ isStaging: false });
}

export function closeLesson(): void {
  leaveStage();
  useClassroom.setState({ entry: undefined });
}

useWorkspace.subscribe((now, before) => now.generation !== before.generation && pointAt(undefined));
