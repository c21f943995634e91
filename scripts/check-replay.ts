// Usage: tsx scripts/check-replay.ts CASES
// CASES has a folder for each program, with its files and a case.json whose `sources` give the link order.
// After any mix of steps, seeks and clock moves, each program that compiles must be in the state of a straight run.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { prepareProject } from "../src/debugger/project.ts";
import { fuzzSettings } from "../src/testing/fuzz.ts";
import { checkWander, wanders } from "../src/testing/sessions.ts";

const cases = process.argv[2];
const { numRuns, seed } = fuzzSettings(2);
let [checked, failed] = [0, 0];
for (const name of readdirSync(cases)) {
  const folder = path.join(cases, name);
  const files = new Map(
    readdirSync(folder).map((file) => [file, new Uint8Array(readFileSync(path.join(folder, file)))]),
  );
  const { sources } = JSON.parse(readFileSync(path.join(folder, "case.json"), "utf8"));
  const { setting } = prepareProject({ files, linked: sources });
  if (!setting) continue;
  checked++;
  try {
    for (const wander of fc.sample(wanders, { numRuns, seed: seed + checked })) checkWander(setting, wander);
  } catch (error) {
    failed++;
    console.log(`FAIL ${name}: ${error instanceof Error ? error.message : error}`);
  }
}
console.log(`replay: ${checked - failed} programs passed, ${failed} failed`);
process.exitCode = failed === 0 && checked > 0 ? 0 : 1;
