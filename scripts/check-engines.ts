// Usage: tsx scripts/check-engines.ts CASES
// Each program must pass through the same states whichever engine takes which steps.
import assert from "node:assert/strict";
import { compileProgram } from "../src/compiler/compile.ts";
import { compareEngines } from "../src/testing/compare-engines.ts";
import { checkCases } from "./cases.ts";

await checkCases("engines", ({ sources, files }) => {
  const { program } = compileProgram(sources, { read: (name) => files.get(name) });
  if (!program) return;
  for (const seed of [1, 2]) assert.equal(compareEngines(program, { seed, maxSteps: 20_000, files }), undefined);
});
