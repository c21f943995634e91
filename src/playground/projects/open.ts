// Which project is in the workspace. An example, a link or a lesson opens as a draft, which becomes a project of its
// own at its first edit. That is why opening something never overwrites anything.

import * as v from "valibot";
import { create } from "zustand";
import { readStored, writeStored } from "../preferences/stored.ts";
import { dismissProjectToasts, showToast } from "../ui/toast.ts";
import { arrive } from "../workspace/arrival.ts";
import type { ProjectContent } from "../workspace/content.ts";
import { replaceWorkspace, useWorkspace } from "../workspace/workspace.ts";
import { listProjects, loadProject } from "./library.ts";
import type { Project } from "./record.ts";

export interface Draft extends Pick<ProjectContent, "name" | "files">, Partial<Omit<ProjectContent, "name" | "files">> {
  /** Lets `resumeProject` find the edits of this draft again. */
  readonly origin?: string;
  /** The fragment that opens this draft, such as "#example=maps". The address shows it until the first edit. */
  readonly address?: string;
}

/** A draft has no id. */
export const useOpenProject = create<Partial<Pick<Project, "id" | "base" | "origin">>>(() => ({}));

const LAST_KEY = "hilti.last-project";
const LastSchema = v.object({ version: v.literal(1), id: v.string(), activeFile: v.string() });

/** Each tab remembers its own project, and a new tab starts on the latest of all. */
export function rememberAsLast(id: string, activeFile: string): void {
  writeStored(LAST_KEY, { version: 1, id, activeFile }, "sessionStorage");
  writeStored(LAST_KEY, { version: 1, id, activeFile });
}

export function showAddress(fragment: string): void {
  if (fragment !== location.hash) history.replaceState(null, "", location.pathname + location.search + fragment);
}

export function openDraft({ origin, address = "", ...content }: Draft): void {
  const { name, files, activeFile = files[0].name, breakpoints = [], bookmarks = [] } = content;
  dismissProjectToasts();
  useOpenProject.setState({ origin }, true);
  showAddress(address);
  replaceWorkspace({ name, files, activeFile, breakpoints, bookmarks });
}

/** Opens a draft that the user picked, and says where the project that it displaces has gone. */
export function openBeside(draft: Draft): void {
  const { id } = useOpenProject.getState();
  const { name } = useWorkspace.getState();
  openDraft(draft);
  if (id === undefined) return;
  const action = { label: "Go back", run: () => void openProject(id) };
  showToast({ message: `“${name}” is kept in the project menu.`, action, aboutProject: true });
}

/** Says whether there is such a project. */
export async function openProject(id: string, activeFile?: string): Promise<boolean> {
  const loading = loadProject(id);
  await arrive(loading, (project) => project && showProject(project, activeFile));
  return (await loading) !== undefined;
}

function showProject({ id, base, origin, content }: Project, activeFile = content.activeFile): void {
  dismissProjectToasts();
  useOpenProject.setState({ id, base, origin }, true);
  showAddress("");
  replaceWorkspace({ ...content, activeFile });
}

/** Opens the latest project that began as a draft of this origin, if there is one. */
export async function resumeProject(origin: string): Promise<boolean> {
  const record = (await listProjects()).find((candidate) => candidate.origin === origin);
  return record !== undefined && openProject(record.id);
}

export function lastProject(): { id: string; activeFile: string } | undefined {
  return readStored(LAST_KEY, LastSchema, "sessionStorage") ?? readStored(LAST_KEY, LastSchema);
}
