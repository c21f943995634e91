// `select` between two constants gives a variable a known range, so these programs reach each variant of each form.
import { expect, test } from "vitest";
import { Machine } from "../machine/machine.ts";
import { MemoryHost } from "../runtime/memory-host.ts";
import { Dice } from "../testing/dice.ts";
import { fuzzSettings } from "../testing/fuzz.ts";
import { programOf } from "../testing/program-of.ts";
import { edgyInteger } from "../testing/random-program.ts";
import { compiledEngineFor } from "./engine.ts";

const CASES = 150;
const BINARY = ["add", "sub", "mul", "div", "mod", "and", "or", "xor"];

function caseOf(dice: Dice, label: string) {
  const width = dice.pick([8, 16, 32, 64, 64, 64, 64]);
  const [a, b, c] = ["a", "b", "c"].map((name) => name + width);
  const constant = () => edgyInteger(dice, width);
  const nonZero = () => constant().replace(/^0$/, "1");
  const operation = (first: string, second: string) =>
    dice.oneIn(4)
      ? `int.${dice.pick(["shl", "shr", "ashr"])} ${first} ${dice.below(width + 1)}`
      : `int.${dice.pick(BINARY)} ${first} ${dice.pick([second, nonZero()])}`;
  const keep = (variable: string) =>
    `kept = int.${dice.pick(["sext", "zext"])} ${variable}\nvector.push_back results kept`;
  const test = `int.${dice.pick(["slt", "sleq", "sgt", "sgeq", "eq", "ult", "ugeq"])} ${a} ${dice.pick([b, constant()])}`;
  return [
    `${a} = select p ${constant()} ${constant()}\n${b} = select q ${nonZero()} ${nonZero()}`,
    // A global has no known range.
    dice.oneIn(3) ? `unknown${width} = ${a}\n${a} = unknown${width}` : "nop",
    `holds = ${test}\nif.else holds ${dice.oneIn(2) ? `${label}_on ${label}` : `${label} ${label}_on`}\n${label}_on:`,
    `${c} = ${operation(a, b)}\n${dice.oneIn(2) ? keep(c) : "nop"}`,
    `${c} = ${operation(c, b)}\n${a} = ${operation(c, b)}\n${keep(c)}\n${keep(a)}\n${label}:`,
  ];
}

function sourceOf(seed: number) {
  const dice = new Dice(seed);
  const widths = [8, 16, 32, 64];
  return [
    "module Main",
    "global ref<vector<int<64>>> results = vector<int<64>>()",
    ...widths.map((width) => `global int<${width}> unknown${width}`),
    "void cases(bool p, bool q) {\nlocal int<64> kept\nlocal bool holds",
    ...widths.flatMap((width) => ["a", "b", "c"].map((name) => `local int<${width}> ${name}${width}`)),
    ...Array.from({ length: CASES }, (_, index) => caseOf(dice, `@case${index}`)).flat(),
    "return.void\n}\nvoid run() {",
    ...["True, True", "True, False", "False, True", "False, False"].map((args) => `call cases(${args})`),
    "}\n",
  ].join("\n");
}

test("integer instructions give the interpreter's results, whatever is known of their operands", () => {
  const { seed: first, numRuns } = fuzzSettings(8);
  for (let seed = first; seed < first + numRuns; seed++) {
    const program = programOf(sourceOf(seed));
    const [expected, actual] = [undefined, compiledEngineFor(program)].map((engine) => {
      const machine = new Machine(program, new MemoryHost(), { engine });
      machine.run(Infinity);
      expect(machine.status).toBe("finished");
      return [...machine.thread.globals[0].values()];
    });
    expect(actual, `seed ${seed}`).toEqual(expected);
  }
});
