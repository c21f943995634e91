import { describe, expect, test } from "vitest";
import { tokenize } from "../../syntax/lexer.ts";
import { queryAt } from "../../testing/editor-queries.ts";
import { applyEdits } from "../project.ts";
import { referenceEntries } from "../reference.ts";
import { signatureHelp } from "../signature-help.ts";
import { complete } from "./complete.ts";

const UTIL = `module Util
export twice
int<64> twice(int<64> n) {
    return.result n
}
void secret() {
}
`;

const program = (line, top = "") => `module Main
import Hilti
type Color = enum { Red, Green }
type Flow = struct { addr host, int<64> packets }
global ref<map<addr, int<64>>> seen
${top}
# Says hello.
void greet(string who, Color color = Color::Red) {
}
void run() {
    local int<64> count
    local int<8> small
    local addr host
    local string name
    local bool done
    local ref<Flow> flow
    local ref<set<addr>> hosts
@again:
    ${line}
@out:
    return.void
}
`;

const query = (line, top) => queryAt({ "main.hlt": program(line, top), "util.hlt": UTIL });
const items = (line, top) => complete(query(line, top)).items;
const labels = (line, top) => items(line, top).map(({ label }) => label);
const atTop = (top) => labels("", top);

describe.each([
  ["a sound file", ""],
  ["a file with errors", 'global int<64> = \nglobal Nope x\nvoid broken( {\n  y = 1 + "\n}'],
])("in %s", (_, top) => {
  test.each([
    ["map.insert ‸", ["seen"]],
    ["map.insert seen ‸", ["host"]],
    ["map.insert seen h‸ 1", ["host"]],
    ["map.insert seen host ‸", ["count"]],
    ["map.insert seen host 1 ‸", []],
    ["set.insert ‸", ["hosts"]],
    ["small = int.add ‸", ["small"]],
    ["done = int.eq count ‸", ["count"]],
    ["jump ‸", ["@again", "@out"]],
    ["if.else done @again @‸", ["@again", "@out"]],
    ["switch count @out ((1, ‸", ["@again", "@out"]],
    ["call greet(‸", ["name"]],
    ["call greet(name, ‸)", ["Color::Red", "Color::Green"]],
    ["call greet(name, Color::‸)", ["Color::Red", "Color::Green"]],
    [
      "map.timeout seen ‸",
      ["Hilti::ExpireStrategy::Create", "Hilti::ExpireStrategy::Access", "Expire::Create", "Expire::Access"],
    ],
    ["count = struct.get flow ‸", ['"host"', '"packets"']],
    ['count = struct.get flow "‸"', ['"host"', '"packets"']],
    ['count = struct.get flow "pa‸', ['"host"', '"packets"']],
    ['struct.set flow "host" ‸', ["host"]],
    ["flow = (‸, 1)", ["host"]],
    ["hosts = set<addr>(‸)", ["host"]],
    ["hosts = new ‸", ["set<addr>"]],
    ["flow = new ‸", ["Flow"]],
    ["local string other = ‸", ["name", "other"]],
    ["for ( x in ‸ ) {\n}", ["hosts", "seen"]],
    ["local int<64> ‸", []],
    ['call Hilti::print("a‸")', []],
    ['count = struct.get flow "host"‸', []],
    ["count = 1‸", []],
    ["# map.‸", []],
  ])("%s", (line, expected) => {
    expect(labels(line, top).toSorted()).toEqual(expected.toSorted());
  });
});

test("a line starts with a mnemonic, a keyword or a target", () => {
  const offered = labels("ma‸");
  expect(offered).toEqual(expect.arrayContaining(["map.insert", "local", "try", "count", "seen"]));
  expect(offered).not.toContain("greet");
  expect(offered.indexOf("map.insert")).toBeLessThan(offered.indexOf("map.get"));
});

test("behind a target come the values that fit it and the mnemonics that give one", () => {
  const offered = labels("name = ‸");
  expect(offered).toEqual(expect.arrayContaining(["name", "string.concat", "map.get"]));
  expect(offered.filter((label) => ["count", "map.insert", "jump"].includes(label))).toEqual([]);
  expect(offered.indexOf("string.concat")).toBeLessThan(offered.indexOf("bool.and"));
});

test("an item replaces the whole dotted or qualified word", () => {
  for (const [line, word] of [
    ["map.in‸se", "map.inse"],
    ["call Hilti::‸", "Hilti::"],
    ['count = struct.get flow "p‸ # note', '"p'],
  ]) {
    const asked = query(line);
    const { start, end } = complete(asked).span;
    expect(asked.sources.get("main.hlt").slice(start, end)).toBe(word);
  }
});

