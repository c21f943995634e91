import { describe, expect, test } from "vitest";
import { spellType } from "../types/spelling.ts";
import { compile } from "./compile.ts";

const compileText = (text, others = {}) =>
  compile(["main.hlt"], { read: (path) => (path === "main.hlt" ? text : others[path]) });
const program = (body, declarations = "") => `module Main\nimport Hilti\n${declarations}\nvoid run() {\n${body}\n}\n`;
const messagesOf = (text) => compileText(text).diagnostics.map(({ message }) => message);
const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

function applyFix({ file, fixes: [{ edits }] }) {
  return edits.reduceRight(
    (text, edit) => text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end),
    file.text,
  );
}

test.each([
  ["a variable", program("local bool found\nfuond = True")],
  ["a mnemonic", program("timer_mgr.advance_globl time(1)")],
  ["a label", program("jump @fnish\n@finish:")],
  ["a type", program("local Colur c", "type Colour = enum { Red }")],
  ["an enum label", program("call Hilti::print(Red)", "type Colour = enum { Red }")],
  ["a field", program('local ref<Host> h\nstruct.unset h "nmae"', "type Host = struct { string name }")],
  ["a variable named like an instruction", program("local bool end\nlocal bool done\ndone = end")],
  ["a missing call", program("run ()")],
  ["a missing ref", program("local list<bool> flags")],
  ["a missing import", "module Main\nvoid run() {\ncall Hilti::print(1)\n}\n"],
  ["a missing run", "module Main\n"],
])("the quick fix for %s makes the program compile", (_, source) => {
  const { diagnostics } = compileText(source);
  expect(diagnostics).toHaveLength(1);
  expect(messagesOf(applyFix(diagnostics[0]))).toEqual([]);
});

test("a function that is not exported is one error, at its header, that names its first use", () => {
  const source = program("call Other::hidden()\ncall Other::hidden()", "import Other");
  const { diagnostics } = compileText(source, { "other.hlt": "module Other\n\nvoid hidden() {\n}\n" });
  const places = diagnostics.map(({ file, span }) => `${file.path}:${file.positionAt(span.start).line}`);
  expect(places).toEqual(["other.hlt:3"]);
  expect(diagnostics[0].message).toContain("used at main.hlt:5");
  expect(compileText(source, { "other.hlt": applyFix(diagnostics[0]) }).diagnostics).toEqual([]);
});

test("the bodies of imported modules are checked too", () => {
  const { diagnostics } = compileText(program("", "import Other"), { "other.hlt": "module Other\njump @away\n" });
  expect(diagnostics.map(({ file }) => file.path)).toEqual(["other.hlt"]);
});

test.each([
  ["both branches return", "if.else True @a @b\n@a:\nreturn.result 1\n@b:\nreturn.result 2", false],
  ["only dead code is open", "return.result 1\n@unused:\nnop", false],
  ["it loops for ever", "@again:\njump @again", false],
  ["it throws", "local ref<Hilti::Exception> e\nexception.throw e", false],
  ["try and catch both return", "try {\nreturn.result 1\n}\ncatch {\nreturn.result 2\n}", false],
  ["a handler is open", "try {\nreturn.result 1\n}\ncatch {\n}", true],
  ["a loop may be empty", 'for (x in b"") {\nreturn.result 1\n}', true],
  ["a switch leads to the end", "switch 1 @a ((2, @b))\n@a:\nreturn.result 1\n@b:", true],
])("whether a function is warned of reaching its end when %s", (_, body, warned) => {
  const messages = messagesOf(program("", `int<64> f() {\n${body}\n}`));
  expect(messages).toEqual(warned ? [expect.stringContaining("can reach its end")] : []);
});

