import { describe, expect, test } from "vitest";
import { GRAMMAR_TOUR, parseText, shapeOf } from "../testing/syntax.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH, MAX_SYNTAX_ERRORS } from "./limits.ts";
import { printModule } from "./printer.ts";

const inRun = (body) => `module Main\nvoid run() {\n    ${body}\n}\n`;
const valueOf = (text) => parseText(`module M\nx = ${text}`).module.items[0].value;

function errorsOf(text) {
  return parseText(text).diagnostics.map(
    ({ file, span, message }) => `${file.positionAt(span.start).line}: ${message}`,
  );
}

test("the whole grammar parses", () => {
  expect(errorsOf(GRAMMAR_TOUR)).toEqual([]);
});

describe("literals", () => {
  test.each([
    ["017", { value: 17n }],
    ["-9223372036854775808", { value: -(2n ** 63n) }],
    ["0xfffffffffffffffe", { value: -2n }],
    ["0x000000000000000000000000a", { value: 10n }],
    ["18446744073709551615", { value: -1n }],
    ["-0.25", { kind: "real", value: -0.25 }],
    ["65616/icmp", { number: 80, protocol: "icmp" }],
    ["10.0.0.7", { kind: "address", value: 0x0a000007n }],
    ["::ffff:10.0.0.7", { value: 0xffff0a000007n }],
    ["fe80::a:1", { value: (0xfe80n << 112n) | 0xa0001n }],
    ["a:b:c:d:e:f:1:2", { value: 0x000a000b000c000d000e000f00010002n }],
    ["::", { value: 0n }],
    ["10.9.8.7/12", { prefix: 0x0a000000n, length: 108 }],
    ["fe80::1 / 10", { prefix: 0xfe80n << 112n, length: 10 }],
    ["Face::Add", { kind: "name" }],
    ["map<E, bool>(E::A:1)", { entries: [{ key: { kind: "name" }, value: { value: 1n } }] }],
    ["(10.0.0.0/8, 11.0.0.0/8)", { elements: [{ length: 104 }, { length: 104 }] }],
    ["interval(1.5)", { nanoseconds: 1_500_000_000n }],
    ["time()", { kind: "defaultValue" }],
    [String.raw`"\xc3\xa9\U0001F600\"\xff"`, { value: 'é😀"\udcff' }],
    ['"\ufeffa\u00a0b\r\nc"', { value: "\ufeffa\u00a0b\nc" }],
    [String.raw`b"é\u00e9\x00"`, { value: Uint8Array.of(0xc3, 0xa9, 0xc3, 0xa9, 0) }],
    [String.raw`/a\/ #/`, { patterns: [{ text: String.raw`a\/ #` }] }],
  ])("%s", (text, value) => {
    expect(errorsOf(`module M\nx = ${text}`)).toEqual([]);
    expect(valueOf(text)).toMatchObject(value);
  });
});

describe("one mistake is one error, on its line", () => {
  test.each([
    ["x = 18446744073709551616", "does not fit in 64 bits"],
    ["x = -9223372036854775809", "does not fit in 64 bits"],
    ["x = time(99999999999)", "do not fit"],
    ["x = 1.2.3.256", "from 0 to 255"],
    ["x = 1:2:3:4::5:6:7:8", "more than eight groups"],
    ["x = 1.2.3.4/33", "from 0 to 32"],
    ["x = 5s", "interval(2.5)"],
    ["x = 1e9", "no exponents"],
    [String.raw`x = "\x4"`, "exactly 2 hexadecimal"],
    [String.raw`x = "\ud800"`, "not a Unicode character"],
    ['call f("open)', "no closing"],
    ["x = a + b", "no operators"],
    ["x = int.add a b c d", "at most three"],
    ["x = f (1,", "expected a value"],
    ["x = int.add flow.count 1", "struct.get"],
    ["flow.count = 1", "struct.set"],
    ["if (x) {\n        call f()\n    }", "expected a value"],
    ["local bool time", "reserved word"],
    ["local bool größe", "only ASCII"],
    ["local ref<map<bool>> m", "takes two types"],
    ["local int<8> n = int.add 1 2", "cannot be an instruction"],
    ["local n: bool", "type comes before"],
    ["global bool g", "top level"],
    ["void inner() {\n    }", "top level"],
    ["try {\n    }", "needs a `catch`"],
    ["catch {\n    }", "follows no `try`"],
    ["for x in items {\n    }", "expected `(`"],
    ["map.", "expected a name after"],
  ])("%s", (body, message) => {
    const errors = errorsOf(inRun(body));
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect(errors[0]).toMatch(/^3: /);
  });

  test.each([
    ["module Other", "one module only"],
    ["declare global bool plain", "with its module"],
    ['declare "Pascal" void f()', "calling convention"],
    ["type E = enum {}", "at least one label"],
    ["type S = struct { bool a bool b }", "expected `,` or `}`"],
    ["type S = struct {\n    bool a", "never closed"],
    ["void open() {\n    call f()", "never closed"],
    ["void bare {\n}", "expected `(`"],
    ["function run() {\n}", "result type"],
    ["const X = 5", "expected a type in front"],
  ])("%s", (item, message) => {
    const text = `module Main\n${item}\nvoid after_it() {\n}\n`;
    expect(errorsOf(text)).toEqual([expect.stringMatching(/^2: /)]);
    expect(errorsOf(text)[0]).toContain(message);
    expect(parseText(text).module.items.at(-1).name.text).toBe("after_it");
  });

  test("a missing quote does not spoil the strings after it", () => {
    expect(errorsOf(inRun('call f("a)\n    call f("b")\n    call f("c")'))).toEqual([
      expect.stringMatching(/^3: .*closing/),
    ]);
  });
});

