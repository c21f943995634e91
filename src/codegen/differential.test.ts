import { expect, test } from "vitest";
import type { Engine } from "../machine/engine.ts";
import { interpreterFor } from "../machine/interpreter.ts";
import { compareEngines } from "../testing/compare-engines.ts";
import { fuzzSettings } from "../testing/fuzz.ts";
import { programOf } from "../testing/program-of.ts";
import { randomProgram } from "../testing/random-program.ts";

test("both engines take generated programs through the same states", { timeout: 3_600_000 }, () => {
  const { seed: first, numRuns } = fuzzSettings(40);
  for (let seed = first; seed < first + numRuns; seed++) {
    const source = randomProgram(seed);
    const limits = { callDepth: seed % 3 === 0 ? 12 : 300 };
    const difference = compareEngines(programOf(source), { seed, maxSteps: 2500, limits });
    if (difference) expect.unreachable(`${difference}\n\n${source}`);
  }
});

test("the comparison names the first step that differs", () => {
  const program = programOf("module Main\nvoid run() {\nlocal int<64> n\n@top:\nn = incr n\njump @top\n}\n");
  const faulty: Engine = {
    run(machine, job, frame, stops) {
      interpreterFor(program).step(machine, job, frame, stops);
      if (machine.steps >= 701) frame.locals[0] = -1;
    },
  };
  const difference = compareEngines(program, { seed: 4, maxSteps: 100_000, engine: faulty });
  expect(difference).toMatch(/^seed 4: the engines differ after step 701, at main\.hlt:5\n/);
});
