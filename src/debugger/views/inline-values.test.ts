import { expect, test } from "vitest";
import { sessionOf } from "../../testing/sessions.ts";
import { finish } from "../task.ts";
import { hoveredValue, inlineValues } from "./inline-values.ts";

const SOURCE = `module Main
global int<64> n = 7
void count(time now, string word) {
  local int<64> n
  n = string.length word
  n = incr n
  n = int.mul n n
}
void run() {
  local int<64> twice
  twice = int.mul n 2
  call count(time(1.5), "abc")
}
`;

const file = "main.hlt";

test("each variable stands beside the line that last assigns it, and operands beside the next instruction", () => {
  const session = sessionOf(SOURCE);
  finish(session.seek(4));
  expect(inlineValues(session, { file }).toSorted((a, b) => a.line - b.line)).toEqual([
    { line: 3, text: 'now = 1.5 s, word = "abc"', isFresh: false },
    { line: 6, text: "n = 4", isFresh: true },
    { line: 7, text: "n = 4", isFresh: false },
    { line: 11, text: "twice = 14", isFresh: false },
  ]);
  finish(session.run());
  expect(inlineValues(session, { file })).toEqual([{ line: 11, text: "twice = 14", isFresh: false }]);
});

test("a name means what it means on its line, and a local without a frame has no value", () => {
  const session = sessionOf(SOURCE);
  const n = (line) => hoveredValue(session, { file, line, name: "n" });
  expect(n(6)).toBeUndefined();
  finish(session.seek(4));
  expect(n(6)).toEqual({ text: "4", type: "int<64>", owner: "in count" });
  expect(n(11)).toEqual({ text: "7", type: "int<64>", owner: "global of main" });
});
