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
      const runs = [["Workload", "Steps", "Unrecorded", "Recorded", "Added", "Slowest seek", "Worker's memory"]];
      const clicks = [["Click to paint", "Step", "Step back", "Back ÷ Step"]];
      const measure = async (title: string, source: string): ReturnType<typeof measureHandling> => {
        console.error(`${title}...`);
        const handling = await measureHandling(browser, url, source);
        const { stepMs, stepBackMs } = handling;
        clicks.push([title, ms(stepMs), ms(stepBackMs), (stepBackMs / stepMs).toFixed(2)]);
        return handling;
      };

      let crowdedMs = 0;
      for (const name of WORKLOADS) {
        const { stepMs, workerBytes } = await measure(name, sourceOf(name));
        const { steps, bareMs, recordedMs, slowestSeekMs } = await measureRecording(
          browser,
          sourceOf(name),
          Number(rounds),
        );
        const added = `${(100 * (recordedMs / bareMs - 1)).toFixed(0)}%`;
        const memory = `${(workerBytes / 1e6).toFixed(0)} MB`;
        runs.push([name, steps.toLocaleString("en"), ms(bareMs), ms(recordedMs), added, ms(slowestSeekMs), memory]);
        if (name === "expiry") crowdedMs = stepMs;
      }
      const few = await measure("expiry, with 10 entries", sourceOf("expiry").replace("x 250007", "x 10"));

      console.log(`Chromium ${browser.version()}\n`);
      printTable(runs);
      printTable(clicks);
      console.log(
        `A step with 100,000 entries takes ${(crowdedMs / few.stepMs).toFixed(2)} times as long as with 10.\n`,
      );
    } finally {
      await browser.close();
      server.close();
    }
  },
};
