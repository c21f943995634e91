import { expect, test } from "vitest";
import { answered, answersOf, draftOf } from "./forms.ts";

const EPOCH = 1_700_000_000_000_000_000n;

test.each([
  [
    "line",
    { line: "4", condition: " n >= 3 ", hit: "" },
    { kind: "line", file: "a.hlt", line: 4, condition: "n >= 3" },
  ],
  ["line", { line: "4", hit: "0" }, "Hit count must be a whole number from 1 up."],
  ["block", { thread: "Thread 2" }, { kind: "block", thread: "2" }],
  ["block", { thread: "second" }, "A thread is main or a number."],
  ["clock", { time: "1,5 s" }, { kind: "clock", time: "1500000000" }],
  ["clock", { time: "9999999 d" }, "That time is beyond the end of the clock."],
])("%s with %j", (kind, answers, result) => {
  expect(answered(draftOf(kind, "a.hlt"), answers, undefined)).toEqual(result);
});

test.each([undefined, EPOCH])("a time survives its form, with the origin %s", (origin) => {
  const breakpoint = { kind: "clock", time: String(EPOCH + 5n) };
  expect(answered(breakpoint, answersOf(breakpoint, origin), origin)).toEqual(breakpoint);
});
