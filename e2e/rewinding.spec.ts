import { CACHE, ENDLESS, expect, test } from "./support/debugger.ts";

test("an expired entry is rewound to life, and one undo brings a replaced future back", async ({
  playground,
  debug,
}) => {
  await playground.open(CACHE);
  await debug.press("Next timer");
  await expect(debug.clock).toHaveText("5.000 s");
  await expect(debug.entry("beta")).toBeVisible();
  await expect(debug.entry("alpha")).toHaveCount(0);
  await debug.press("Step back");
  await expect(debug.clock).toHaveText("2.000 s");
  await expect(debug.entry("alpha")).toContainText("3");

  await debug.advance("250 ms");
  await expect(debug.clock).toHaveText("2.250 s");
  await debug.press("Undo new future");
  await expect(debug.clock).toHaveText("2.000 s");
  await debug.history.press("End");
  await expect(debug.clock).toHaveText("5.000 s");
  await debug.history.press("Home");
  await expect(debug.sentence).toContainText("Nothing has run yet");
});

test("an expiry breakpoint stops a run in both directions", async ({ playground, debug }) => {
  await playground.open(
    CACHE.replace(/}\n$/, "timer_mgr.advance_global time(5.5)\ntimer_mgr.advance_global time(9.0)\n}\n"),
  );
  await debug.addBreakpoint("An entry expires", { Container: "cache", Key: "alpha" });
  const stop = 'Breakpoint: alpha in cache expires. Moved the clock to 5.5 s: "alpha" expired from cache.';
  await debug.press("Run");
  await expect(debug.sentence).toHaveText(stop);
  await debug.press("Run");
  await expect(debug.status).toHaveText("Finished");
  await debug.press("Run backwards");
  await expect(debug.sentence).toHaveText(stop);

  await playground.region("Breakpoints").getByRole("checkbox").uncheck();
  await debug.press("Run");
  await expect(debug.status).toHaveText("Finished");
  await debug.press("Run backwards");
  await expect(debug.history).toHaveValue("0");
});

test("a line breakpoint takes a condition and a hit count, and follows its instruction through an edit", async ({
  playground,
  debug,
  page,
}) => {
  await playground.open(ENDLESS);
  await debug.line("jump").click();
  await page.keyboard.press("Shift+F9");
  await page.getByLabel("Condition").fill("m >= 3");
  await debug.press("Add");
  await expect(page.getByRole("dialog")).toContainText("It never stops");
  await page.getByLabel("Condition").fill("n >= 3");
  await page.getByLabel("Hit count").fill("2");
  await debug.press("Add", "Run");
  await expect(debug.line("n = incr n")).toContainText("n = 4");
  // A line's text is one element, whose last character is the variable.
  const { x, y, width, height } = await debug.line("local").locator("span").first().boundingBox();
  await page.mouse.move(x + width - 3, y + height / 2, { steps: 3 });
  await expect(page.locator(".monaco-hover:visible")).toContainText("n = 4");

  await debug.line("local").click();
  await page.keyboard.press("End");
  await page.keyboard.type("\nn = 100 ");
  await expect(page.getByRole("alert").filter({ hasText: "stale" })).toBeVisible();
  await expect(await playground.dock("Breakpoints")).toContainText("line 7 of main.hlt, if n >= 3, on hit 2");
  await debug.press("Restart");
  await expect(debug.status).toHaveText("Paused · main · line 7");
  await expect(debug.line("n = incr n")).toContainText("n = 102");
  await expect(page.getByRole("alert").filter({ hasText: "stale" })).toHaveCount(0);
});
