// Usage: tsx scripts/check-engines.ts CASES
// Each program must pass through the same states whichever engine takes which steps, and do the same once it is
// compiled to modules.
import assert from "node:assert/strict";
import { compileProgram } from "../src/compiler/compile.ts";
import { compareEngines, outcomeOf } from "../src/testing/compare-engines.ts";
import { generatedUnits, loadUnits } from "../src/testing/compiled-modules.ts";
import { checkCases } from "./cases.ts";

await checkCases("engines", async ({ sources, files }) => {
  const read = (name: string): Uint8Array | undefined => files.get(name);
  const { program } = compileProgram(sources, { read });
  const loaded = await loadUnits(generatedUnits(sources, read));
  if (!program || "errors" in loaded) return assert(!program && "errors" in loaded, "only one of the two ways links");
  for (const seed of [1, 2]) assert.equal(compareEngines(program, { seed, maxSteps: 20_000, files }), undefined);
  assert.deepEqual(outcomeOf(loaded.program, loaded.engine, files), outcomeOf(program, undefined, files));
});
