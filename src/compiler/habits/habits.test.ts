// Lines as a C, Python or JavaScript programmer would write them, wherever in the compiler they are answered.
import { expect, test } from "vitest";
import { applyEdits } from "../../language/project.ts";
import { referenceEntries } from "../../language/reference.ts";
import { runSource } from "../../testing/run-source.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { GRAMMAR_TOUR } from "../../testing/syntax.ts";
import { compile } from "../compile.ts";
import { adviceOn } from "./explain.ts";
import { FaultyLine } from "./line.ts";

const program = (body, items = "") => `module Main
import Hilti
type Point = struct { int<64> x, int<64> y }
global ref<map<addr, int<64>>> counts
int<64> twice(int<64> k) {
    return.result k
}
${items}
void run() {
    local int<64> n
    local double d
    local addr a
    local bool over
    local string s
    local ref<vector<int<64>>> v
    local ref<timer_mgr> mgr
    local ref<Point> p
    ${body}
}
`;

const compiled = (text) => compile(["main.hlt"], { read: (path) => (path === "main.hlt" ? text : undefined) });
const messagesOf = (text) => compiled(text).diagnostics.map(({ message }) => message);

test.each([
  ["counts = new map<addr, int<64>>()", "drop the `()`", "counts = new map<addr, int<64>>"],
  ["mgr = new timer_mgr();", "drop the `()`", "mgr = new timer_mgr;"],
  ["p = new Point()  # why", "drop the `()`", "p = new Point  # why"],
  ["local ref<set<addr>> m = new set<addr>", "write `set<addr>()`", "local ref<set<addr>> m = set<addr>()"],
  ["jump @allow\nallow:", "a label is written `@allow:`", "jump @allow\n@allow:"],
  ["again: n = incr n", "a label is written `@again:`", "@again: n = incr n"],
  ["@again:\njump again", "did you mean `@again`?", "@again:\njump @again"],
  ["map.insert(counts, a, n)", "takes no parentheses or commas", "map.insert counts a n"],
  ["n = incr (n)", "takes no parentheses or commas", "n = incr n"],
  ["timer_mgr.advance mgr time(1)", "in the wrong order", "timer_mgr.advance time(1) mgr"],
  ["map.insert a n counts", "in the wrong order", "map.insert counts a n"],
  ["n = counts[10.0.0.1]", "no `[]`", "n = map.get counts 10.0.0.1"],
  ["counts[a] = 1", "no `[]`", "map.insert counts a 1"],
  ["v[0] = n", "no `[]`", "vector.set v 0 n"],
  ['call Hilti::print("DENY ", a)', "print a tuple", 'call Hilti::print(("DENY ", a))'],
  ['call Hilti::print("n is", n)', "print a tuple", 'call Hilti::print(("n is", n))'],
  ["call Hilti::print(n, over, a)", "print a tuple", "call Hilti::print((n, over, a))"],
  ["n++", "no operators", "n = incr n"],
  ["n -= 2", "no operators", "n = int.sub n 2"],
  ["n = n+1", "no operators", "n = int.add n 1"],
  ["n = n / 2", "no operators", "n = int.div n 2"],
  ["d = 2.0 * d", "no operators", "d = double.mul 2.0 d"],
  ['s = s + "a # [b]"', "no operators", 's = string.concat s "a # [b]"'],
  ["over = n >= 3", "no operators", "over = int.sgeq n 3"],
  ["over = a === 10.0.0.1", "no operators", "over = equal a 10.0.0.1"],
  ["over = over && True", "no operators", "over = bool.and over True"],
  ["over = !over", "no operators", "over = bool.not over"],
  ["over = a in counts", "no operators", "over = map.exists counts a"],
  ["over = not over", "did you mean", "over = bool.not over"],
  ["n = add n 1", "did you mean", "n = int.add n 1"],
  ["over = int.gte n 3", "did you mean", "over = int.sgeq n 3"],
  ["v.push(1)", "a dot cannot follow a variable", "vector.push_back v 1"],
  ["n = v.length", "a dot cannot follow a variable", "n = vector.size v"],
  ["n = p.x", "a dot cannot follow a variable", 'n = struct.get p "x"'],
])("%j is told %j, and mended", (written, message, mended) => {
  const { diagnostics } = compiled(program(written));
  expect(diagnostics.map((found) => found.message)).toEqual([expect.stringContaining(message)]);
  const edits = diagnostics[0].fixes[0].edits.map((edit) => ({ ...edit, file: "main.hlt" }));
  expect(applyEdits(new Map([["main.hlt", program(written)]]), edits).get("main.hlt")).toBe(program(mended));
  expect(messagesOf(program(mended.replace(/;$/, "")))).toEqual([]);
});

