// Usage: tsx scripts/check-replay.ts CASES
// After any mix of steps, seeks and clock moves, each program that compiles must be in the state of a straight run.
import fc from "fast-check";
import { prepareProject } from "../src/debugger/project.ts";
import { fuzzSettings } from "../src/testing/fuzz.ts";
import { checkWander, wanders } from "../src/testing/sessions.ts";
import { checkCases } from "./cases.ts";

const { numRuns, seed } = fuzzSettings(2);
let ownSeed = seed;

await checkCases("replay", ({ sources, files }) => {
  const { setting } = prepareProject({ files, linked: sources });
  if (!setting) throw new Error("it compiles, but the debugger refuses it");
  for (const wander of fc.sample(wanders, { numRuns, seed: ++ownSeed })) checkWander(setting, wander);
});
