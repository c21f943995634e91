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

const MAX_NAME_LENGTH = 200;

/** Why a file cannot have this name, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (name.trim() === "") return "A file needs a name.";
  if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  return /[/\\\p{Control}\p{Surrogate}]/u.test(name) ? "A name cannot hold slashes or control characters." : undefined;
}

/** `name`, or else the first of `name2.ext`, `name3.ext`... that no file has. */
export function unusedName(name: string, files: readonly WorkspaceFile[]): string {
  const taken = new Set(files.map((file) => file.name.toLowerCase()));
  let candidate = name;
  for (let n = 2; taken.has(candidate.toLowerCase()); n++) candidate = name.replace(/(\.[^.]*)?$/, `${n}$1`);
  return candidate;
}

export function describeSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} bytes`;
  const [amount, unit] = bytes < 1024 ** 2 ? [bytes / 1024, "KiB"] : [bytes / 1024 ** 2, "MiB"];
  return `${Number(amount.toFixed(1))} ${unit}`;
}
