/** The values of string and bytes literals. */
import { insertion, quote, type Problem, type Token } from "./token.ts";

const ESCAPE_OR_RAW_RETURN = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^]?)|\r\n?/gu;
const SIMPLE_ESCAPES: Record<string, string | undefined> = { "\\": "\\", '"': '"', n: "\n", r: "\r", t: "\t" };
const HEX_DIGITS: Record<string, number | undefined> = { x: 2, u: 4, U: 8 };

/** A well-formed UTF-8 sequence, or else one byte, in a string whose characters are bytes. */
const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

type Report = (problem: Problem) => void;

export function bytesValue(token: Token, report: Report): Uint8Array {
  return toBytes(unescaped(token, report));
}

/** A byte that is no part of valid UTF-8 becomes the lone surrogate U+DCHH. */
export function textValue(token: Token, report: Report): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return unescaped(token, report).replace(UTF8_SEQUENCE, (sequence) =>
    sequence.length === 1 ? String.fromCharCode(0xdc00 + sequence.charCodeAt(0)) : decoder.decode(toBytes(sequence)),
  );
}

function toBytes(byteString: string): Uint8Array {
  return Uint8Array.from(byteString, (byte) => byte.charCodeAt(0));
}

function utf8(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) => String.fromCharCode(...new TextEncoder().encode(character)));
}

/** The literal's bytes, one character each. */
function unescaped(token: Token, report: Report): string {
  if (token.problem) return "";
  const opener = token.text.indexOf('"') + 1;
  const content = token.text.slice(opener, -1);
  let bytes = "";
  let done = 0;
  for (const { 0: escape, index } of content.matchAll(ESCAPE_OR_RAW_RETURN)) {
    const value = escapeValue(escape);
    if (value === undefined) report(badEscape(escape, token.start + opener + index));
    bytes += utf8(content.slice(done, index)) + (value ?? "");
    done = index + escape.length;
  }
  return bytes + utf8(content.slice(done));
}

function escapeValue(escape: string): string | undefined {
  // A raw line break means the same however the file was saved.
  if (escape[0] === "\r") return "\n";
  if (escape.length < 4) return SIMPLE_ESCAPES[escape.slice(1)];
  const code = parseInt(escape.slice(2), 16);
  if (escape[1] === "x") return String.fromCharCode(code);
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : utf8(String.fromCodePoint(code));
}

function badEscape(escape: string, start: number): Problem {
  const span = { start, end: start + escape.length };
  if (escape.length > 3) return { message: `${quote(escape)} is not a Unicode character`, span };
  const digits = HEX_DIGITS[escape[1]];
  const message = digits
    ? `${quote(escape)} needs exactly ${digits} hexadecimal digits`
    : `unknown escape ${quote(escape)}; the escapes are \\\\ \\" \\n \\r \\t \\xHH \\uHHHH and \\UHHHHHHHH`;
  return { message, span, fixes: insertion("Escape the backslash", start, "\\") };
}
