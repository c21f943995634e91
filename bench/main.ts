// Usage: npm run bench -- [SUITE [ARGUMENT...]]
// Each suite prints its tables of docs/performance.md.
import os from "node:os";
import { exploring } from "./explore.ts";
import { history } from "./history.ts";
import { scaling } from "./scaling.ts";
import { shapes, speed } from "./speed.ts";
import type { Suite } from "./suite.ts";

const SUITES: Record<string, Suite> = {
  speed,
  shapes,
  scaling,
  explore: exploring,
  history,
};

const [chosen, ...args] = process.argv.slice(2);
if (chosen !== undefined && !Object.hasOwn(SUITES, chosen)) {
  console.error(`There is no suite called ${chosen}. The suites are:`);
  for (const [name, { description }] of Object.entries(SUITES)) console.error(`  ${name.padEnd(10)}${description}`);
  process.exit(2);
}

const cpus = os.cpus();
const load = os.loadavg()[0].toFixed(1);
console.log(`${cpus.length} cores of ${cpus[0]?.model}, Node ${process.versions.node}, load ${load} at the start.\n`);
for (const name of chosen === undefined ? Object.keys(SUITES) : [chosen]) await SUITES[name].run(args);