test.each([
  ["if over {\n}", "no `if` blocks; branch to labels"],
  ["if (n >= 3) {\n}", "`ok = int.sgeq n 3` and then `if.else ok @yes @no`"],
  ["elif d < 1.5:", "`ok = double.lt d 1.5`"],
  ["switch (n) {\n}", "no `switch` blocks"],
  ["while (n != 10) {\n}", "no `while` loops; jump back to a label, as in `ok = unequal n 10`"],
  ["for (int i = 0; i < 10; i++) {\n}", "no counting `for` loops"],
  ["for i in range(10):", "no counting `for` loops"],
  ["for (let x of v) {\n}", "`for ( x in items ) {`"],
  ["try {\n}\ncatch (e) {\n}", "`catch ( ref<Hilti::IndexError> e )"],
  ["call Hilti::print(twice(1))", "calls do not nest; first write `x = call twice(...)`"],
  ["n = call twice(call twice(1))", "calls do not nest"],
  ["n = int.add n twice(2)", "calls do not nest"],
  ["call Hilti::print(v[0])", "`x = vector.get v 0`"],
  ["counts[a] += 1", "`map.insert counts a x`"],
  ["call Hilti::print(n * 2)", "`x = int.mul n 2`"],
  ["map.insert(counts, a, d)", "takes no parentheses or commas"],
  ["n = over ? 1 : 2", "`x = select condition a b`"],
  ["v = [1, 2]", "`vector<int<64>>(1, 2)`"],
  ["p = Point(1, 2)", "`new Point`, or a tuple"],
  ['s = f"n is {n}"', "Hilti::fmt"],
  ["s = `n is ${n}`", "Hilti::fmt"],
  ["let x = 5;", "`local int<64> n = 0`"],
  ["total = 5", "declare it first"],
  ["local bool b, c", "on a line of its own"],
  ["console.log(n)", "`call Hilti::print(...)`"],
  ["n = len(s)", "`string.length`"],
  ["break", "`jump @__LOOP_END`"],
  ["n = incr s", "the reference lists its 7 forms"],
])("%j is told %j", (written, message) => {
  expect(messagesOf(program(written))).toEqual([expect.stringContaining(message)]);
});

test.each([
  ["def f(x):", "starts with its result type"],
  ["class Flow {\n}", "`type Flow = struct { ... }`"],
  ["var x = 5", "`global int<64> n = 0`"],
  ["void f(x) {\n}", "a parameter has a type and a name"],
])("at the top level, %j is told %j", (written, message) => {
  expect(messagesOf(program("", written))).toEqual([expect.stringContaining(message)]);
});

test("a number as the second argument of print stays legal", () => {
  expect(runSource(program('call Hilti::print("a", n)'))).toMatchObject({ stdout: "a", exit: 0 });
});

test("no sound line looks like a habit, so another mistake on it keeps its own message", () => {
  const examples = Object.values(filesIn("examples", ".hlt")).map((bytes) => new TextDecoder().decode(bytes));
  const mistaken = [GRAMMAR_TOUR, ...examples, ...referenceEntries().map(({ example }) => example)].flatMap((text) => {
    const analysis = compiled(text).units[0].analysis();
    return text.split("\n").filter((_, index) => adviceOn(new FaultyLine(analysis, index + 1)));
  });
  expect(mistaken).toEqual([]);
});
