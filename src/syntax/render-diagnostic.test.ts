import { expect, test } from "vitest";
import { renderDiagnostic } from "./render-diagnostic.ts";
import { SourceFile } from "./source.ts";

function renderAtBad(line) {
  const file = new SourceFile("a b.hlt", `module M\r\n${line}\r\n`);
  const start = file.text.indexOf("bad");
  return renderDiagnostic({ severity: "error", message: "no", file, span: { start, end: start + 3 } }).split("\n");
}

test("a diagnostic is a heading, the line and a caret", () => {
  expect(renderAtBad("\tx = bad")).toEqual(["a b.hlt:2:6: error: no", "    x = bad", "        ^~~"]);
});

test.each([
  ['"😀" bad', 5, 5],
  ['"漢字" bad', 6, 7],
  ['"e\u0301" bad', 6, 4],
])("columns count characters and carets count cells: %s", (line, column, cells) => {
  expect(renderAtBad(line)).toEqual([`a b.hlt:2:${column}: error: no`, line, `${" ".repeat(cells)}^~~`]);
});

test("a long line is cut around the place, and control characters are not passed on", () => {
  const [, line, caret] = renderAtBad(`${"a".repeat(5000)}\x1b bad ${"z".repeat(5000)}`);
  expect(line).toMatch(/^\.{3}a{1,120}\ufffd bad z{1,120}\.{3}$/);
  expect(caret.indexOf("^")).toBe(line.indexOf("bad"));
});
