import { expect, test } from "vitest";
import { queryAt } from "../../testing/editor-queries.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { importGraph } from "./import-graph.ts";
import { afterPhase, generatedCode } from "./phases.ts";

const MAIN = `module Main
import Hilti
global int<64> total
void run() {
    total = int.add total 2
    call Hilti::print(total)
}
`;

const after = (phase, view, text = MAIN) => afterPhase({ ...queryAt(text), phase, view });
const lineOf = ({ kind, text, note }) => [kind, text, note].filter(Boolean).join(" ");
const news = (phase, view) =>
  after(phase, view)
    .rows.filter(({ isNew }) => isNew)
    .map(lineOf);

test("each phase adds its own notes to the same tree", () => {
  expect(after("parse", "tree").rows.filter(({ note }) => note)).toEqual([]);
  expect(news("scopes", "tree")).toEqual(["global total declares Main::total", "function run declares Main::run"]);
  expect(news("validatePre", "tree")).toEqual([]);
  expect(news("imports", "tree")).toEqual(["import Hilti → module in <built-in>/hilti.hlt"]);
  expect(news("declarations", "tree")).toContain("global total declares Main::total: int<64>");
  expect(news("bodies", "tree")).toEqual(
    expect.arrayContaining(["target total → global on line 3: int<64>", "integer 2 int<64>"]),
  );
  expect(after("transform", "tree").rows.map(lineOf)).toContain("0 Main::total = int.add(Main::total, 2)");
});

test("scopes get their names first, then their imports, then their types", () => {
  expect(after("parse", "scopes").rows).toEqual([]);
  expect(news("scopes", "scopes")).toEqual([
    "module scope Main",
    "global total",
    "function run",
    "function scope Main::run",
  ]);
  expect(news("imports", "scopes")).toContain("imported Hilti");
  expect(news("declarations", "scopes")).toContain("global total int<64>");
});

test("rows know their place in the source", () => {
  const { stretch } = after("parse", "tree").rows.find(({ kind }) => kind === "integer");
  expect(stretch).toEqual({ line: 5, column: 27, endLine: 5, endColumn: 28 });
});

test("an error shows from the phase that finds it, and stops the later ones", () => {
  const faulty = MAIN.replace("total 2", "totl 2");
  expect(after("declarations", "tree", faulty).problems).toEqual([]);
  expect(after("bodies", "tree", faulty).problems).toMatchObject([{ stretch: { line: 5 } }]);
  expect(after("transform", "tree", faulty).refusal).toContain("errors");
  expect(generatedCode(queryAt(faulty)).refusal).toContain("errors");
});

test("generated lines know their source lines", () => {
  const { lines, sourceLines } = generatedCode(queryAt(MAIN));
  const linked = lines.filter(({ source }) => source === 6).map(({ text }) => text);
  expect(linked.join("\n")).toContain("print");
  expect(sourceLines[5]).toContain("Hilti::print");
});

test("the import graph has cycles, built-in modules and missing ones", () => {
  const graph = importGraph(
    queryAt({
      "main.hlt": "module Main\nimport Hilti\nimport A\n",
      "a.hlt": "module A\nimport Main\nimport Hilti\nimport Gone\n",
    }),
  );
  expect(
    graph.map(({ name, origin, column, imports }) => [name, origin, column, imports.map((index) => graph[index].name)]),
  ).toEqual([
    ["Main", { file: "main.hlt" }, 0, ["Hilti", "A"]],
    ["A", { file: "a.hlt" }, 1, ["Main", "Hilti", "Gone"]],
    ["Hilti", "built in", 2, []],
    ["Gone", "not found", 2, []],
  ]);
});

test("every example can be shown, with no object left unspelt", () => {
  for (const bytes of Object.values(filesIn("examples", ".hlt"))) {
    for (const phase of ["bodies", "transform"]) {
      const shown = after(phase, "tree", new TextDecoder().decode(bytes)).rows.map(lineOf);
      expect(shown.filter((line) => /\[object|undefined/.test(line))).toEqual([]);
    }
  }
});
