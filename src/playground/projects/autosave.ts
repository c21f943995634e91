import { dismissProjectToasts, showToast } from "../ui/toast.ts";
import { currentContent, useWorkspace, type Workspace } from "../workspace/workspace.ts";
import { journalUnsaved, listProjects, saveProject, useLibrary } from "./library.ts";
import { openProject, rememberAsLast, showAddress, useOpenProject } from "./open.ts";
import { compareStamps, randomId, type Project } from "./record.ts";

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
  dismissProjectToasts();
  showToast({ message: `Another tab changed this project too. Your changes here are saved as “${name}”.` });
  if (useOpenProject.getState().id !== from) return;
  useOpenProject.setState({ id, base: undefined });
  useWorkspace.setState({ name });
}

/** Gives the user the chance to go on from another tab's changes, before an edit here has to become a copy. */
async function offerNewerState(): Promise<void> {
  const { id, base } = useOpenProject.getState();
  const record = id && (await listProjects()).find((candidate) => candidate.id === id);
  if (!record || useOpenProject.getState().id !== id) return;
  if (compareStamps({ stamp: { writer, count }, base }, record.stamp) !== "conflicts") return;
  dismissProjectToasts();
  const action = { label: "Load its changes", run: () => void openProject(id) };
  showToast({ message: "Another tab has changed this project.", action, aboutProject: true });
}

export function startAutosave(): void {
  useWorkspace.subscribe(onWorkspaceChange);
  useLibrary.subscribe(({ fork }, before) => {
    if (fork && fork !== before.fork) followFork(fork.from, fork.to);
  });
  window.addEventListener("focus", offerNewerState);
  // Phones close a hidden page without further notice.
  document.addEventListener("visibilitychange", () => document.hidden && journalUnsaved());
  window.addEventListener("pagehide", journalUnsaved);
  window.addEventListener("beforeunload", (event) => {
    if (!journalUnsaved()) event.preventDefault();
  });
}
