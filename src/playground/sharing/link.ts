import { isText, type WorkspaceFile } from "../workspace/files.ts";
import { checkVersion, FORMAT_VERSION, readDocument, writeDocument, type Shared } from "./document.ts";
import { DAMAGED, MAX_UNPACKED_LINK, packText, Unreadable, unpackText } from "./packing.ts";

/** Browsers take far longer links than this, but little else does. */
const MAX_LINK_LENGTH = 100_000;
/** A capture goes along only while the link stays short enough for mail and chat. */
const MAX_LENGTH_WITH_BINARIES = 8_000;
/** A larger one is not even tried. */
const MAX_BINARY_SIZE = 64 * 1024;

const TOO_LARGE = "the project is too large for one";

export interface Link {
  /** What follows `#share=` or `#embed=`. */
  readonly payload: string;
  readonly leftOut: readonly string[];
}

/** Leaves captures out, the largest first, until the link is short enough. Throws if the rest is still too long. */
export async function encodeLink({ content, moment }: Omit<Shared, "leftOut">): Promise<Link> {
  const sizeOf = (file: WorkspaceFile): number => (isText(file) ? 0 : file.bytes.length);
  const binaries = content.files.filter((file) => !isText(file) && sizeOf(file) <= MAX_BINARY_SIZE);
  binaries.sort((a, b) => sizeOf(a) - sizeOf(b));
  for (; ; binaries.pop()) {
    const files = content.files.filter((file) => isText(file) || binaries.includes(file));
    if (files.length === 0) throw new Error(TOO_LARGE);
    const leftOut = content.files.filter((file) => !files.includes(file)).map(({ name }) => name);
    const json = writeDocument({ content: { ...content, files }, moment, leftOut });
    const payload = new Blob([json]).size <= MAX_UNPACKED_LINK && `${FORMAT_VERSION}.${await packText(json)}`;
    const maxLength = binaries.length > 0 ? MAX_LENGTH_WITH_BINARIES : MAX_LINK_LENGTH;
    if (payload && payload.length <= maxLength) return { payload, leftOut };
    if (binaries.length === 0) throw new Error(TOO_LARGE);
  }
}

export async function decodeLink(payload: string): Promise<Shared> {
  // A link at the end of a sentence often picks up its punctuation.
  const parts = /^(\d{1,6})\.([\w-]+)[.,;:!?)\]>]*$/.exec(payload);
  if (!parts) throw new Unreadable(DAMAGED);
  checkVersion(Number(parts[1]));
  return readDocument(await unpackText(parts[2]));
}

/** The source in a `#code=` link. */
export function decodeCodeLink(encoded: string): string {
  // Form encoders write a blank as "+". Every program has a blank, so one without any other was written that way.
  const formEncoded = !/%20|%09|\s/.test(encoded);
  try {
    return decodeURIComponent(formEncoded ? encoded.replaceAll("+", " ") : encoded)
      .replace(/^\ufeff/, "")
      .replace(/\r\n?/g, "\n");
  } catch {
    throw new Unreadable(DAMAGED);
  }
}
