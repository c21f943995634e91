// The engines and the schedule search trust what a record says of its behaviour. Here the behaviours are watched.
import { expect, test } from "vitest";
import { compile } from "../compiler/compile.ts";
import { LIBRARY_FUNCTIONS } from "../instructions/library.ts";
import { exampleProgram } from "../instructions/record/example.ts";
import { behaviourAt } from "../instructions/record/instruction.ts";
import { MNEMONICS, overloadsOf } from "../instructions/table.ts";
import { Machine } from "../machine/machine.ts";
import { runToEnd } from "../machine/run-to-end.ts";
import { link } from "../program/link.ts";
import { Channel } from "../runtime/channel.ts";
import { PENDING } from "../runtime/environment.ts";
import { Fault } from "../runtime/exception.ts";
import { MemoryHost } from "../runtime/memory-host.ts";
import { filesIn, SAMPLE_CAPTURES } from "./sample-files.ts";

const RECORDS = [...MNEMONICS.flatMap((mnemonic) => overloadsOf(mnemonic)), ...LIBRARY_FUNCTIONS];
const PROGRAMS = [
  ...RECORDS.flatMap(({ example }) => (example ? exampleProgram(example) : [])),
  ...Object.values(filesIn("tests/programs", ".hlt"))
    .map((bytes) => new TextDecoder().decode(bytes))
    .filter((source) => !source.includes("# error:")),
];

const MARK_OF_MEMBER = {
  steps: "introspects",
  location: "introspects",
  disabledHookGroups: "shares",
  raiseGlobalTime: "shares",
  schedule: "shares",
  yield: "shares",
  sleep: "shares",
  waitForThreads: "shares",
  abort: "shares",
};
const HOST_EFFECTS = ["write", "debug", "readFile", "openFile", "writeFile", "closeFile"];

/** For each record that ran: the marks that it needed, and the exceptions that it raised. */
const seen = new Map();
let running;

function spyOn(target, markOf) {
  return new Proxy(target, {
    get(_, member) {
      if (markOf(member)) running?.add(markOf(member));
      return typeof target[member] === "function" ? target[member].bind(target) : target[member];
    },
  });
}

function watched(record) {
  const bind = (site) => {
    const behaviour = behaviourAt(record, site);
    return (...args) => {
      if (!seen.has(record)) seen.set(record, new Set());
      running = seen.get(record);
      const machine = spyOn(args.pop(), (member) => MARK_OF_MEMBER[member]);
      if (args[0] instanceof Channel && record.name.startsWith("channel.")) running.add("shares");
      try {
        const result = behaviour(...args, machine);
        if (result === PENDING) running.add("suspends");
        return result;
      } catch (thrown) {
        if (thrown instanceof Fault) running.add(thrown.type.name.replace("Hilti::", ""));
        throw thrown;
      } finally {
        running = undefined;
      }
    };
  };
  return { ...record, run: undefined, inline: undefined, bind };
}

function withSpies(node) {
  if (Array.isArray(node)) return node.map(withSpies);
  if (node?.kind === "apply")
    return { ...node, instruction: watched(node.instruction), operands: withSpies(node.operands) };
  if (node?.constructor !== Object || Object.isFrozen(node)) return node;
  return Object.fromEntries(Object.entries(node).map(([key, part]) => [key, withSpies(part)]));
}

test("what a behaviour does is marked on its record, and no mark is idle", () => {
  for (const source of PROGRAMS) {
    const { modules } = compile(["main.hlt"], { read: (path) => (path === "main.hlt" ? source : undefined) });
    const { program } = modules ? link(withSpies(modules)) : {};
    const host = spyOn(new MemoryHost(new Map(Object.entries(SAMPLE_CAPTURES))), (member) =>
      HOST_EFFECTS.includes(member) ? "shares" : undefined,
    );
    if (program) runToEnd(new Machine(program, host), { maxSteps: 100_000 });
  }

  const unmarked = [...seen].flatMap(([record, needs]) =>
    [...needs]
      .filter((need) => !record[need] && !record.raises?.includes(need) && need !== "NullReference")
      .map((need) => `${record.id}: ${need}`),
  );
  const idle = RECORDS.filter(({ lowering }) => !lowering).flatMap((record) =>
    ["suspends", "shares"]
      .filter((mark) => record[mark] && !seen.get(record)?.has(mark))
      .map((mark) => `${record.id}: ${mark}`),
  );
  expect({ unmarked, idle }).toEqual({ unmarked: [], idle: [] });
});
