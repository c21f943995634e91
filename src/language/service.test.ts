import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MNEMONICS } from "../instructions/table.ts";
import { linesOfPlaces, queryAt } from "../testing/editor-queries.ts";
import { runSource } from "../testing/run-source.ts";
import { analyse, applyEdits } from "./project.ts";
import { referencePage } from "./reference-page.ts";
import { LANGUAGE_SERVICE as service } from "./service.ts";

const FILES = {
  "main.hlt": `module Main
import Hilti
import Util

declare int<64> Util::twice(int<64> n)
global int<64> total    # Of all flows.

hook void Util::seen() {
}

void run() {
    local ref<Util::Flow> flow
    local int<64> count
    flow = new Util::Flow
    struct.set flow "packets" 2
@again:
    count = struct.get flow "packets"
    total = call Util::twice(count)
    call Hilti::print(Util::Color::Red)
    if.else False @again @done
@done:
    return.void
}
`,
  "util.hlt": `module Util
export twice

type Color = enum { Red, Green }
type Flow = struct {
    # How many so far.
    int<64> packets
}

hook void seen() {
}

int<64> twice(int<64> count) {
    count = int.add count count
    return.result count
}
`,
};

/** The project with the cursor at the `‸` of a stretch of one of its files. */
function at(marked, files = FILES) {
  const stretch = marked.replace("‸", "");
  const file = Object.keys(files).find((name) => files[name].includes(stretch));
  return queryAt({ ...files, [file]: files[file].replace(stretch, marked) });
}

const withLine = (line) => ({ ...FILES, "main.hlt": FILES["main.hlt"].replace("    return.void", `    ${line}`) });
const errorsIn = (sources) => analyse(sources).flatMap((module) => module.diagnostics().map(({ message }) => message));
const places = (find, query) => linesOfPlaces(query.sources, find(query));

test("the sample project is sound", () => expect(errorsIn(at("ru‸n").sources)).toEqual([]));

describe.each([
  ["a sound project", FILES],
  ["a project with errors", withLine("x = int.add 1 + nope (")],
])("in %s", (_, files) => {
  test.each([
    ["call Util::tw‸ice", ["util.hlt:13"]],
    ["call Ut‸il::twice", ["util.hlt:1"]],
    ["import Ut‸il", ["util.hlt:1"]],
    ['get flow "pa‸ckets"', ["util.hlt:7"]],
    ["Color::R‸ed", ["util.hlt:4"]],
    ["Util::se‸en", ["main.hlt:8", "util.hlt:10"]],
    ["False @aga‸in", ["main.hlt:16"]],
    ["twice(count‸)", ["main.hlt:13"]],
    ["Hilti::pr‸int", []],
  ])("%s is defined at %j", (marked, expected) => {
    expect(places(service.findDefinitions, at(marked, files))).toEqual(expected);
  });

  test("references cross files, and leave namesakes out", () => {
    expect(places(service.findReferences, at("export tw‸ice", files))).toEqual([
      "main.hlt:5",
      "main.hlt:18",
      "util.hlt:2",
      "util.hlt:13",
    ]);
    expect(places(service.findReferences, at("local int<64> c‸ount", files))).toEqual([
      "main.hlt:13",
      "main.hlt:17",
      "main.hlt:18",
    ]);
  });

  test.each([
    ["t‸otal = call", { forms: [{ signature: "global int<64> total" }], comment: "Of all flows." }],
    ['set flow "p‸ackets"', { forms: [{ signature: "(field) int<64> packets" }], comment: "How many so far." }],
    ["Color::R‸ed", { forms: [{ signature: "Util::Color::Red = 1" }] }],
    ["struct.g‸et", { entry: "struct.get", forms: [{ raises: ["UndefinedValue", "NullReference"] }] }],
    ["n‸ew Util", { entry: "new", forms: [{ signature: expect.stringContaining("new ") }] }],
    ["Hilti::pr‸int", { entry: "Hilti::print", forms: [{ doc: expect.stringContaining("standard output") }] }],
    ['"packets" ‸2', { forms: [{ signature: "int<64>" }] }],
    ["gl‸obal", { forms: [{ doc: expect.stringContaining("virtual thread") }] }],
  ])("hover on %s", (marked, expected) => {
    expect(service.hover(at(marked, files))).toMatchObject(expected);
  });

  test("the outline nests variables and labels in their function", () => {
    const names = ({ name, children }) => (children.length > 0 ? [name, children.map(names)] : name);
    expect(service.outline(at("ru‸n", files)).map(names)).toEqual([
      "Util::twice",
      "total",
      "Util::seen",
      ["run", ["flow", "count", "@again", "@done"]],
    ]);
  });
});

