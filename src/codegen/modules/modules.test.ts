import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compile, compileProgram } from "../../compiler/compile.ts";
import { Context } from "../../compiler/context.ts";
import { Unit } from "../../compiler/unit.ts";
import { outcomeOf } from "../../testing/compare-engines.ts";
import { generatedUnits, importUnit, loadUnits, valueOf } from "../../testing/compiled-modules.ts";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { filesIn, SAMPLE_CAPTURES } from "../../testing/sample-files.ts";
import { compiledEngineFor } from "../engine.ts";

const SEPARATE = filesIn("tests/separate", ".hlt");
const IN_ORDER = ["ledger.hlt", "reader.hlt", "main.hlt"];
const [ledger, reader, main] = IN_ORDER.flatMap((name) => generatedUnits([name], (path) => SEPARATE[path]));

const codeOf = (unit) => valueOf(unit.jsCode()).code;
const metadataOf = (unit) => valueOf(unit.linkerMetaData());
const unitOf = (source, path = "main.hlt") =>
  generatedUnits([path], (asked) => (asked === path ? source : undefined))[0];

/** What `tsc --strict` says about these files, with no other option. */
function typeErrors(files) {
  const host = ts.createCompilerHost({});
  const { fileExists, readFile } = host;
  const own = (name) => files[name.split("/").at(-1)];
  host.fileExists = (name) => own(name) !== undefined || fileExists(name);
  host.readFile = (name) => own(name) ?? readFile(name);
  const program = ts.createProgram(Object.keys(files), { strict: true, types: [], skipDefaultLibCheck: true }, host);
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

describe("a unit", () => {
  test("has code, prototypes and metadata only after codegen, and loses them on a reset", () => {
    const [unit] = compile(["ledger.hlt"], { read: (path) => SEPARATE[path] }).units;
    const made = () => [unit.jsCode().ok, unit.createPrototypes().ok, unit.linkerMetaData().ok];
    expect(made()).toEqual([false, false, false]);
    expect(unit.codegen().ok).toBe(true);
    expect(made()).toEqual([true, true, true]);
    unit.resetAST();
    expect(made()).toEqual([false, false, false]);
    expect(unit.codegen()).toEqual({ ok: false, error: "Ledger must be transformed before code is generated" });
  });

  test("made from a module's code has that module's metadata and prototypes, and no HILTI source", () => {
    const unit = valueOf(Unit.fromJS(new Context(), codeOf(ledger), "copy.js"));
    expect([unit.id(), unit.path(), unit.isCompiledHILTI(), unit.print().ok]).toEqual([
      "Ledger",
      "copy.js",
      false,
      false,
    ]);
    expect(ledger.isCompiledHILTI()).toBe(true);
    expect(metadataOf(unit)).toEqual(metadataOf(ledger));
    expect(unit.createPrototypes()).toEqual(ledger.createPrototypes());
  });

  test("made from other JavaScript has only its code", () => {
    const unit = valueOf(Unit.fromJS(new Context(), "export {};"));
    expect([codeOf(unit), unit.linkerMetaData().ok, unit.createPrototypes().ok]).toEqual(["export {};", false, false]);
  });

  test("is named after its source, unless an earlier one is", () => {
    const sources = { "a/x y.hlt": "module A\n", "b/x y.hlt": "module B\n" };
    const units = generatedUnits(Object.keys(sources), (path) => sources[path]);
    expect(units.map((unit) => valueOf(unit.jsCode()).fileName)).toEqual(["x_y.hlt.js", "x_y.B.hlt.js"]);
  });

  test("maps its lines to the source's", () => {
    const { code, sourceMap, sourceLines } = valueOf(ledger.jsCode());
    const index = code.split("\n").findIndex((line) => line.includes("short = rest < 0"));
    const position = originalPositionFor(new TraceMap(sourceMap), { line: index + 1, column: 20 });
    expect(position).toMatchObject({ source: "ledger.hlt", line: 30, column: 4 });
    expect([sourceLines[index], sourceLines[0]]).toEqual([30, undefined]);
  });
});

describe("linking", () => {
  test("joins globals, hooks and initialisers from the metadata alone", () => {
    const metadata = [ledger, reader, main].map((unit) => JSON.parse(JSON.stringify(metadataOf(unit))));
    const linker = valueOf(Unit.link(new Context(), metadata));
    expect([linker.isCompiledHILTI(), valueOf(linker.jsCode()).fileName]).toEqual([false, "main.js"]);
    expect(codeOf(linker)).toContain("//   0: Ledger::balance\n");
    expect(codeOf(linker)).toContain("//   Ledger::booked: reader.hlt:8, ledger.hlt:15\n");
    expect(codeOf(linker)).toContain("//   Ledger::open (ledger.hlt:19)\n//   Reader::prepare (reader.hlt:15)\n");
  });

  test("names what is missing, and where it is used", () => {
    const linked = Unit.link(new Context(), [metadataOf(reader)]);
    expect(linked.error).toMatch(/^reader\.hlt:16:1: error: no linked module defines global `Ledger::balance`/);
  });

  test("refuses a module that is given twice", () => {
    expect(Unit.link(new Context(), [ledger, ledger].map(metadataOf)).error).toContain("ledger.hlt.js is linked twice");
  });
});

describe("reading metadata", () => {
  test("gives it back as it was written, whatever the line ends", () => {
    expect(Unit.readLinkerMetaData(codeOf(ledger))).toEqual([true, metadataOf(ledger)]);
    const bytes = new TextEncoder().encode(codeOf(ledger).replaceAll("\n", "\r\n"));
    expect(Unit.readLinkerMetaData(bytes)).toEqual([true, metadataOf(ledger)]);
  });

  test("finds none in other code", () => {
    expect(Unit.readLinkerMetaData("/* a comment */\nexport {};")).toEqual([true, undefined]);
  });

  test.each([
    ["cut off", codeOf(ledger).slice(0, -200), "its comment is cut off"],
    ["no text", Uint8Array.of(0xff, 0xfe), "of x.js"],
    ["newer", codeOf(ledger).replaceAll('"format": 1', '"format": 2'), "format 2, from a newer hilti"],
    ["leaving its directory", codeOf(ledger).replaceAll('"ledger.hlt.js"', '"../x.hlt.js"'), "in `fileName`"],
    [
      "with a type that holds itself",
      codeOf(ledger).replace(/"kind":"ref","to":\d+/g, '"kind":"ref","to":99'),
      "no such type",
    ],
  ])("says why input that is %s cannot be read", (_title, input, reason) => {
    expect(Unit.readLinkerMetaData(input, "x.js")).toEqual([false, undefined, expect.stringContaining(reason)]);
  });

  test("refuses a type that doubles with each entry", () => {
    const metadata = metadataOf(main);
    const start = metadata.types.length;
    const doubling = Array.from({ length: 60 }, (_, at) => ({
      kind: "map",
      key: start + at - 1,
      value: start + at - 1,
    }));
    const linked = Unit.link(new Context(), [{ ...metadata, types: [...metadata.types, ...doubling] }]);
    expect(linked.error).toContain("a type is too large");
  });

  test("damaged anywhere, it is refused or leads to sound code", () => {
    const places = (value, path = []) =>
      value && typeof value === "object"
        ? Object.entries(value).flatMap(([key, inner]) => [[...path, key], ...places(inner, [...path, key])])
        : [];
    const all = [ledger, reader, main].map(metadataOf);
    const kinds = fc.constantFrom("struct", "ref", "function", "tuple", "*/", "\u2028", "__proto__");
    const damage = fc.tuple(
      fc.constantFrom(...places(all)),
      fc.oneof(fc.jsonValue(), fc.nat(15), kinds, fc.constant(undefined)),
    );
    const property = fc.property(damage, ([path, value]) => {
      const damaged = structuredClone(all);
      path.slice(0, -1).reduce((part, key) => part[key], damaged)[path.at(-1)] = value;
      const comment = `/* HILTI linker metadata\n${JSON.stringify(damaged[path[0]])}\n*/`;
      expect(Unit.fromJS(new Context(), comment).ok).toBe(Unit.readLinkerMetaData(comment)[0]);
      const linked = Unit.link(new Context(), damaged);
      if (!linked.ok) return void expect(linked.error).not.toBe("");
      expect(ts.createSourceFile("main.js", codeOf(linked.value), ts.ScriptTarget.Latest).parseDiagnostics).toEqual([]);
    });
    fc.assert(property, fuzzSettings(300));
  });
});

describe("names and text stay text", () => {
  const TEXTS = ["*/", "`${fuel}`", "</script><!--", "\u2028\u2029", "\\\\", "\\n/* HILTI linker metadata\\n{}\\n*/"];
  const NAMES =
    "class __proto__ constructor default then fuel machine link pc t t1 add64 Math undefined Call Error Infinity".split(
      " ",
    );
  const source = [
    "module hilti",
    "import Hilti",
    `type Map = struct { ${NAMES.map((name) => `int<64> ${name}`).join(", ")} }`,
    ...NAMES.map(
      (name) => `ref<Map> ${name}(ref<Map> ${name}_, double this) {\nreturn.result ${name}_\n}\nexport ${name}`,
    ),
    "init void show() {",
    ...NAMES.map((name, index) => `local int<64> ${name} = ${index}`),
    ...NAMES.map((name) => `${name} = int.add ${name} class\ncall Hilti::print(${name})`),
    ...TEXTS.map((text) => `call Hilti::print("${text}") # */ </script> \u2028 throw 1`),
    "}\n",
  ].join("\n");
  const path = "*/ </script>\u2028`.hlt";
  const unit = unitOf(source, path);
  const linker = valueOf(Unit.link(new Context(), [metadataOf(unit)]));

  test("in what the program does", async () => {
    const { program } = compileProgram([path], { read: (asked) => (asked === path ? source : undefined) });
    const expected = outcomeOf(program, undefined);
    expect(expected.output).toContain("16\n*/\n`${fuel}`\n</script><!--\n");
    expect(outcomeOf(program, compiledEngineFor(program))).toEqual(expected);
    const loaded = await loadUnits([unit]);
    expect(outcomeOf(loaded.program, loaded.engine)).toEqual(expected);
  });

  test("in the files", async () => {
    const files = [codeOf(unit), valueOf(unit.jsCode()).sourceMap, valueOf(unit.createPrototypes()), codeOf(linker)];
    for (const text of files) expect(text).not.toMatch(/<\/script|<!--|[\u2028\u2029]/i);
    expect(Unit.readLinkerMetaData(codeOf(unit))).toEqual([true, metadataOf(unit)]);
    expect(metadataOf(unit).file).toBe(unit.path());
    expect(Object.keys(await importUnit(unit))).toEqual(
      expect.arrayContaining(["class", "__proto__", "default", "then_"]),
    );
  });

  test("in the prototypes, which describe every kind of type", () => {
    const kinds = unitOf(
      `module Kinds
      import Hilti
      type Color = enum { Red }
      type Flags = bitset { Syn }
      type Either = union { int<8> small, ref<list<union<bool, string>>> more }
      tuple<time, net, Color> mixed(Flags f, Either e, ref<map<addr, ref<set<port>>>> m, iterator<bytes> i, ref<timer> t) {}
      export mixed`,
      "kinds.hlt",
    );
    const use = `import { mixed } from "./kinds.hlt.js";
      const [when, , color] = mixed(["Syn"], { field: "small", value: 1 }, new Map([["::1", new Set(["53/udp"])]]), null, null);
      export const typed: [bigint, "Red" | "Undef"] = [when, color];
      // @ts-expect-error
      mixed(["Fin"], null, null, null, null);`;
    const files = {
      [valueOf(unit.jsCode()).fileName.replace(/js$/, "d.ts")]: valueOf(unit.createPrototypes()),
      "main.d.ts": valueOf(linker.createPrototypes()),
      "kinds.hlt.d.ts": valueOf(kinds.createPrototypes()),
      "use.ts": use,
    };
    expect(typeErrors(files)).toEqual([]);
  });
});

test("as compiled modules, the examples do what the interpreter does", async () => {
  const files = new Map(Object.entries({ ...SAMPLE_CAPTURES, ...filesIn("examples", ".hlt") }));
  const read = (path) => files.get(path);
  for (const name of [...files.keys()].filter((path) => path.endsWith(".hlt"))) {
    const loaded = await loadUnits(generatedUnits([name], read));
    const { program } = compileProgram([name], { read });
    expect(outcomeOf(loaded.program, loaded.engine, files), name).toEqual(outcomeOf(program, undefined, files));
  }
});
