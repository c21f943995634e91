// Usage: search.js FILE PATIENCE. Prints its figures as JSON.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { explore } from "../../src/debugger/explore/search.ts";
import { bruteForce, outcomesReported } from "../../src/testing/brute-force.ts";
import { programOf } from "../../src/testing/program-of.ts";
import { now } from "./clock.ts";

export interface SearchFigures {
  readonly schedules: number;
  readonly states: number;
  /** The median of whole searches, in a warm process. */
  readonly milliseconds: number;
  readonly brute: { readonly schedules: number; readonly complete: boolean };
}

const WARM_UP_MS = 1000;
const SAMPLES = 5;
/** A sample repeats a short search for this long, since the thread's clock ticks in milliseconds. */
const SAMPLE_MS = 200;

const [file, patience] = process.argv.slice(2);
const program = programOf(readFileSync(file, "utf8"));

function timePerSearch(duration: number): number {
  const start = now();
  for (let searches = 1; ; searches++) {
    explore(program);
    if (now() - start >= duration) return (now() - start) / searches;
  }
}

const report = explore(program);
timePerSearch(WARM_UP_MS);
const times = Array.from({ length: SAMPLES }, () => timePerSearch(SAMPLE_MS)).sort((a, b) => a - b);
const { outcomes, ...brute } = bruteForce(program, Number(patience));

const found = outcomesReported(report);
assert(report.complete, "the search is incomplete");
for (const outcome of outcomes.keys()) assert(found.has(outcome), `the search missed ${outcome}`);
if (brute.complete) assert.equal(found.size, outcomes.size);

const figures: SearchFigures = {
  schedules: report.schedules,
  states: report.states,
  milliseconds: times[SAMPLES >> 1],
  brute,
};
console.log(JSON.stringify(figures));