describe("rename", () => {
  function renamed(query, newName) {
    const outcome = service.rename({ ...query, newName });
    return outcome.refusal ?? applyEdits(query.sources, outcome.edits);
  }

  test.each([
    ["call Util::tw‸ice", "twice", "doubled"],
    ["int<64> pa‸ckets", "packets", "n"],
    ["type Co‸lor", "Color", "Hue"],
    ["hook void se‸en", "seen", "noticed"],
    ["@ag‸ain:", "again", "top"],
  ])("%s changes every use", (marked, old, name) => {
    const query = at(marked);
    const sources = renamed(query, name);
    for (const [file, text] of query.sources) expect(sources.get(file)).toBe(text.replaceAll(old, name));
    expect(errorsIn(sources)).toEqual([]);
  });

  test("reaches into faulty lines", () => {
    const files = withLine('struct.set flow "packets" "text"\n    total = 1 + count');
    expect(renamed(at("int<64> pa‸ckets", files), "n").get("main.hlt")).not.toContain("packets");
    expect(renamed(at("local int<64> co‸unt", files), "n").get("main.hlt")).toContain("1 + n");
  });

  test.each([
    ["local int<64> co‸unt", "flow", "already means"],
    ["local int<64> co‸unt", "total", "already means"],
    ["int<64> to‸tal", "count", "already means"],
    ["@ag‸ain:", "@done", "already means"],
    ["{ R‸ed", "Green", "already means"],
    ["local int<64> co‸unt", "map", "reserved"],
    ["local int<64> co‸unt", "a b", "only ASCII letters"],
    ["Hilti::pr‸int", "say", "built in"],
    ["import Ut‸il", "Tools", "name of its file"],
    ["struct.g‸et", "fetch", "Only a name"],
  ])("%s to %s is refused", (marked, name, reason) => {
    expect(renamed(at(marked), name)).toContain(reason);
  });
});

describe("quick fixes", () => {
  const main = (line, imports = "import Hilti\n") =>
    `module Main\n${imports}void run() {\n    local int<64> count\n    ${line}\n}\n`;

  test.each([
    [main("count = int.ad‸ 1 2"), "Change to int.add"],
    [main("‸call Hilti::print(cuont)"), "Change to count"],
    [main("call Hilti::pri‸nt(count)", ""), "Add import Hilti"],
    [main("count = call Util::tw‸ice(1)"), "Add import Util"],
    [main("count = call tw‸ice(1)"), "Import Util and use Util::twice"],
    [main("pri‸nt count", ""), "Call Hilti::print"],
    [main("call Hilti::print(“hi”‸)"), "Use straight double quotes"],
    [main('console.l‸og("n", count)'), "Call Hilti::print"],
    [main("count = 1;‸"), "Remove the semicolon"],
  ])("the first for %j puts it right", (text, title) => {
    const query = queryAt({ "main.hlt": text, "util.hlt": FILES["util.hlt"] });
    const [fix] = service.quickFixes({ ...query, span: { start: query.offset, end: query.offset } });
    expect(fix.title).toBe(title);
    expect(
      errorsIn(
        applyEdits(
          query.sources,
          fix.edits.map((edit) => ({ ...edit, file: "main.hlt" })),
        ),
      ),
    ).toEqual([]);
  });

  test("a missing export is fixed in the module that lacks it", () => {
    const query = queryAt({
      "main.hlt": main("call Util::f()", "import Util\n"),
      "util.hlt": "module Util\nvoid ‸f() {\n}\n",
    });
    expect(service.quickFixes({ ...query, span: { start: query.offset, end: query.offset } })).toMatchObject([
      { title: "Add export f" },
    ]);
  });
});

describe("formatting", () => {
  test("leaves a broken line alone and tidies the others", () => {
    const { text } = service.formatDocument(queryAt("module Main\nvoid run() {\nx  =  1 + $&\n  jump   @a\n}\n"));
    expect(text).toContain("void run() {\nx  =  1 + $&\n    jump @a\n}\n");
  });

  test("says why when the blocks are unclear", () => {
    expect(service.formatDocument(queryAt("module Main\nvoid run( {\nnop\n}\n")).refusal).toMatch(/^Line 2 /);
  });
});

describe("the reference", () => {
  test("has a doc and a sound example for every mnemonic", () => {
    const entries = service.reference();
    expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining([...MNEMONICS]));
    for (const { name, family, forms, excerpt } of entries) {
      expect(forms.filter(({ doc }) => doc === "")).toEqual([]);
      if (family !== "language") expect(excerpt).toContain(name);
    }
    const { excerpt } = entries.find(({ name }) => name === "int.add");
    expect(runSource(`module Main\nimport Hilti\n${excerpt}\n`).exit).toBe(0);
  });

  test("in docs/instructions.md is current; `npm run docs` writes it", () => {
    expect(readFileSync(new URL("../../docs/instructions.md", import.meta.url), "utf8")).toBe(referencePage());
  });
});

test("every question has an answer at any place of any half-written example", () => {
  const examples = service.reference().map(({ example }) => example);
  const cut = fc.tuple(fc.constantFrom(...examples), fc.nat(), fc.nat(30));
  const property = fc.property(cut, ([example, place, length]) => {
    const offset = place % example.length;
    const query = queryAt(`${example.slice(0, offset)}‸${example.slice(offset + length)}`);
    const asked = { ...query, newName: "other", span: { start: offset, end: offset } };
    for (const [name, ask] of Object.entries(service)) if (name !== "reference") structuredClone(ask(asked));
    const { start, end } = service.complete(query).span;
    expect(start <= offset && offset <= end).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
