import { create } from "zustand";
import type { ProjectContent } from "./content.ts";
import { isText, type WorkspaceFile } from "./files.ts";

export interface Workspace extends ProjectContent {
  /** Rises when another project takes the workspace over, as opposed to this one being edited. */
  readonly generation: number;
}

export const useWorkspace = create<Workspace>(() => ({
  name: "Untitled",
  files: [{ name: "main.hlt", text: "" }],
  activeFile: "main.hlt",
  breakpoints: [],
  bookmarks: [],
  generation: 0,
}));

export function currentContent(): ProjectContent {
  const { name, files, activeFile, breakpoints, bookmarks } = useWorkspace.getState();
  return { name, files, activeFile, breakpoints, bookmarks };
}

export function replaceWorkspace(content: ProjectContent): void {
  const { name: activeFile } = content.files.find(({ name }) => name === content.activeFile) ?? content.files[0];
  useWorkspace.setState(({ generation }) => ({ ...content, activeFile, generation: generation + 1 }), true);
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
