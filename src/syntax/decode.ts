import { MAX_SOURCE_BYTES, MAX_SOURCE_LENGTH, SOURCE_TOO_LARGE } from "./limits.ts";

/** What 0x80 to 0x9F mean in Windows-1252. Some Node releases decode that label as Latin-1, so it is done here. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Binary files that people open by mistake, by their first bytes in hexadecimal. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^(?:d4c3b2a1|a1b2c3d4|4d3cb2a1|a1b23c4d|0a0d0d0a.{8}(?:4d3c2b1a|1a2b3c4d))/, "a packet capture"],
  [/^504b0304/, "a ZIP archive or an office document"],
  [/^1f8b/, "a gzip archive or a project file of the playground"],
  [/^255044462d/, "a PDF document"],
  [/^7b5c727466/, "a rich-text document"],
  [/^(?:89504e47|ffd8ff|47494638)/, "an image"],
  [/^(?:7f454c46|cffaedfe|0061736d|4243c0de)/, "a compiled program"],
];

/** In a string with a character for each byte: a UTF-8 sequence, or else one byte above ASCII. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const utf8 = new TextDecoder();

const SAMPLE_LENGTH = 4096;

/**
 * The one place where a source file's bytes become text: UTF-8 or UTF-16, with or without a byte-order mark, or else
 * Windows-1252, which may also lie strewn among UTF-8. Every line break becomes `\n`. No-break spaces stay, as a
 * string may mean them; the lexer takes them for blanks.
 */
export function decodeSource(bytes: Uint8Array): { text: string } | { error: string } {
  const opening = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const format = SIGNATURES.find(([signature]) => signature.test(opening));
  if (format) return { error: `this is ${format[1]}, not HILTI source text` };
  if (/^(?:fffe0000|0000feff)/.test(opening)) return { error: "this file is in UTF-32; save it as UTF-8" };
  if (bytes.length > MAX_SOURCE_BYTES) return { error: SOURCE_TOO_LARGE };
  const utf16 = utf16Order(opening);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeBytes(bytes, opening.startsWith("efbbbf"));
  if (looksBinary(text)) return { error: "this is a binary file, not HILTI source text" };
  return text.length > MAX_SOURCE_LENGTH ? { error: SOURCE_TOO_LARGE } : { text: text.replace(/\r\r?\n|\r/g, "\n") };
}

/** Without a mark, UTF-16 shows by its zero bytes, as source starts with ASCII. */
function utf16Order(opening: string): string | undefined {
  if (/^(?:fffe|(?:(?!00)..00){2})/.test(opening)) return "utf-16le";
  return /^(?:feff|(?:00(?!00)..){2})/.test(opening) ? "utf-16be" : undefined;
}

function decodeBytes(bytes: Uint8Array, marked: boolean): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const raw = new TextDecoder("utf-16le").decode(Uint16Array.from(bytes.subarray(marked ? 3 : 0)));
    const pieces = raw.match(HIGH_BYTES) ?? [];
    const sequences = pieces.filter((piece) => piece.length > 1);
    // Windows-1252 can look like UTF-8 by chance, as `ß“` does, but seldom, and hardly ever behind Â, Ã, â or ð.
    const mixed = marked || 2 * sequences.length > pieces.length || sequences.some((piece) => /^[ÂÃâð]/.test(piece));
    return raw.replace(mixed ? HIGH_BYTES : /[\x80-\x9f]/g, decodePiece);
  }
}

function decodePiece(piece: string): string {
  if (piece.length > 1) return utf8.decode(Uint8Array.from(piece, (byte) => byte.charCodeAt(0)));
  return WINDOWS_1252[piece.charCodeAt(0) - 0x80] ?? piece;
}

/** A string literal may hold a raw control character or two; text never holds many. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/(?![\s\cZ])\p{Control}/gu)?.length ?? 0;
  return controls > sample.length / 20 || (sample.includes("\0") && !sample.includes("module"));
}
