import type { Browser } from "@playwright/test";
import { buildSync } from "esbuild";
import type { Run } from "./harness.ts";

const SEEKS = 25;

export interface Recording {
  readonly steps: number;
  readonly bareMs: number;
  readonly recordedMs: number;
  readonly slowestSeekMs: number;
}

/** Each run gets a fresh page, so it starts as cold as a user's. The two kinds take turns, and the best of each counts. */
export async function measureRecording(browser: Browser, source: string, rounds: number): Promise<Recording> {
  const entryPoints = [`${import.meta.dirname}/harness.ts`];
  const [{ text }] = buildSync({ entryPoints, bundle: true, globalName: "harness", write: false }).outputFiles;
  const inFreshPage = async (call: string): Promise<Run> => {
    const page = await browser.newPage();
    await page.addScriptTag({ content: text });
    const run = await page.evaluate<Run>(call);
    await page.close();
    return run;
  };

  const [bare, recorded]: Run[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    bare.push(await inFreshPage(`harness.runBare(${JSON.stringify(source)})`));
    recorded.push(await inFreshPage(`harness.runRecorded(${JSON.stringify(source)}, ${SEEKS})`));
    if (bare[round].output !== recorded[round].output) throw new Error("recording changed the output");
  }
  return {
    steps: bare[0].steps,
    bareMs: Math.min(...bare.map(({ ms }) => ms)),
    recordedMs: Math.min(...recorded.map(({ ms }) => ms)),
    slowestSeekMs: Math.min(...recorded.map(({ slowestSeekMs }) => slowestSeekMs)),
  };
}
