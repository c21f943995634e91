// The limits of a run, and the table of all limits. The other limits are tested beside their code.
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { DEBUGGER_LIMITS } from "../debugger/project.ts";
import {
  KEPT_LINE_LENGTH,
  KEPT_LINES,
  MAX_WRITTEN_BYTES,
  RecordedHost,
  Surroundings,
} from "../debugger/recorded-host.ts";
import { MAX_FILE_SIZE } from "../playground/files/disk-files.ts";
import { MAX_UNPACKED_LINK } from "../playground/sharing/packing.ts";
import { MAX_CAPTURE_SIZE } from "../runtime/capture/capture.ts";
import { DEFAULT_LIMITS, LimitReached } from "../runtime/limits.ts";
import { PATTERN_LIMITS } from "../runtime/regexp/syntax.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH, MAX_SYNTAX_ERRORS } from "../syntax/limits.ts";
import { ENGINES, runSource } from "./run-source.ts";
import { ROOT } from "./sample-files.ts";

const LOCALS = `
local int<64> n
local string text = "text"
local ref<bytes> data = b"d a t a"
local ref<vector<ref<bytes>>> pieces = vector<ref<bytes>>()
local ref<list<string>> texts = list<string>()
local ref<set<int<64>>> numbers = set<int<64>>()
local ref<map<int<64>, bool>> table = map<int<64>, bool>()
local ref<channel<int<64>>> queue
queue = new channel<int<64>>`;

/** Repeats the lines for ever, inside a `try` that must not get to see the limit. */
const endless = (lines) => `module Main
import Hilti
void idle() {
}
void run() {${LOCALS}
try {
@again:
n = incr n
${lines}
jump @again
}
catch {
}
}`;

function expectRefusal(lines, subject, limits) {
  for (const engine of ENGINES) {
    const { exit, stderr } = runSource(endless(lines), { engine, limits, maxSteps: 5_000_000 });
    expect(stderr).toMatch(new RegExp(`^hilti: limit: more than \\d+ ${subject}.*\\(from main.hlt:\\d+\\)\n$`));
    expect(exit).toBe(3);
  }
}

describe("a run stops at a limit", () => {
  test.each([
    ["callDepth", "nested calls", "call run()"],
    ["threads", "virtual threads", "thread.schedule idle() n"],
    ["queuedJobs", "queued jobs", "thread.schedule idle() 1"],
    ["elements", "elements", "vector.push_back pieces data"],
    ["elements", "elements", "list.push_back texts text"],
    ["elements", "elements", "list.push_front texts text\nlist.append texts texts"],
    ["elements", "elements", "set.insert numbers n"],
    ["elements", "elements", "map.insert table n True"],
    ["elements", "elements", "channel.write queue n"],
    ["elements", "elements", 'bytes.append data data\npieces = bytes.split data b""'],
    ["length", "characters", "text = string.concat text text"],
    ["length", "characters", 'text = call Hilti::fmt("%s%s", (text, text))'],
    ["length", "characters", "list.push_back texts text\ntext = string.join text texts"],
    ["length", "characters", "list.push_back texts text\ndata = bytes.join data texts"],
    ["length", "characters", "bytes.append data data"],
    ["length", "characters", "data = bytes.concat data data"],
    ["length", "characters", "data = pack data Hilti::Packed::BytesDelim data"],
  ])("of %s, told as %s: %j", (limit, subject, lines) => expectRefusal(lines, subject, { [limit]: 100 }));

  test("by default too, when it asks for something huge at once", () => {
    expectRefusal("vector.set pieces 1000000000000 data", "elements");
    expectRefusal("text = string.concat text text", "characters");
  });
});

describe("declarations that multiply are refused", () => {
  const chain = (first, next) =>
    `module Chain\ntype T0 = ${first}\n${Array.from({ length: 300 }, (_, n) => `type T${n + 1} = ${next(`T${n}`)}`).join("\n")}`;

  test.each([
    ["200 levels deep", chain("bool", (last) => `tuple<${last}>`)],
    ["100000 parts", chain("bool", (last) => `tuple<${last}, ${last}>`)],
    [
      "makes structs",
      chain("struct {}", (last) => `struct { ref<${last}> a &default=(), ref<${last}> b &default=() }`),
    ],
  ])("with: %s", (message, source) => {
    expect(runSource(source)).toMatchObject({ exit: 2, stderr: expect.stringContaining(message) });
  });
});

test("the debugger's files are bounded together", () => {
  const host = new RecordedHost(new Surroundings(new Map()), undefined);
  host.writeFile("a", Uint8Array.of(1));
  expect(() => host.writeFile("b", new Uint8Array(MAX_WRITTEN_BYTES))).toThrow(LimitReached);
  expect(host.written).toEqual(new Map([["a", "\x01"]]));
});

const ofRun = (limit) => [DEFAULT_LIMITS[limit], DEBUGGER_LIMITS[limit]];
const mebibytes = (bytes) => `${bytes / 1024 ** 2} MiB`;

test.each([
  ["Characters in a source file", [MAX_SOURCE_LENGTH, "same"]],
  ["Nesting of types", [MAX_NESTING, "same"]],
  ["Syntax errors", [MAX_SYNTAX_ERRORS, "same"]],
  ["Nested calls", ofRun("callDepth")],
  ["Virtual threads", ofRun("threads")],
  ["Jobs", ofRun("queuedJobs")],
  ["Elements", ofRun("elements")],
  ["Characters or bytes", ofRun("length")],
  ["Written files", ["none", mebibytes(MAX_WRITTEN_BYTES)]],
  ["Lines of output", ["", KEPT_LINES]],
  ["Characters kept", ["", KEPT_LINE_LENGTH]],
  ["Characters of a pattern", [PATTERN_LIMITS.size, "same"]],
  ["Nesting in a pattern", [PATTERN_LIMITS.nesting, "same"]],
  ["Patterns", [PATTERN_LIMITS.patterns, "same"]],
  ["A capture", [`${MAX_CAPTURE_SIZE / 1024 ** 3} GiB`, "same"]],
  ["A file opened", ["", mebibytes(MAX_FILE_SIZE)]],
  ["A link", ["", mebibytes(MAX_UNPACKED_LINK)]],
])("docs/limits.md has the figures for: %s", (subject, figures) => {
  const rows = readFileSync(path.join(ROOT, "docs/limits.md"), "utf8").split("\n");
  const cells = rows.find((row) => row.startsWith(`| ${subject}`)).split("|");
  expect(cells.slice(2, 4).map((cell) => cell.trim())).toEqual(figures.map((figure) => figure.toLocaleString("en-US")));
});
