import { expect, test } from "vitest";
import { decodeSource } from "./decode.ts";

const TEXT = 'module Main\nconst string S = "café – 5 €"\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without a mark", utf16(TEXT)],
  ["UTF-16BE without a mark", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from(TEXT.replace("–", "\x96").replace("€", "\x80"), "latin1")],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("%s gives the same text", (_, bytes) => {
  expect(decodeSource(bytes)).toEqual({ text: TEXT });
});

test.each([
  ["zo\xc3\xab # caf\xe9", "zoë # café"],
  ["\xe6\x97\xa5\xe6\x9c\xac \x80", "日本 €"],
  ["\x84Gru\xdf\x93", "„Gruß“"],
  ["\xab\xa0caf\xe9\xa0\xbb", "«\u00a0café\u00a0»"],
])("a stray byte does not spoil the UTF-8 around it, nor a chance sequence Windows-1252: %j", (bytes, text) => {
  expect(decodeSource(Buffer.from(bytes, "latin1"))).toEqual({ text });
});

test.each([
  ["d4c3b2a102000400", "packet capture"],
  ["504b03041400", "ZIP"],
  ["89504e470d0a1a0a", "image"],
  ["fffe00006d000000", "UTF-32"],
  ["0102037f00ff9a00", "binary file"],
])("%s is refused by name", (hex, cause) => {
  expect(decodeSource(Buffer.from(hex, "hex")).error).toContain(cause);
});
