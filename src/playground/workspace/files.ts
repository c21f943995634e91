export interface TextFile {
  readonly name: string;
  readonly text: string;
  /** Set on a source file that may be imported but is not linked into the program. */
  readonly unlinked?: boolean;
}

/** A packet capture, or any other file that programs read and the editor cannot show. */
export interface BinaryFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type WorkspaceFile = TextFile | BinaryFile;

export function isText(file: WorkspaceFile): file is TextFile {
  return "text" in file;
}

export function isSourceName(name: string): boolean {
  return /\.hlt$/i.test(name);
}

/** The names of the files that make up the program, in link order, which is the order of their tabs. */
export function linkedPaths(files: readonly WorkspaceFile[]): string[] {
  return files.filter((file) => isText(file) && isSourceName(file.name) && !file.unlinked).map(({ name }) => name);
}
