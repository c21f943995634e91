import { expect, test } from "vitest";
import { highlightJavaScript } from "./highlight-javascript.ts";

test.each([
  ["const n2 = add64(new_3, 10n);", ["keyword const", "instruction add64", "number 10n"]],
  ['return "a \\" // b"; // if', ["keyword return", 'string "a \\" // b"', "comment // if"]],
  ["if (frame.default) a = b * 2;", ["keyword if", "number 2"]],
  [" * return 1", ["comment  * return 1"]],
  ['"cut off \\', ['string "cut off \\']],
])("%s is coloured, and keeps its text", (line, coloured) => {
  const tokens = highlightJavaScript(line);
  expect(tokens.map(({ text }) => text).join("")).toBe(line);
  expect(tokens.filter(({ kind }) => kind !== "plain").map(({ kind, text }) => `${kind} ${text}`)).toEqual(coloured);
});
