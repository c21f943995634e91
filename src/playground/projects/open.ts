import type { WorkspaceFile } from "../workspace/files.ts";
import { replaceWorkspace } from "../workspace/workspace.ts";

export interface Draft {
  readonly name: string;
  readonly files: readonly WorkspaceFile[];
}

/** Puts an example, a link or a lesson's program in the workspace. */
export function openDraft({ name, files }: Draft): void {
  replaceWorkspace({ name, files, activeFile: files[0].name });
}
