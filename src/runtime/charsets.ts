/** Between strings and bytes, for each label of `Hilti::Charset`. */
import { Charset } from "../types/library-enums.ts";
import { raise } from "./exception.ts";
import type { EnumValue } from "./value.ts";

/** How a string holds a byte that is not valid UTF-8. With the `u` flag, half of a pair does not match. */
export const RAW_BYTE = /([\udc80-\udcff])/u;

const MALFORMED = "malformed source string";
const PARTIAL = "source string ends with partial character";
const QUESTION_MARK = 0x3f;

/** How many characters one call of `String.fromCodePoint` gets, well below the engines' limits on arguments. */
const BATCH = 8192;

const encoder = new TextEncoder();

function strictDecoder(label: string): TextDecoder {
  // U+FEFF stays in the decoded text.
  return new TextDecoder(label, { fatal: true, ignoreBOM: true });
}

const utf8Decoder = strictDecoder("utf-8");

export function utf8(text: string): Uint8Array {
  if (!RAW_BYTE.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(RAW_BYTE).forEach((piece, index) => {
    if (index % 2 === 1) bytes[length++] = piece.charCodeAt(0) & 0xff;
    else length += encoder.encodeInto(piece, bytes.subarray(length)).written;
  });
  return bytes.slice(0, length);
}

/** One `?` stands for each character beyond ASCII. */
export function asciiOnly(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, "?");
}

export function encodeText(text: string, charset: EnumValue): Uint8Array {
  const label = Charset.label(charset) ?? undefinedCharset();
  if (label === "UTF8" || text === "") return utf8(text);
  if (label === "ASCII") return encoder.encode(asciiOnly(text));
  return raise("ConversionError", `strings can be encoded as UTF8 or ASCII, but not as ${label}`, {
    argument: "charset not supported for encode",
    alsoCaughtAs: "ValueError",
  });
}

export function decodeText(bytes: Uint8Array, charset: EnumValue): string {
  const label = Charset.label(charset) ?? undefinedCharset();
  switch (label) {
    case "ASCII":
      return utf8Decoder.decode(bytes.map((byte) => (byte < 0x80 ? byte : QUESTION_MARK)));
    case "UTF8":
      return decodeUtf8(bytes);
    case "UTF16LE":
    case "UTF16BE":
      return decodeUtf16(bytes, label);
    case "UTF32LE":
    case "UTF32BE":
      return decodeUtf32(bytes, label);
  }
}

function undefinedCharset(): never {
  return raise("ValueError", "the character set is undefined");
}

function undecodable(label: string, argument: typeof MALFORMED | typeof PARTIAL): never {
  const cause = argument === PARTIAL ? `end in the middle of a ${label} character` : `are not valid ${label}`;
  return raise("ConversionError", `the bytes ${cause}`, { argument });
}

function tryDecoding(decoder: TextDecoder, bytes: Uint8Array, stream = false): string | undefined {
  try {
    return decoder.decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** Input that a decoder takes as the start of a stream, but not as a whole, was only cut short. */
function failure(bytes: Uint8Array, encoding: string): typeof MALFORMED | typeof PARTIAL {
  return tryDecoding(strictDecoder(encoding), bytes, true) === undefined ? MALFORMED : PARTIAL;
}

function decodeUtf8(bytes: Uint8Array): string {
  return tryDecoding(utf8Decoder, bytes) ?? undecodable("UTF8", failure(bytes, "utf-8"));
}

function decodeUtf16(bytes: Uint8Array, label: "UTF16LE" | "UTF16BE"): string {
  const encoding = label === "UTF16LE" ? "utf-16le" : "utf-16be";
  return tryDecoding(strictDecoder(encoding), bytes) ?? undecodable(label, failure(bytes, encoding));
}

function decodeUtf32(bytes: Uint8Array, label: "UTF32LE" | "UTF32BE"): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = new Uint32Array(bytes.length >>> 2).map((_, index) => view.getUint32(index * 4, label === "UTF32LE"));
  if (points.some((point) => point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff))) undecodable(label, MALFORMED);
  if (bytes.length % 4 !== 0) undecodable(label, PARTIAL);

  let text = "";
  for (let start = 0; start < points.length; start += BATCH) {
    text += String.fromCodePoint(...points.subarray(start, start + BATCH));
  }
  return text;
}