describe("a quick fix mends", () => {
  test.each([
    inRun("call f(“hello”)"),
    inRun('call f("hello”)'),
    inRun("call f(b'hi')"),
    inRun("call f();"),
    inRun("call f(); call g()"),
    inRun("call f() // why"),
    inRun("Hilti::print(1)"),
    inRun("x = int.add a, b"),
    inRun("x = .5"),
    inRun("x = –5"),
    inRun("x = (1, 2,)"),
    inRun("x = (1, 2"),
    inRun("x = /ab"),
    inRun(String.raw`x = "\d"`),
    inRun("local int n"),
    inRun("bool done"),
    inRun("local ref<bytes> b &hoisst"),
    inRun("@top"),
    inRun("try {\n    } catch {\n    }"),
    "module Main;\n",
    "import Hilti\n",
    "module Main\nvoid run() { call f() }",
    "module Main\nlocal bool b",
    "module Main\nbool b = True",
    "module Main\n}",
    "module Main\ntype S = struct {\n    bool a\n    bool b\n}",
  ])("%j", (text) => {
    const { diagnostics } = parseText(text);
    expect(diagnostics).toHaveLength(1);
    const [{ span, text: inserted }] = diagnostics[0].fixes[0].edits;
    expect(errorsOf(text.slice(0, span.start) + inserted + text.slice(span.end))).toEqual([]);
  });
});

test("every faulty line is reported, and the rest stays in the tree", () => {
  const text = inRun("local bool a\n    x = map.get seen (a,\n    $$\n    local string b\n    call Hilti::");
  expect(errorsOf(text).map((error) => parseInt(error))).toEqual([4, 5, 7]);
  expect(printModule(parseText(text).module)).toContain(
    "    local bool a\n    x = map.get seen (a, ?)\n    local string b\n    call Hilti::\n}",
  );
});

test("a body that is left open reaches to the end of the file", () => {
  const text = "module Main\nvoid run() {\n    local bool a\n    ";
  expect(parseText(text).module.items[0].body.span.end).toBe(text.length);
});

test.each([
  ["module Foo {\nimport hilti;\nhilti::print(1);\n}", "today's Spicy"],
  ["module Foo\n{\nglobal x = 1;\n}", "today's Spicy"],
  ["module Foo;\npublic type Line = unit {\n  word: /[a-z]+/;\n};", "a Spicy grammar"],
  ['@load base/frameworks/notice\nevent zeek_init()\n\t{\n\tprint "up";\n\t}', "a Zeek script"],
])("another language gets one error: %j", (text, verdict) => {
  expect(errorsOf(text)).toEqual([expect.stringContaining(verdict)]);
});

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["no final line break", (text) => text.trimEnd()],
  ["tabs", (text) => text.replaceAll("    ", "\t")],
  ["no-break spaces", (text) => text.replaceAll(" ", "\u00a0")],
  ["comments and blank lines", (text) => text.replaceAll("\n", "  # note\n\n# more\n\n")],
])("pasted text with %s parses the same", (_, vary) => {
  const clean = GRAMMAR_TOUR.replace("two\nlines", "one").replace("+ /", "+/");
  const { module, diagnostics } = parseText(vary(clean));
  expect(diagnostics).toEqual([]);
  expect(shapeOf(module)).toBe(shapeOf(parseText(clean).module));
});

describe("limits", () => {
  test.each([
    ["tuples", (n) => `x = ${"(".repeat(n)}${")".repeat(n)}`],
    ["types", (n) => `global ${"tuple<".repeat(n)}bool${">".repeat(n)} g`],
    ["structs", (n) => `type T = ${"struct { ".repeat(n)}bool${" f }".repeat(n)}`],
    ["attributes", (n) => `x = ${"/a/ &default=".repeat(n)}1`],
    ["blocks", (n) => "for (x in y) {\n".repeat(n) + "}\n".repeat(n)],
  ])("%s nest up to the limit", (_, nest) => {
    expect(errorsOf(`module M\n${nest(MAX_NESTING - 1)}`)).toEqual([]);
    expect(errorsOf(`module M\n${nest(50_000)}`)).toEqual([expect.stringContaining(`at most ${MAX_NESTING} deep`)]);
  });

  test("a source that is too large is refused", () => {
    expect(errorsOf("#".repeat(MAX_SOURCE_LENGTH + 1))).toEqual([expect.stringContaining("too large")]);
  });

  test("endless errors are cut short", () => {
    const errors = errorsOf(`module M\n${"= =\n".repeat(5000)}`);
    expect(errors).toHaveLength(MAX_SYNTAX_ERRORS + 1);
    expect(errors.at(-1)).toContain("not listed");
  });
});

test("a file in a Markdown fence has an error for each fence, and no other", () => {
  const { module, diagnostics } = parseText("```hilti\nmodule Main\nvoid run() {\n}\n```\n");
  expect(diagnostics.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringContaining("code fence")));
  expect(module.name.text).toBe("Main");
});
