// Measures the built playground as a user meets it, with all its panels.

import type { Browser, Page } from "@playwright/test";
import { median } from "../suite.ts";

const ROUNDS = 4;
const CLICKS_IN_A_ROW = 8;

/**
 * Runs in the page. It resolves to the time from a click to the frame that shows the last change that the click caused,
 * in any panel. The page counts as done once nothing has changed for a while.
 */
const CLICK_TO_PAINT = `(name) => new Promise((resolve) => {
  const start = performance.now();
  let painted, quiet;
  const observer = new MutationObserver(() => {
    requestAnimationFrame(() => scheduler.postTask(() => (painted = performance.now()), { priority: "user-blocking" }));
    clearTimeout(quiet);
    quiet = setTimeout(() => (observer.disconnect(), resolve(painted - start)), 300);
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  document.querySelector(\`button[aria-label="\${name}"]\`).click();
})`;

export interface Handling {
  readonly stepMs: number;
  readonly stepBackMs: number;
  /** All that the debugger's worker holds: history, the state itself, and what the panels have learnt. */
  readonly workerBytes: number;
}

/** The largest heap among the workers that are not `known` yet, after a collection and with typed arrays. */
async function workerBytes(browser: Browser, known: Set<string>): Promise<number> {
  const devTools = await browser.newBrowserCDPSession();
  const { targetInfos } = await devTools.send("Target.getTargets");
  let [largest, calls] = [0, 0];
  for (const { targetId } of targetInfos.filter(({ type, targetId }) => type === "worker" && !known.has(targetId))) {
    known.add(targetId);
    const { sessionId } = await devTools.send("Target.attachToTarget", { targetId });
    const call = (method: string): Promise<Record<string, number>> =>
      new Promise((resolve) => {
        const id = ++calls;
        devTools.on("Target.receivedMessageFromTarget", ({ message }) => {
          const reply = JSON.parse(message);
          if (reply.id === id) resolve(reply.result);
        });
        void devTools.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) });
      });
    await call("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await call("Runtime.getHeapUsage");
    largest = Math.max(largest, usedSize + backingStorageSize);
  }
  return largest;
}

/** Runs the program to its end, seeks about, and stays at nine tenths of the way. */
async function prepare(browser: Browser, address: string, source: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  page.setDefaultTimeout(300_000);
  await page.goto(`${address}#code=${encodeURIComponent(source)}`);
  await page.locator(".view-line").first().waitFor();
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const status = page.getByRole("note", { name: "Status" });
  await status.getByText("Finished").waitFor();

  const history = page.getByRole("slider", { name: "History" });
  const steps = Number(await history.inputValue());
  for (const share of [0.3, 0.7, 0.1, 0.5, 0.2, 0.8, 0.4, 0.6, 0.9]) {
    await history.fill(String(Math.floor(share * steps)));
    await page.waitForTimeout(300);
  }
  // The marks over the slider come from one more pass over the whole run, which is not part of a step.
  await page.locator(".history-marks[aria-busy=false]").waitFor({ state: "attached" });
  await page.waitForTimeout(1000);
  return page;
}

/** The programs take turns, so that a change in the computer's load falls on all alike. */
export async function measureHandling(
  browser: Browser,
  address: string,
  sources: readonly string[],
): Promise<Handling[]> {
  const known = new Set<string>();
  const trials: { page: Page; bytes: number; times: Record<"Step" | "Step back", number[]> }[] = [];
  for (const source of sources) {
    const page = await prepare(browser, address, source);
    trials.push({ page, bytes: await workerBytes(browser, known), times: { Step: [], "Step back": [] } });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { page, times } of trials) {
      for (const [name, list] of Object.entries(times)) {
        for (let click = 0; click < CLICKS_IN_A_ROW; click++)
          list.push(await page.evaluate(`(${CLICK_TO_PAINT})("${name}")`));
      }
    }
  }
  for (const { page } of trials) await page.close();
  return trials.map(({ bytes, times }) => ({
    stepMs: median(times.Step),
    stepBackMs: median(times["Step back"]),
    workerBytes: bytes,
  }));
}
