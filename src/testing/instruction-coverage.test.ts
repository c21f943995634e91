// Every mnemonic of the language is in the table, and some test program executes each of its overloads.
import { beforeAll, expect, test } from "vitest";
import { compileProgram } from "../compiler/compile.ts";
import { LIBRARY_FUNCTIONS } from "../instructions/library.ts";
import { exampleProgram } from "../instructions/record/example.ts";
import { MNEMONICS, overloadsOf } from "../instructions/table.ts";
import { Machine } from "../machine/machine.ts";
import { runSlice } from "../machine/run-to-end.ts";
import { MemoryHost } from "../runtime/memory-host.ts";
import { filesIn, SAMPLE_CAPTURES } from "./sample-files.ts";

/** The size of each family in classic HILTI. Those without a dot count under the empty name. */
// prettier-ignore
const FAMILY_SIZES = {
  "": 23, addr: 1, bitset: 3, bool: 3, bytes: 33, caddr: 1, channel: 5, classifier: 4, debug: 5, double: 15, enum: 2,
  exception: 1, file: 3, hook: 5, if: 1, int: 32, interval: 12, iosrc: 2, list: 11, map: 9, net: 4, overlay: 2,
  port: 1, profiler: 3, ref: 1, regexp: 7, return: 2, select: 1, set: 6, string: 9, struct: 5, thread: 4, time: 12,
  timer: 2, timer_mgr: 5, tuple: 2, union: 3, vector: 7, yield: 1,
};

/** Enough for a test program to get to all that it uses. */
const STEPS_WATCHED = 20_000;

/** By a null, a bad pattern, or a wildcard that is narrowed, before or after the instruction itself. */
const RAISED_BY_OPERANDS = ["NullReference", "PatternError", "TypeError"];

const records = [...MNEMONICS.flatMap((mnemonic) => overloadsOf(mnemonic)), ...LIBRARY_FUNCTIONS];

/** Steps through a program, and looks up each line that it executes in what the compiler chose there. */
function watch(source) {
  const { program, units } = compileProgram(["main.hlt"], {
    read: (path) => (path === "main.hlt" ? source : undefined),
  });
  if (!program) return [];
  const machine = new Machine(program, new MemoryHost(new Map(Object.entries(SAMPLE_CAPTURES))));
  const raisedByLine = new Map();
  machine.heap.observer = ({ kind, exception }) => {
    // Only what the machine itself raises has an explanation.
    if (kind === "thrown" && exception.explanation) raisedByLine.get(exception.origin.line)?.add(exception.type.name);
  };
  for (let over = runSlice(machine, 0); !over && machine.steps < STEPS_WATCHED; over = runSlice(machine, 1)) {
    const { line } = machine.frame.op;
    raisedByLine.set(line, raisedByLine.get(line) ?? new Set());
  }
  const { uses, file } = units[0].analysis();
  return Array.from(raisedByLine, ([line, raised]) => ({
    executed: uses
      .filter(({ span }) => file.positionAt(span.start).line === line)
      .map(({ instruction }) => instruction),
    raised: [...raised].map((name) => name.replace("Hilti::", "")),
  }));
}

let watchedLines;

beforeAll(() => {
  const examples = records.flatMap(({ example }) => (example ? [exampleProgram(example)] : []));
  const programs = Object.values(filesIn("tests/programs", ".hlt")).map((bytes) => new TextDecoder().decode(bytes));
  watchedLines = [...new Set(examples), ...programs].flatMap(watch);
}, 120_000);

test("the table has all 248 mnemonics", () => {
  const sizes = {};
  for (const mnemonic of MNEMONICS) {
    const family = mnemonic.includes(".") ? mnemonic.split(".")[0] : "";
    sizes[family] = (sizes[family] ?? 0) + 1;
  }
  expect(sizes).toEqual(FAMILY_SIZES);
  expect(MNEMONICS).toHaveLength(248);
});

test("no two records share an id, and each has a doc", () => {
  expect(new Set(records.map(({ id }) => id)).size).toBe(records.length);
  expect(records.filter(({ doc }) => !/\.$/.test(doc)).map(({ id }) => id)).toEqual([]);
});

test("every overload is executed by an example or a test program", () => {
  const executed = new Set(watchedLines.flatMap((line) => line.executed));
  expect(records.filter((record) => !executed.has(record)).map(({ id }) => id)).toEqual([]);
});

test("a record lists what it is seen to raise", () => {
  const raising = watchedLines.filter(({ executed, raised }) => executed.length > 0 && raised.length > 0);
  const unlisted = raising.flatMap(({ executed, raised }) => {
    const listed = [...RAISED_BY_OPERANDS, ...executed.flatMap(({ raises = [] }) => raises)];
    return raised.filter((name) => !listed.includes(name)).map((name) => `${executed.at(-1).id} raises ${name}`);
  });
  expect(raising.length).toBeGreaterThan(50);
  expect(unlisted).toEqual([]);
});