test("a name from a module that is not imported brings its import along", () => {
  const asked = query("count = call ‸");
  const offered = complete(asked).items;
  const { importEdit, snippet } = offered.find(({ label }) => label === "Util::twice");
  expect(snippet).toBe("Util::twice($1)");
  expect(applyEdits(asked.sources, [{ file: "main.hlt", ...importEdit }]).get("main.hlt")).toContain(
    "import Hilti\nimport Util\n",
  );
  expect(offered.find(({ label }) => label === "Hilti::fmt").importEdit).toBeUndefined();
  expect(offered.map(({ label }) => label)).not.toContain("Util::secret");
  expect(atTop("import ‸")).toEqual(["IP", "Util"]);
});

test("types are offered where one is due", () => {
  for (const offered of [
    labels("local ‸"),
    atTop("type T = struct {\n addr a,\n ‸\n}"),
    atTop("void f(bool b, ‸) {\n}"),
    atTop("global ref<map<addr, ‸"),
  ]) {
    expect(offered).toEqual(expect.arrayContaining(["int", "Color", "ref<Flow>", "ref<map>"]));
    expect(offered.filter((label) => ["Flow", "map", "count"].includes(label))).toEqual([]);
  }
  expect(labels("local ref<‸")).toEqual(expect.arrayContaining(["Flow", "map", "Hilti::IndexError"]));
  expect(labels("local ref<‸")).not.toContain("Color");
  expect(atTop("type T = ‸")).toContain("struct");
  expect(atTop("gl‸")).toEqual(expect.arrayContaining(["global", "import", "void"]));
  expect(atTop("hook void h() &‸ {\n}")).toContain("&priority");
});

test("a mnemonic is summed up in general, unless the target leaves one form", () => {
  const item = (line, label) => items(line).find((offered) => offered.label === label);
  expect(item("done = equ‸", "equal")).toMatchObject({ detail: "20 forms", doc: "True if two values are the same." });
  expect(item("count = ne‸", "new").doc).toContain("Makes an object");
  expect(item("hosts = ne‸", "new").doc).toContain("Makes an empty set");
});

test("a new label can be one that is jumped to already", () => {
  expect(labels("jump @later\n@‸")).toEqual(["@later"]);
});

test("each name that an example hands to its instruction is among those offered there", () => {
  const instructions = referenceEntries().filter(({ family }) => family !== "language");
  const missed = instructions.flatMap(({ name, example }) => {
    const tokens = tokenize(example);
    const from = tokens.findIndex(({ text }) => text === name);
    const to = tokens.findIndex(({ kind }, index) => index > from && kind === "newline");
    return tokens
      .slice(from, to)
      .filter(({ kind, text }) => text === name || ["name", "qualified", "label"].includes(kind))
      .filter(({ text, end }) => {
        const offered = complete({ sources: new Map([["main.hlt", example]]), file: "main.hlt", offset: end }).items;
        return !offered.some(({ label }) => label === text);
      })
      .map(({ text }) => `${text} in ${example.slice(tokens[from].start, tokens[to].start)}`);
  });
  expect(missed).toEqual([]);
});

describe("signature help", () => {
  function active(line) {
    const help = signatureHelp(query(line));
    const shown = help?.signatures[help.activeSignature];
    return shown && [shown.signature, shown.signature.slice(...shown.parts[help.activePart])];
  }

  test("follows the operands", () => {
    expect(active("map.insert ‸")).toEqual(["map.insert ref<map<K, V>> K V", "ref<map<K, V>>"]);
    expect(active("map.insert seen 10.0.0.1‸")[1]).toBe("K");
    expect(active("map.insert nonsense host ‸")[1]).toBe("V");
    expect(active("map.insert seen host 1 ‸")).toBeUndefined();
    expect(active("map.ins‸")).toBeUndefined();
  });

  test("picks the overload that suits", () => {
    expect(active("hosts = new set<addr> ‸")[0]).toContain("new set<");
    expect(active("hosts = new ‸")[0]).toContain("new set<");
    expect(active("done = equal name‸")[0]).toBe("bool = equal string string");
    expect(active("done = equal host‸ host")[0]).toBe("bool = equal addr addr");
    const manager = (line) => active(`local ref<timer_mgr> mgr\n${line}`)?.[0];
    expect(manager("mgr = new tim‸")).toBe("ref<timer_mgr> = new timer_mgr");
    expect(manager("mgr = new timer_mgr‸")).toBe("ref<timer_mgr> = new timer_mgr");
    expect(manager("mgr = new timer_mgr ‸")).toBeUndefined();
  });

  test("shows a callee's parameters and comment", () => {
    expect(active('call greet("a, b", ‸')).toEqual([
      "void greet(string who, Color color = Color::Red)",
      "Color color = Color::Red",
    ]);
    expect(signatureHelp(query("call greet(‸)")).signatures[0].comment).toBe("Says hello.");
    expect(active("call Hilti::print((1, ‸))")[1]).toBe("any obj");
  });
});
