// Nothing that walks a value may use the JavaScript stack for it, or loop on a cycle.
import { expect, test } from "vitest";
import { exampleProgram } from "../instructions/record/example.ts";
import { runSource } from "./run-source.ts";

/** Far beyond the stack in any case. The long mode of the property tests makes it a million. */
const LENGTH = process.env.FUZZ_RUNS ? 1_000_000 : 50_000;

const DECLARATIONS = `
type Node = struct { ref<Node> next }

# The last node leads back to the first if the chain is to be a ring.
ref<Node> chain(int<64> length, bool ring) {
    local ref<Node> last = ()
    local ref<Node> first
    first = last
@grow:
    length = decr length
    if.else length @link @close
@link:
    first = (first)
    jump @grow
@close:
    if.else ring @tie @done
@tie:
    struct.set last "next" first
@done:
    return.result first
}`;

function printedBy(body) {
  const locals = "local ref<Node> a\nlocal ref<Node> b\nlocal int<64> n\nlocal bool ok";
  const { stdout, stderr } = runSource(exampleProgram(`${DECLARATIONS}\n---\n${locals}\n${body}`));
  expect(stderr).toBe("");
  return stdout;
}

test("a long ring of structs is copied, and its copy is an equal key", () => {
  const printed = printedBy(`
    local ref<set<ref<Node>>> keys = set<ref<Node>>()
    a = call chain(${LENGTH}, True)
    b = clone a
    set.insert keys a
    ok = equal a b
    call Hilti::print(ok)
    ok = set.exists keys b
    call Hilti::print(ok)`);
  expect(printed).toBe("False\nTrue\n");
});

test("keys that differ only at the far end of a chain are different keys", () => {
  const printed = printedBy(`
    local ref<set<ref<Node>>> keys = set<ref<Node>>()
    a = call chain(${LENGTH}, False)
    b = struct.get a "next"
    set.insert keys a
    ok = set.exists keys b
    call Hilti::print(ok)`);
  expect(printed).toBe("False\n");
});

test("a long ring of structs is printed once round", () => {
  const printed = printedBy(`a = call chain(${LENGTH}, True)\ncall Hilti::print(a)`);
  // Compared here, since a failing matcher would try to show the difference.
  expect(printed === `${"<next=".repeat(LENGTH)}[...recursion...]${">".repeat(LENGTH)}\n`).toBe(true);
});

test("the hash of a long chain of structs takes in every one", () => {
  let hash = 8589935681n;
  for (let links = 1; links < LENGTH; links++) hash = BigInt.asIntN(64, hash * 2654435761n);
  expect(printedBy(`a = call chain(${LENGTH}, False)\nn = hash a\ncall Hilti::print(n)`)).toBe(`${hash}\n`);
});

test("a struct that the hash meets inside itself counts as null", () => {
  expect(printedBy("a = call chain(3, True)\nn = hash a\ncall Hilti::print(n)")).toBe("0\n");
});

test("a chain that runs through every kind of container crosses a channel and is printed", () => {
  const rounds = LENGTH / 10;
  const source = exampleProgram(`
    type Link = struct { ref<list<ref<vector<ref<map<bool, tuple<ref<set<ref<Link>>>>>>>>>> next }\n---
    local ref<channel<ref<Link>>> queue
    local ref<Link> link = ()
    local int<64> left = ${rounds}
    local ref<map<bool, tuple<ref<set<ref<Link>>>>>> table
@grow:
    table = map<bool, tuple<ref<set<ref<Link>>>>>(True: (set<ref<Link>>(link)))
    link = (list<ref<vector<ref<map<bool, tuple<ref<set<ref<Link>>>>>>>>>(vector<ref<map<bool, tuple<ref<set<ref<Link>>>>>>>(table)))
    left = decr left
    if.else left @grow @send
@send:
    queue = new channel<ref<Link>>
    channel.write queue link
    link = channel.read queue
    call Hilti::print(link)`);
  const { stdout, stderr } = runSource(source);
  expect(stderr).toBe("");
  expect(stdout === `${"<next=[[0: { True: ({ ".repeat(rounds)}<next=(not set)>${" }) }]]>".repeat(rounds)}\n`).toBe(
    true,
  );
});