test("the side tables know names, types and overloads in a file with errors", () => {
  const body =
    'local ref<Host> host\nlocal int<8> hits\nbroken (\nhits = struct.get host "hits"\nhits = incr hits\nhits = lost';
  const source = program(body, "type Host = struct { int<8> hits }");
  const analysis = compileText(source).units[0].analysis();
  expect(analysis.diagnostics()).toHaveLength(2);

  const usesOf = (offset) => {
    const { symbol } = analysis.referenceAt(offset);
    const uses = analysis.references.filter((reference) => reference.symbol === symbol);
    return [symbol.kind, spellType(symbol.type), uses.length];
  };
  expect(usesOf(source.indexOf('hits"'))).toEqual(["field", "int<8>", 2]);
  expect(usesOf(source.indexOf("hits = lost"))).toEqual(["local", "int<8>", 5]);
  expect([...analysis.overloads.values()].map(({ instruction }) => instruction.id)).toEqual(["struct.get", "incr/int"]);
  expect([...analysis.expressionTypes.values()].map(spellType)).toContain("ref<Main::Host>");
});

describe("lowering", () => {
  const lowered = (body) => compileText(program(body)).modules[0].functions[0];

  test("folds constants and their coercions into operands and initial values", () => {
    const { locals, code } = lowered(
      "local int<8> n = 200\nlocal tuple<net, double> t\nn = int.add n 255\nt = (0.0.0.1, 2)",
    );
    expect(locals.map(({ initial }) => initial)[0]).toBe(-56);
    expect(locals).toHaveLength(2);
    expect(code).toMatchObject([
      { value: { operands: [{ kind: "local" }, { kind: "constant", value: -1 }] } },
      { value: { kind: "constant", value: [[1, 128], 2] } },
      { kind: "return" },
    ]);
  });

  test("counts one op for each instruction, and the test of a loop", () => {
    const { code } = lowered('for (x in b"ab") {\ntry {\nnop\n}\ncatch {\nnop\n}\n}');
    expect(code.filter(({ silent }) => !silent).map(({ line }) => line)).toEqual([5, 7, 10, 13]);
  });
});

describe("size", () => {
  const LONG = 10_000;
  const chain = (form, last, length = LONG) =>
    program(
      "local T0 value",
      `${repeat(length, (n) => `type T${n} = ${form(`T${n + 1}`)}`)}\ntype T${length} = ${last}`,
    );

  test("a long chain of aliases compiles", () => {
    expect(messagesOf(chain((next) => next, "bool"))).toEqual([]);
  });

  test.each([
    ["nested more than 200 levels", (next) => `ref<list<${next}>>`, "bool", LONG],
    ["nested more than 200 levels", (next) => `exception : ${next}`, "exception", LONG],
    ["nested more than 200 levels", (next) => `union { ${next} inner }`, "bool", 5000],
    ["more than 100000 parts", (next) => `tuple<${next}, ${next}>`, "bool", 64],
    [
      "whose own defaults make more",
      (next) => `struct { ref<${next}> a &default=(), ref<${next}> b &default=() }`,
      "struct {}",
      64,
    ],
  ])("a chain of declarations is refused as %s", (message, form, last, length) => {
    expect(messagesOf(chain(form, last, length))).toContainEqual(expect.stringContaining(message));
  });

  test("blocks, types and values compile right up to the nesting limit", () => {
    const blocks = `${repeat(195, () => 'for (x in b"a") {')}\n${repeat(195, () => "}")}`;
    const tuple = `local ${"tuple<".repeat(195)}bool${">".repeat(195)} t = ${"(".repeat(195)}1${")".repeat(195)}`;
    expect(compileText(program(`${tuple}\n${blocks}`))).toMatchObject({ diagnostics: [], modules: [{}] });
  });

  test("a long chain of imports compiles", () => {
    const others = Object.fromEntries(
      Array.from({ length: 5000 }, (_, n) => [`m${n}.hlt`, `module M${n}\n${n < 4999 ? `import M${n + 1}` : ""}\n`]),
    );
    expect(compileText(program("", "import M0"), others).diagnostics).toEqual([]);
  });
});
