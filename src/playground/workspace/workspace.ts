import { create } from "zustand";
import { isText, type WorkspaceFile } from "./files.ts";

/** What is saved and shared of a project. */
export interface ProjectContent {
  readonly name: string;
  /** Never empty, and no two have the same name. A file that did not change keeps its identity. */
  readonly files: readonly WorkspaceFile[];
  readonly activeFile: string;
}

export interface Workspace extends ProjectContent {
  /** Rises when another project takes the workspace over, as opposed to this one being edited. */
  readonly generation: number;
}

export const useWorkspace = create<Workspace>(() => ({
  name: "Untitled",
  files: [{ name: "main.hlt", text: "" }],
  activeFile: "main.hlt",
  generation: 0,
}));

export function replaceWorkspace(content: ProjectContent): void {
  useWorkspace.setState(({ generation }) => ({ ...content, generation: generation + 1 }), true);
}

export function findFile(name: string): WorkspaceFile | undefined {
  return useWorkspace.getState().files.find((file) => file.name === name);
}

export function showFile(name: string): void {
  if (findFile(name)) useWorkspace.setState({ activeFile: name });
}

/** Changes a file's text. In the editor this is one edit, which can be undone. */
export function setFileText(name: string, text: string): void {
  const file = findFile(name);
  if (!file || !isText(file) || file.text === text) return;
  useWorkspace.setState(({ files }) => ({ files: files.map((other) => (other === file ? { ...file, text } : other)) }));
}
