import { showToast } from "../ui/toast.ts";
import { currentContent, useWorkspace, type Workspace } from "../workspace/workspace.ts";
import { journalUnsaved, saveProject, useLibrary } from "./library.ts";
import { rememberAsLast, showAddress, useOpenProject } from "./open.ts";
import { randomId, type Project } from "./record.ts";

const writer = randomId();
let count = 0;

export function nextStamp(): Project["stamp"] {
  return { writer, count: ++count };
}

/** Saves the workspace. A draft becomes a project here, and its link leaves the address so that a reload keeps it. */
export function saveWorkspace(): void {
  const { id = randomId(), base, origin } = useOpenProject.getState();
  const content = currentContent();
  useOpenProject.setState({ id });
  saveProject({ id, base, origin, stamp: nextStamp(), changedAt: Date.now(), content });
  rememberAsLast(id, content.activeFile);
  showAddress("");
}

const EDITABLE = ["name", "files", "breakpoints", "bookmarks"] as const;

function onWorkspaceChange(now: Workspace, before: Workspace): void {
  const { id } = useOpenProject.getState();
  if (now.generation === before.generation && EDITABLE.some((key) => now[key] !== before[key])) saveWorkspace();
  else if (id) rememberAsLast(id, now.activeFile);
}

function followFork(from: string, { id, content: { name } }: Project): void {
  showToast({ message: `Another tab changed this project too. Your changes here are saved as “${name}”.` });
  if (useOpenProject.getState().id !== from) return;
  useOpenProject.setState({ id, base: undefined });
  useWorkspace.setState({ name });
}

export function startAutosave(): void {
  useWorkspace.subscribe(onWorkspaceChange);
  useLibrary.subscribe(({ fork }, before) => {
    if (fork && fork !== before.fork) followFork(fork.from, fork.to);
  });
  // Phones close a hidden page without further notice.
  document.addEventListener("visibilitychange", () => document.hidden && journalUnsaved());
  window.addEventListener("pagehide", journalUnsaved);
  window.addEventListener("beforeunload", (event) => {
    if (!journalUnsaved()) event.preventDefault();
  });
}
