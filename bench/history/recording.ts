import path from "node:path";
import type { Browser } from "@playwright/test";
import { buildSync } from "esbuild";
import { BENCH, median } from "../suite.ts";
import type { Result } from "./harness.ts";

const SEEKS = 25;
/** Its multiples spread evenly over a run, and lead back as often as forth. */
const GOLDEN_RATIO = 0.618034;

export interface Recording {
  readonly steps: number;
  readonly bareMs: number;
  readonly recordedMs: number;
  readonly slowestSeekMs: number;
}

interface Harness {
  /** Gives the processor time of the page's thread, which other programs disturb less than they do the wall clock. */
  time(call: string): Promise<Result & { ms: number }>;
  close(): Promise<void>;
}

async function openHarness(browser: Browser, script: string, source: string): Promise<Harness> {
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  await page.evaluate(`harness.compile(${JSON.stringify(source)})`);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
  const now = async (): Promise<number> => {
    const { metrics } = await devTools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN);
  };
  return {
    async time(call) {
      const start = await now();
      const result = await page.evaluate<Result>(`harness.${call}`);
      return { ...result, ms: (await now()) - start };
    },
    close: () => page.close(),
  };
}

/** Medians of the rounds. Each run gets a fresh page, so it starts as cold as a user's, and the two kinds take turns. */
export async function measureRecording(browser: Browser, source: string, rounds: number): Promise<Recording> {
  const entryPoints = [path.join(BENCH, "history/harness.ts")];
  const [{ text }] = buildSync({ entryPoints, bundle: true, globalName: "harness", write: false }).outputFiles;
  const results: Recording[] = [];
  while (results.length < rounds) {
    const first = await openHarness(browser, text, source);
    const { steps, output, ms: bareMs } = await first.time("runBare()");
    await first.close();

    const second = await openHarness(browser, text, source);
    const recorded = await second.time("runRecorded()");
    if (recorded.output !== output || recorded.steps !== steps) throw new Error("recording changed the run");
    let slowestSeekMs = 0;
    for (let count = 1; count <= SEEKS; count++) {
      const goal = Math.floor(steps * ((count * GOLDEN_RATIO) % 1));
      const seek = await second.time(`seek(${goal})`);
      if (seek.steps !== goal) throw new Error(`a seek to step ${goal} ended at ${seek.steps}`);
      slowestSeekMs = Math.max(slowestSeekMs, seek.ms);
    }
    await second.close();
    results.push({ steps, bareMs, recordedMs: recorded.ms, slowestSeekMs });
  }
  const typical = (figure: keyof Recording): number => median(results.map((result) => result[figure]));
  return {
    steps: typical("steps"),
    bareMs: typical("bareMs"),
    recordedMs: typical("recordedMs"),
    slowestSeekMs: typical("slowestSeekMs"),
  };
}
