import { expect, test } from "vitest";
import { START } from "../../debugger/moment.ts";
import { afterRehearsedMove, passedBookmark, programPrint } from "./bookmarks.ts";

const at = (step: number, ...moves: number[]) => ({
  ...START,
  step,
  clockMoves: moves.map((step) => ({ step, to: "5" })),
});
const TALK = [at(2), at(6), at(6), at(11, 10)].map((moment) => ({ caption: "", moment }));

test("a caption stays until the run passes the next bookmark", () => {
  expect([undefined, at(1), at(2), at(5), at(7)].map((now) => passedBookmark(TALK, now, -1))).toEqual([
    -1, -1, 0, 0, 1,
  ]);
});

test("two captions can share a step", () => {
  expect([1, 2].map((opened) => passedBookmark(TALK, at(6), opened))).toEqual([1, 2]);
});

test("a bookmark of another future is not passed", () => {
  expect([at(12, 10), at(12), at(12, 4)].map((now) => passedBookmark(TALK, now, -1))).toEqual([3, 1, 0]);
});

test("stepping towards a bookmark repeats the clock moves that led to it", () => {
  const talk = [{ caption: "", moment: at(20, 10, 15) }];
  const nows = [at(9), at(10), at(15, 10), at(15)];
  expect(nows.map((now) => afterRehearsedMove(talk, now))).toEqual([undefined, at(11, 10), at(16, 10, 15), undefined]);
});

test("a program's print ignores comments and layout, and is the same in every release", () => {
  const print = (text) => programPrint([{ name: "main.hlt", text }]);
  // The published FNV-1a hash of "foobar".
  expect(print("foo bar # baz")).toBe((0xbf9cf968).toString(36));
  expect(print('# first\n\n  say  "a #b" # why\n')).toBe(print('say "a #b"'));
  expect(new Set(['say "a #b"', 'say "a #c"', 'say "a  #b"', 'say "a #b"\nsay'].map(print)).size).toBe(4);
});
