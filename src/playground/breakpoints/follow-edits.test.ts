import { expect, test } from "vitest";
import { replaceWorkspace, setFileText, useWorkspace } from "../workspace/workspace.ts";
import "./follow-edits.ts";

test("a breakpoint goes with its line when that is cut, and comes back where it is pasted", () => {
  const breakpoint = { kind: "line", file: "a.hlt", line: 2, condition: "n > 1" };
  const files = [{ name: "a.hlt", text: "one\ntwo\nthree\n" }];
  replaceWorkspace({ name: "", files, activeFile: "a.hlt", bookmarks: [], breakpoints: [breakpoint] });
  const after = (text) => (setFileText("a.hlt", text), useWorkspace.getState().breakpoints);
  expect(after("zero\none\ntwo\nthree\n")).toEqual([{ ...breakpoint, line: 3 }]);
  expect(after("zero\none\nthree\n")).toEqual([]);
  expect(after("zero\none\nthree\n  two\n")).toEqual([{ ...breakpoint, line: 4 }]);
});
