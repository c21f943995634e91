import { describeSize, isText } from "../workspace/files.ts";
import { readDocument, writeDocument, type Shared } from "./document.ts";
import { compress, decompress, Unreadable } from "./packing.ts";

/** Room for the largest capture that the page opens, in base64. */
const MAX_UNPACKED_FILE = 384 * 1024 ** 2;

/** Refuses to write a file that could not be read back. */
export async function encodeProjectFile(shared: Omit<Shared, "leftOut">): Promise<Uint8Array> {
  const tooLarge = new Error(`a project file holds at most ${describeSize(MAX_UNPACKED_FILE)}`);
  // Checked before the text is built, too, as a string cannot be much longer than the limit.
  const binarySize = shared.content.files.reduce((sum, file) => sum + (isText(file) ? 0 : file.bytes.length), 0);
  if ((binarySize * 4) / 3 > MAX_UNPACKED_FILE) throw tooLarge;
  const json = writeDocument({ ...shared, leftOut: [] });
  if (new Blob([json]).size > MAX_UNPACKED_FILE) throw tooLarge;
  return compress(json, "gzip");
}

export async function decodeProjectFile(file: Blob): Promise<Shared> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) throw new Unreadable("it is not a project file");
  return readDocument(await decompress(file, "gzip", MAX_UNPACKED_FILE));
}
