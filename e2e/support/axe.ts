import { expect, type Page } from "@playwright/test";
import axe from "axe-core";

/** Fails on any serious or critical violation in what the page, or a part of it, shows now, in the light theme and in the dark one. */
export async function expectAccessible(page: Page, selector = "html") {
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"] as const) {
    // Without transitions, so that no colour is measured half-way.
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const { violations } = await page.evaluate<axe.AxeResults>(
      `axe.run(${JSON.stringify(selector)}, { resultTypes: ["violations"] })`,
    );
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}\n${node.failureSummary}`));
    expect(serious, `${colorScheme} theme`).toEqual([]);
  }
}
