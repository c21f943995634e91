// All of the user's projects: those in the database, and those still on their way there. One that cannot be written
// stays here, so it can be opened again for as long as the page lives.

import { create } from "zustand";
import { isText } from "../workspace/files.ts";
import { eraseProject, readBinary, readRecords, writeProject } from "./database.ts";
import { clearJournal, readJournal, writeJournal } from "./journal.ts";
import { fromRecord, randomId, toRecord, type Project, type ProjectRecord } from "./record.ts";

const SAVE_DELAY_MS = 300;

interface Library {
  readonly saving: boolean;
  readonly failure?: "blocked" | "full";
  /** The latest project that another tab had changed too, and the copy that this tab's changes went to. */
  readonly fork?: { readonly from: string; readonly to: Project };
}

export const useLibrary = create<Library>(() => ({ saving: false }));

const unsaved = new Map<string, Project>();
let timer: ReturnType<typeof setTimeout> | undefined;
let writing = Promise.resolve();

function forkProject(original: Project): void {
  const content = { ...original.content, name: `${original.content.name} (copy)` };
  const copy = { ...original, id: randomId(), base: undefined, content };
  unsaved.delete(original.id);
  unsaved.set(copy.id, copy);
  writeJournal(copy);
  clearJournal(original);
  useLibrary.setState({ fork: { from: original.id, to: copy } });
}

async function writeUnsaved(): Promise<void> {
  let failure: Library["failure"];
  for (const project of unsaved.values()) {
    try {
      if (await writeProject(project)) {
        if (unsaved.get(project.id) === project) unsaved.delete(project.id);
        clearJournal(project);
      } else {
        forkProject(unsaved.get(project.id) ?? project);
      }
    } catch (error) {
      failure = error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
  }
  useLibrary.setState({ failure, saving: unsaved.size > 0 });
}

function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return (writing = writing.then(writeUnsaved));
}

export function saveProject(project: Project): void {
  const earlier = unsaved.get(project.id);
  // Changes on top of a recovered journal entry take its place.
  const recovered = earlier && earlier.stamp.writer !== project.stamp.writer;
  if (recovered && writeJournal(project)) clearJournal(earlier);
  unsaved.set(project.id, project);
  useLibrary.setState({ saving: true });
  timer ??= setTimeout(flush, SAVE_DELAY_MS);
}

/** For a page that may be about to close. False if something would be lost. */
export function journalUnsaved(): boolean {
  const isSafe = (project: Project): boolean =>
    writeJournal(project) && (!useLibrary.getState().failure || project.content.files.every(isText));
  return [...unsaved.values()].map(isSafe).every(Boolean);
}

function load(record: ProjectRecord): Promise<Project> {
  return fromRecord(record, (binary) => readBinary(record.id, binary).catch(() => undefined));
}

/** Saves what earlier page loads left in the journal. */
export async function recoverJournal(): Promise<void> {
  for (const record of readJournal()) {
    const project = await load(record);
    const rival = unsaved.get(project.id);
    if (rival) forkProject(rival);
    unsaved.set(project.id, project);
  }
  await flush();
}

/** The most recently changed first. */
export async function listProjects(): Promise<ProjectRecord[]> {
  const waiting = [...unsaved.values()].map(toRecord);
  const stored = await readRecords().catch(() => {
    useLibrary.setState({ failure: "blocked" });
    return [];
  });
  const latest = new Map([...stored, ...waiting].map((record) => [record.id, record]));
  return [...latest.values()].sort((a, b) => b.changedAt - a.changedAt);
}

/** The project as it is now, with the `base` that further changes build on. */
export async function loadProject(id: string): Promise<Project | undefined> {
  await flush();
  const waiting = unsaved.get(id);
  if (waiting) return waiting;
  const record = (await listProjects()).find((candidate) => candidate.id === id);
  return record && load({ ...record, base: record.stamp });
}

export async function deleteProject(project: Project): Promise<void> {
  unsaved.delete(project.id);
  clearJournal(project);
  await flush();
  await eraseProject(project.id).catch(() => useLibrary.setState({ failure: "blocked" }));
}
