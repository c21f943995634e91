import { expectAccessible } from "./support/axe.ts";
import { CACHE, expect, test } from "./support/debugger.ts";
import { blockStorage } from "./support/storage.ts";

const isCutOff = (element) =>
  element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 1;

test("a channel's item leads to the line that sent it, and its story covers no panel", async ({
  playground,
  debug,
  page,
}) => {
  await playground.visit("./#example=channels");
  await debug.press("Run");
  await expect(debug.status).toHaveText("Finished");
  await debug.history.fill("16");
  const [channels, story] = [playground.region("Channels"), playground.region("Story")];
  await expect(channels).toContainText("2 of 2, full");
  const item = channels.getByRole("button", { name: "1", exact: true });
  await item.click();
  await expect(story).toContainText("It is still queued");
  const state = await playground.region("Program state").boundingBox();
  expect((await story.boundingBox()).y).toBeGreaterThanOrEqual(state.y + state.height - 1);

  await story.getByRole("button", { name: "written by main on line 43" }).click();
  await expect(debug.sentence).toContainText("Main wrote 1 to queue.");
  await expect(channels).toContainText("1 of 2");
  await expect(debug.line("channel.write queue n")).toBeVisible();

  await page.setViewportSize({ width: 390, height: 844 });
  await expect(story).toHaveCSS("position", "fixed");
  await expect(story).toContainText("written by main");
  expect((await story.boundingBox()).height).toBeLessThan(844 / 3);
});

test("a container's menu breaks on expiry, and a drag of now tells all that it did", async ({
  playground,
  debug,
  page,
}) => {
  await playground.open(CACHE);
  await debug.press("Run");
  await expect(debug.status).toHaveText("Finished");
  const onExpiry = page.getByRole("menuitemcheckbox", { name: "Break on expiry" });
  await debug.press("Break on cache");
  await onExpiry.click();
  await expect(await playground.dock("Breakpoints")).toContainText("cache");
  await debug.advance("3");
  await expect(debug.sentence).toHaveText(/^\s*Breakpoint: .*"alpha" expired from cache/);
  await debug.press("Break on cache");
  await expect(onExpiry).toBeChecked();
  await onExpiry.click();
  await expect(playground.region("Breakpoints")).not.toContainText("cache");

  await debug.press("Step back");
  const now = playground.region("Timeline").getByRole("slider");
  await expect(now).toHaveAttribute("aria-valuetext", "2 s");
  const [handle, timeline] = [await now.boundingBox(), await playground.region("Timeline").boundingBox()];
  await now.hover();
  await page.mouse.down();
  await page.mouse.move(timeline.x + timeline.width, handle.y, { steps: 8 });
  await expect(debug.entry("beta")).toHaveCount(0);
  await page.mouse.up();
  await expect(debug.sentence).toContainText("On the way, 2 entries expired, and the timer for ring fired.");
});

test("a lesson can be worked through with storage blocked", async ({ playground, debug, page }) => {
  await blockStorage(page);
  await playground.visit("./#lesson=expiry");
  const lessons = playground.region("Lessons");
  await expect(debug.status).toHaveText("Paused · main · line 20");
  await debug.press("Next page");
  await expect(debug.clock).toContainText("6.000");
  await debug.press("Both at 10 s");
  await expect(debug.sentence).toContainText("16 s");
  await playground.button(/^Page 4:/).click();
  await expect(debug.line("global ref<set<string>> sessions")).toBeVisible();
  await playground.setSource((await playground.source()).replace("Expire::Create", "Expire::Access"));
  await expect(debug.line("Expire::Access")).toBeVisible();
  await expect(page.getByRole("alert").filter({ hasText: "storage" })).toBeVisible();
  await debug.press("Check my program");
  await expect(page.getByRole("status", { name: "Verdict" })).toHaveText("Not yet: 2 of 3 passed.");

  await playground.button(/^Page 2:/).click();
  await expect(lessons).toContainText("Not quite.");
});

test("the newest output, the status and every tab stay in reach where room is short", async ({
  playground,
  debug,
  page,
}) => {
  await playground.visit("./#example=firewall");
  await debug.press("Run");
  const last = playground.region("Output").getByText(/^35: /);
  await expect(last).toBeInViewport();
  await page.setViewportSize({ width: 1024, height: 700 });
  await expect(last).toBeInViewport({ ratio: 0.9 });

  await playground.visit("./#example=timers");
  await expect(debug.line("A timer manager is a clock")).toBeVisible();
  await debug.press("Run");
  await expect(debug.status).toHaveText("Finished");
  await debug.press("Step back");
  await expect(debug.status).toContainText("Paused · main · line");
  await expect(page.getByRole("combobox", { name: "Clock to move" })).toBeVisible();
  for (const width of [1440, 1366, 1280, 1024]) {
    await page.setViewportSize({ width, height: 768 });
    await expect.poll(() => debug.status.evaluate(isCutOff), `at ${width} px`).toBe(false);
  }

  await debug.press("Reference");
  await expect(page.getByRole("searchbox", { name: "Search the instructions" })).toBeFocused();
  await debug.press("More tabs");
  await expect(playground.tab("Compiler")).toBeInViewport({ ratio: 0.9 });
  await expect(playground.button("More tabs")).toBeHidden();
  await expect(playground.button("Earlier tabs")).toBeVisible();
  await expectAccessible(page, ".dock");
});

test("nobody is told to press Run under the news that the program cannot run", async ({ playground, debug, page }) => {
  await playground.open("module Main\nvoid run() {\n    jump @nowhere\n}\n");
  await expect(debug.sentence).toContainText("Press Run");
  await debug.press("Run");
  await expect(page.getByRole("alert").filter({ hasText: "cannot run" })).toContainText("Line 3:");
  await expect(debug.sentence).toBeHidden();
  await playground.setSource(CACHE);
  await expect(debug.sentence).toContainText("Press Run");
});

test("a rewound run is followed forwards, and its entries and output lead somewhere", async ({
  playground,
  debug,
  page,
}) => {
  await playground.open();
  await debug.press("Run");
  await expect(debug.status).toHaveText("Finished");
  const end = await debug.history.inputValue();
  await debug.history.fill("12");
  const now = playground.region("Timeline").getByRole("slider");
  await expect(now).toHaveAttribute("aria-valuetext", "2 s");
  await expect(playground.region("Maps")).toContainText("1 entry");
  await now.press("ArrowRight");
  await expect(debug.entry("10.0.0.7")).toBeVisible();
  await now.press("ArrowRight");
  await expect(now).toHaveAttribute("aria-valuetext", "3 s");
  const tick = await playground.region("Timeline").getByText("14 s", { exact: true }).boundingBox();
  await now.hover();
  await page.mouse.down();
  await page.mouse.move(tick.x + tick.width / 2, tick.y, { steps: 4 });
  await page.mouse.up();
  await expect(debug.sentence).toHaveText("You moved the clock to 14 s. On the way, 2 entries expired.");
  expect(Number(await debug.history.inputValue())).toBeGreaterThan(Number(end));
  await expect(playground.button("Undo new future")).toBeHidden();

  await debug.press("Why is 10.0.0.9 here?");
  await expect(playground.region("Story")).toContainText("inserted at 6 s");
  await playground.region("Output").getByText("10.0.0.4").click();
  await expect(debug.sentence).toContainText("Printed");

  await playground.editor.click({ button: "right" });
  await expect(page.locator(".monaco-menu-container .monaco-scrollable-element")).toHaveCSS(
    "background-color",
    "rgb(255, 255, 255)",
  );
});
