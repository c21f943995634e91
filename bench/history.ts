/** What time travel costs, in Chromium. Arguments: the number of rounds. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { provideChromium } from "../scripts/chromium.js";
import { builtPlayground, servePlayground } from "../src/cli/playground-server.ts";
import { measureHandling } from "./history/playground.ts";
import { measureRecording } from "./history/recording.ts";
import { BENCH, outputOf, printTable, type Suite } from "./suite.ts";

const WORKLOADS = ["fib", "arith", "expiry"];

const sourceOf = (name: string): string => readFileSync(path.join(BENCH, "workloads", `${name}.hlt`), "utf8");
const ms = (value: number): string => `${value.toFixed(0)} ms`;

export const history: Suite = {
  description: "Recording, seeking and stepping in the playground, in Chromium",
  async run([rounds = "7"]) {
    outputOf(process.execPath, [path.join(BENCH, "../scripts/build.js"), "playground"]);
    const { server, url } = await servePlayground(builtPlayground(), 0);
    const browser = await chromium.launch({ executablePath: provideChromium() });
    try {
      console.error("Stepping in the page...");
      const sources = [...WORKLOADS.map(sourceOf), sourceOf("expiry").replace("x 250007", "x 10")];
      const handlings = await measureHandling(browser, url, sources);
      const clicks = handlings.map(({ stepMs, stepBackMs }, at) => [
        WORKLOADS.at(at) ?? "expiry, with 10 entries",
        ms(stepMs),
        ms(stepBackMs),
        (stepBackMs / stepMs).toFixed(2),
      ]);

      const runs: string[][] = [];
      for (const [at, name] of WORKLOADS.entries()) {
        console.error(`Recording ${name}...`);
        const { steps, bareMs, recordedMs, slowestSeekMs } = await measureRecording(
          browser,
          sources[at],
          Number(rounds),
        );
        const added = `${(100 * (recordedMs / bareMs - 1)).toFixed(0)}%`;
        const memory = `${(handlings[at].workerBytes / 1e6).toFixed(0)} MB`;
        runs.push([name, steps.toLocaleString("en"), ms(bareMs), ms(recordedMs), added, ms(slowestSeekMs), memory]);
      }

      console.log(`Chromium ${browser.version()}\n`);
      printTable([
        ["Workload", "Steps", "Unrecorded", "Recorded", "Added", "Slowest seek", "Worker's memory"],
        ...runs,
      ]);
      printTable([["Click to paint", "Step", "Step back", "Back ÷ Step"], ...clicks]);
      const [crowded, few] = handlings.slice(-2);
      console.log(
        `A step with 100,000 entries takes ${(crowded.stepMs / few.stepMs).toFixed(2)} times as long as with 10.\n`,
      );
    } finally {
      await browser.close();
      server.close();
    }
  },
};
