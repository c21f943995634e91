import { decodeSource } from "../../syntax/decode.ts";
import { describeSize, isSourceName, isText, nameProblem, type WorkspaceFile } from "../workspace/files.ts";

/** The page, its worker and the browser's storage each hold a copy of a capture. */
export const MAX_FILE_SIZE = 256 * 1024 ** 2;

export const TOO_LARGE = `the playground opens files of up to ${describeSize(MAX_FILE_SIZE)}`;

/**
 * What a file from disk becomes. One that is named like a capture is kept whatever it holds, so that the program which
 * reads it gets the IOError. Any other text is taken for source, so that the compiler can say what it is.
 */
export function fileFromDisk(diskName: string, bytes: Uint8Array): WorkspaceFile | { error: string } {
  // Some file systems store an accent apart from its letter, which is not how a program spells the name.
  const name = diskName.normalize();
  const sourceName = isSourceName(name) ? name : `${name.replace(/(?:\.hlt)?\.txt$/i, "")}.hlt`;
  const problem = nameProblem(name) ?? nameProblem(sourceName);
  if (problem) return { error: problem };
  if (/\.(?:pcap|pcapng|cap|dmp|trace)$/i.test(name)) return { name, bytes };
  const decoded = decodeSource(bytes);
  if ("text" in decoded) return { name: sourceName, text: decoded.text };
  return !isSourceName(name) && decoded.error.includes("packet capture") ? { name, bytes } : decoded;
}

export function isMainModule(file: WorkspaceFile): boolean {
  return isText(file) && !file.unlinked && /^[^\S\n]*module[^\S\n]+main\b/im.test(file.text);
}

/**
 * Adds files, replacing those of the same name. A program has one entry point, so when a Main module arrives, any other
 * is kept but not linked.
 */
export function mergeFiles(
  present: readonly WorkspaceFile[],
  arriving: readonly WorkspaceFile[],
): { files: WorkspaceFile[]; replaced: string[]; unlinked: string[] } {
  const merged = [...new Map([...present, ...arriving].map((file) => [file.name, file])).values()];
  const main = arriving.find((file) => isMainModule(file) && merged.includes(file));
  const rivals = main ? merged.filter((file) => file !== main && isMainModule(file)) : [];
  return {
    files: merged.map((file) => (rivals.includes(file) ? { ...file, unlinked: true } : file)),
    replaced: present.filter((file) => !merged.includes(file)).map(({ name }) => name),
    unlinked: rivals.map(({ name }) => name),
  };
}
