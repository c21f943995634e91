import { showFailure, showToast } from "../ui/toast.ts";
import { useMoment } from "../workspace/moment.ts";
import { currentContent } from "../workspace/workspace.ts";
import { nextStamp, saveWorkspace } from "./autosave.ts";
import { deleteProject, loadProject, saveProject } from "./library.ts";
import { openDraft, openProject, useOpenProject } from "./open.ts";

const HELLO = `module Main

import Hilti

void run() {
    call Hilti::print("Hello")
}
`;

const STARTER = { name: "Untitled", files: [{ name: "main.hlt", text: HELLO }] };

export function newProject(): void {
  openDraft(STARTER);
  saveWorkspace();
}

export function duplicateProject(): void {
  const content = currentContent();
  openDraft({ ...content, name: `${content.name} (copy)` });
  saveWorkspace();
}

/** Deletes the open project, offers to undo that, and leaves an unsaved starter in the workspace. */
export async function deleteOpenProject(): Promise<void> {
  const { id } = useOpenProject.getState();
  const project = id === undefined ? undefined : await loadProject(id);
  if (!project) return;
  openDraft(STARTER);
  await deleteProject(project);
  const undo = (): void => {
    saveProject({ ...project, stamp: nextStamp() });
    void openProject(project.id);
  };
  showToast({ message: `Deleted “${project.content.name}”.`, action: { label: "Undo", run: undo } });
}

export function downloadProject(): void {
  import("../sharing/export.ts").then(
    ({ exportProjectFile }) => exportProjectFile(useMoment.getState().current),
    (error) => showFailure("The project file was not made", error),
  );
}
