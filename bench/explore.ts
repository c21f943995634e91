import path from "node:path";
import type { SearchFigures } from "./runners/search.ts";
import { BENCH, bundled, outputOf, printTable, type Suite } from "./suite.ts";

const EXAMPLES = ["two-locks", "lost-update", "check-then-act", "reply-timeout", "flows-by-host", "philosophers"];
const PROGRAMS = [
  ...EXAMPLES.map((name) => `../examples/${name}.hlt`),
  ...["locked-counter", "pipeline"].map((name) => `races/${name}.hlt`),
];
/** Brute force is given up after this many schedules, unless the suite's argument says otherwise. */
const PATIENCE = 500_000;

const count = (value: number): string => Math.round(value).toLocaleString("en");

export const exploring: Suite = {
  description: "[PATIENCE]: the schedule search, against trying every order of the shared operations",
  run([patience = String(PATIENCE)]) {
    const rows = PROGRAMS.map((file) => {
      const name = path.basename(file, ".hlt");
      console.error(name);
      const output = outputOf(process.execPath, [bundled("runners/search.ts"), path.join(BENCH, file), patience]);
      const { schedules, states, milliseconds, brute }: SearchFigures = JSON.parse(output);
      const over = brute.complete ? "" : "over ";
      return [
        name,
        count(schedules),
        count(states),
        milliseconds.toFixed(1),
        count((1000 * schedules) / milliseconds),
        over + count(brute.schedules),
        `${over}${count(brute.schedules / schedules)}×`,
      ];
    });
    printTable([["Program", "Schedules", "States", "ms", "Schedules a second", "Brute force", "Fewer by"], ...rows]);
  },
};
