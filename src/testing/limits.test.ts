// The limits of a run, and the table of all limits. The other limits are tested beside their code.
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { MAX_FILE_SIZE } from "../playground/files/disk-files.ts";
import { MAX_UNPACKED_LINK } from "../playground/sharing/packing.ts";
import { MAX_CAPTURE_SIZE } from "../runtime/capture/capture.ts";
import { DEFAULT_LIMITS } from "../runtime/limits.ts";
import { PATTERN_LIMITS } from "../runtime/regexp/syntax.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH, MAX_SYNTAX_ERRORS } from "../syntax/limits.ts";
import { runSource } from "./run-source.ts";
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
  const { exit, stderr } = runSource(endless(lines), { limits, maxSteps: 5_000_000 });
  expect(stderr).toMatch(new RegExp(`^hilti: limit: more than \\d+ ${subject}.*\\(from main.hlt:\\d+\\)\n$`));
  expect(exit).toBe(3);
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

test.each([
  ["Characters in a source file", MAX_SOURCE_LENGTH],
  ["Nesting of types", MAX_NESTING],
  ["Syntax errors", MAX_SYNTAX_ERRORS],
  ["Nested calls", DEFAULT_LIMITS.callDepth],
  ["Virtual threads", DEFAULT_LIMITS.threads],
  ["Jobs", DEFAULT_LIMITS.queuedJobs],
  ["Elements", DEFAULT_LIMITS.elements],
  ["Characters or bytes", DEFAULT_LIMITS.length],
  ["Characters of a pattern", PATTERN_LIMITS.size],
  ["Nesting in a pattern", PATTERN_LIMITS.nesting],
  ["Patterns", PATTERN_LIMITS.patterns],
  ["A capture", `${MAX_CAPTURE_SIZE / 1024 ** 3} GiB`],
  ["A file opened", `${MAX_FILE_SIZE / 1024 ** 2} MiB`],
  ["A link", `${MAX_UNPACKED_LINK / 1024 ** 2} MiB`],
])("docs/limits.md has the figure for: %s", (subject, figure) => {
  const rows = readFileSync(path.join(ROOT, "docs/limits.md"), "utf8").split("\n");
  const cells = rows.find((row) => row.startsWith(`| ${subject}`)).split("|");
  expect(cells[2].trim()).toBe(figure.toLocaleString("en-US"));
});
