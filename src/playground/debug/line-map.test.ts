import fc from "fast-check";
import { expect, test } from "vitest";
import { lineMap } from "./line-map.ts";

const LINES = ["void run() {", "  n = incr n", "  map.insert flows host n", "  call report()", "}"];
const WATCHED = 3;

test.each([
  ["lines are added above", LINES.toSpliced(1, 0, "", "  # why"), 5],
  ["a line above is deleted", LINES.toSpliced(1, 1), 2],
  ["it is edited", LINES.with(2, "  map.remove others key"), 3],
  ["it is emptied on the way to being retyped", LINES.with(2, ""), 3],
  ["it is split", LINES.toSpliced(2, 1, "  map.insert flows", "host n"), 3],
  ["it is joined to the line above", LINES.toSpliced(1, 2, LINES[1] + LINES[2]), 2],
  ["it is moved down", LINES.toSpliced(2, 2, LINES[3], LINES[2]), 4],
  ["all is formatted", ["", ...LINES.map((line) => line.replace(/ /g, "  ")), ""], 4],
  ["it is edited, and a line added, at once", LINES.toSpliced(2, 1, "  n = 0", "  map.insert flows peer n"), 4],
  ["it is deleted", LINES.toSpliced(2, 1), undefined],
  ["another program is pasted", ["module Other", "global bool b"], undefined],
])("a line is followed when %s", (_, edited, line) => {
  expect(lineMap(LINES.join("\n"), edited.join("\n"))(WATCHED)).toBe(line);
});

test("every line that survives any insertions and deletions is found again", () => {
  const edits = fc.array(fc.constantFrom("keep", "delete", "insert"), { maxLength: 30 });
  const property = fc.property(edits, (kinds) => {
    const without = (kind) => kinds.flatMap((other, at) => (other === kind ? [] : `${other} ${at}`));
    const [before, after] = [without("insert"), without("delete")];
    const map = lineMap(before.join("\n"), after.join("\n"));
    for (const [at, line] of before.entries()) if (line.startsWith("keep")) expect(after[map(at + 1) - 1]).toBe(line);
  });
  fc.assert(property, { seed: 1 });
});
