import { describe, expect, test } from "vitest";
import { Checkpoint } from "../machine/checkpoint.ts";
import { interpreterFor } from "../machine/interpreter.ts";
import { Machine } from "../machine/machine.ts";
import { MemoryHost } from "../runtime/memory-host.ts";
import { outcomeOf } from "../testing/compare-engines.ts";
import { machineState } from "../testing/machine-state.ts";
import { programOf } from "../testing/program-of.ts";
import { ENGINES, runSource } from "../testing/run-source.ts";
import { compiledEngineFor } from "./engine.ts";

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const main = (body, declarations = "") =>
  `module Main\nimport Hilti\n${declarations}\nvoid run() {\nlocal int<64> n\nlocal bool more\n${body}\ncall Hilti::print(n)\n}\n`;

const COUNTING = main("@top:\nn = incr n\nmore = int.slt n 100000\nif.else more @top @end\n@end:\nn = int.mul n 2");

/** Counts the times that generated code has needed the interpreter. */
function watchedMachine(program) {
  const interpreter = interpreterFor(program);
  const calls = { count: 0 };
  for (const method of ["run", "step"]) {
    const original = interpreter[method].bind(interpreter);
    interpreter[method] = (...args) => void (calls.count++, original(...args));
  }
  return { machine: new Machine(program, new MemoryHost(), { engine: compiledEngineFor(program) }), calls };
}

test("a loop is left to generated code, although there is a stop behind it", () => {
  const program = programOf(COUNTING);
  const { machine, calls } = watchedMachine(program);
  machine.run(Infinity, new Set([program.entry.lowered.code[3]]));
  expect([machine.steps, machine.frame.pc, machine.frame.locals[0], calls.count]).toEqual([300_000, 3, 100_000, 0]);
});

test("a slice ends on its very step, and the interpreter takes only the last few", () => {
  const { machine, calls } = watchedMachine(programOf(COUNTING));
  machine.run(30_001);
  expect([machine.steps, machine.frame.pc, machine.frame.locals[0]]).toEqual([30_001, 1, 10_001]);
  expect(calls.count).toBeLessThan(6);
});

test("a checkpoint takes generated code back", () => {
  const { machine } = watchedMachine(programOf(COUNTING));
  machine.run(1000);
  const checkpoint = new Checkpoint(machine);
  machine.run(5000);
  const later = machineState(machine);
  checkpoint.restore();
  machine.run(5000);
  expect(machineState(machine)).toEqual(later);
});

describe.each(ENGINES)("recursion 100,000 deep (%s)", (engine) => {
  const descent = (head, call, locals = "") =>
    `${head} {\nlocal bool last\n${locals}\nlast = int.eq n 0\nif.else last @end @on\n@on:\nn = decr n\n${call}\ntotal = incr total\n@end:\nreturn.void\n}`;
  const CALLABLE = "local ref<callable<void>> next";

  test.each([
    ["of a function", descent("void down(int<64> n)", "call down(n)"), "call"],
    [
      "with large frames",
      descent(
        "void down(int<64> n)",
        "call down(n)",
        times(60, (at) => `local double d${at}`),
      ),
      "call",
    ],
    [
      "through a callable",
      descent("void down(int<64> n)", "next = new callable<void> down (n)\ncall next", CALLABLE),
      "call",
    ],
    ["through a hook", descent("hook void down(int<64> n)", "hook.run down (n)"), "hook.run"],
  ])("%s", (_title, declaration, call) => {
    const source = main(`${call} down (100000)\nn = total`, `global int<64> total\n${declaration}`);
    expect(runSource(source, { engine }).stdout).toBe("100000\n");
  });
});

// Each of these would nest too deep for a JavaScript parser, if it were written in the plainest way.
test.each([
  [
    "calls in a row",
    main(
      times(3000, () => "n = call next(n)"),
      "int<64> next(int<64> n) {\nn = incr n\nreturn.result n\n}",
    ),
  ],
  [
    "tests in a row",
    main(
      `${times(3000, (at) => `n = incr n\nmore = int.sgt n 2500\nif.else more @end @t${at}\n@t${at}:`)}\nnop\n@end:`,
    ),
  ],
  [
    "states of one switch",
    main(
      `@top:\nswitch n @end (${times(2000, (at) => `(${at}, @s${at})`).replaceAll("\n", ", ")})
      ${times(2000, (at) => `@s${at}:\nn = int.add n 7\njump @top`)}\n@end:`,
    ),
  ],
  [
    "loops within loops",
    main(
      `${times(1000, (at) => `@l${at}:\nn = incr n`)}\n${times(1000, (at) => `more = int.slt n 1500\nif.else more @l${999 - at} @e${at}\n@e${at}:`)}`,
    ),
  ],
  [
    "tries within tries",
    main(
      `${times(150, () => "try {\nn = incr n")}\nn = int.div n zero\n${times(150, () => "}\ncatch {\nn = decr n\n}")}`,
      "global int<64> zero",
    ),
  ],
])("a function with a great many %s", (_title, source) => {
  const program = programOf(source);
  expect(outcomeOf(program, compiledEngineFor(program))).toEqual(outcomeOf(program, undefined));
});

test("a function with more variables than a JavaScript frame can hold is left to the interpreter", () => {
  const source = main(`${times(10_000, (at) => `local int<64> v${at} = ${at}`)}\nn = v9999`);
  expect(compiledEngineFor(programOf(source))).toBeUndefined();
  expect(runSource(source, { engine: "compile" }).stdout).toBe("9999\n");
});
