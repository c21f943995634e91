import { decodeSource } from "../../syntax/decode.ts";
import { describeSize, isSourceName, isText, nameProblem, type WorkspaceFile } from "../workspace/files.ts";

/** The page, its worker and the browser's storage each hold a copy of a capture. */
export const MAX_FILE_SIZE = 256 * 1024 ** 2;

export const TOO_LARGE = `the playground opens files of up to ${describeSize(MAX_FILE_SIZE)}`;

/**
 * What a file from disk becomes. One that is named like a capture is kept whatever it holds, so that the program which
 * reads it gets the IOError. Any other text is taken for source, so that the compiler can say what it is.
 */
export function fileFromDisk(name: string, bytes: Uint8Array): WorkspaceFile | { error: string } {
  const problem = nameProblem(name);
  if (problem) return { error: problem };
  if (/\.(?:pcap|pcapng|cap|dmp|trace)$/i.test(name)) return { name, bytes };
  const decoded = decodeSource(bytes);
  if ("text" in decoded) return { name: isSourceName(name) ? name : `${name.replace(/\.txt$/i, "")}.hlt`, ...decoded };
  return !isSourceName(name) && decoded.error.includes("packet capture") ? { name, bytes } : decoded;
}

export function isMainModule(file: WorkspaceFile): boolean {
  return isText(file) && !file.unlinked && /^[^\S\n]*module[^\S\n]+main\b/im.test(file.text);
}

/**
 * Adds files, replacing those of the same name. A program has one entry point, so when a Main module arrives, the one
 * that was there is kept but no longer linked.
 */
export function mergeFiles(
  present: readonly WorkspaceFile[],
  arriving: readonly WorkspaceFile[],
): { files: WorkspaceFile[]; replaced: string[]; unlinked: string[] } {
  const byName = new Map(arriving.map((file) => [file.name, file]));
  const replaced = present.filter(({ name }) => byName.has(name));
  const unlinked = arriving.some(isMainModule)
    ? present.filter((old) => isMainModule(old) && !byName.has(old.name))
    : [];
  const kept = present.map(
    (old) => byName.get(old.name) ?? (unlinked.includes(old) ? { ...old, unlinked: true } : old),
  );
  return {
    files: [...new Set([...kept, ...byName.values()])],
    replaced: replaced.map(({ name }) => name),
    unlinked: unlinked.map(({ name }) => name),
  };
}
