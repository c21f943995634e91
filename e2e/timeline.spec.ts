import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/playground.ts";

const VISITORS = `module Main
global ref<set<string>> seen
void run() {
    local bool known
    seen = new set<string>
    set.timeout seen Expire::Access interval(10.0)
    timer_mgr.advance_global time(1.0)
    set.insert seen "<script>ada"
    set.insert seen "bob"
    timer_mgr.advance_global time(6.0)
    known = set.exists seen "bob"
}
`;

const CROWD = `module Main
void run() {
    local ref<set<int<64>>> seen
    local int<64> n
    local time now
    local bool more
    seen = new set<int<64>>
    set.timeout seen Expire::Create interval(50.0)
@next:
    set.insert seen n
    now = time.add now interval(0.01)
    timer_mgr.advance now
    n = incr n
    more = int.slt n 8000
    if.else more @next @done
@done:
    return.void
}
`;

async function dragNow(page, toTick) {
  const timeline = page.getByRole("region", { name: "Timeline" });
  const tick = await timeline.getByText(toTick, { exact: true }).boundingBox();
  const handle = await timeline.getByRole("slider").boundingBox();
  const y = handle.y + handle.height / 2;
  await page.mouse.move(handle.x + handle.width / 2, y);
  await page.mouse.down();
  await page.mouse.move(tick.x + tick.width / 2, y, { steps: 8 });
  await page.mouse.up();
}

test("dragging now expires an entry, brings it back, and the picture can be saved", async ({ playground, page }) => {
  await playground.open(VISITORS);
  await playground.button("Run").click();
  const timeline = playground.region("Timeline");
  const ada = timeline.getByRole("button", { name: /ada/ });
  await expect(ada).toHaveAccessibleName(/from 1 s, due at 11 s/);
  await expect(timeline.getByRole("button", { name: /bob/ })).toHaveAccessibleName(/refreshed at 6 s, due at 16 s/);

  await dragNow(page, "14 s");
  await expect(timeline.getByRole("slider")).toHaveAttribute("aria-valuetext", "14 s");
  await expect(ada).toHaveAccessibleName(/expired at/);
  await expectAccessible(page);

  const saving = page.waitForEvent("download");
  await playground.button("Save as SVG").click({ position: { x: 22, y: 15 } });
  const svg = readFileSync(await (await saving).path(), "utf8");
  expect(svg).toContain("&lt;script&gt;ada");
  expect(svg).not.toContain("<script");

  await dragNow(page, "4 s");
  await expect(timeline.getByRole("slider")).toHaveAttribute("aria-valuetext", "1 s");
  await expect(ada).toHaveAccessibleName(/due at 11 s/);
});

test("an expired entry's story leads to the line that inserted it", async ({ playground, page }) => {
  await playground.open(VISITORS);
  await playground.button("Run").click();
  await playground.button("Next timer").click();
  await playground.region("Sets").getByRole("button", { name: /why/i }).filter({ hasText: "why?" }).click();
  const story = playground.region("Story");
  await expect(story).toContainText("It is gone because nothing accessed it before its deadline.");
  await expectAccessible(page);

  await story.getByRole("button", { name: "inserted at 1 s on line 8" }).click();
  await expect(playground.region("Program state")).toContainText('Added "<script>ada" to seen. It expires at 11 s.');
  await story.getByRole("button", { name: "removed when you advanced the clock to 11 s" }).click();
  await expect(playground.region("Program state")).toContainText("expired from seen");

  await page.keyboard.press("Escape");
  await expect(story).toBeHidden();
  const events = await playground.dock("Events");
  await events.getByRole("combobox", { name: "Kind" }).selectOption("refreshed");
  await expect(events.getByRole("listitem")).toHaveCount(1);
  await events.getByRole("listitem").getByRole("button").click();
  await expect(playground.region("Program state")).toContainText('Looked up "bob" in seen');
});

test("thousands of entries are a chart that a key narrows, and a line lists its executions", async ({
  playground,
  page,
}) => {
  await playground.open(CROWD);
  await playground.button("Run").click();
  const timeline = playground.region("Timeline");
  await expect(timeline.getByRole("img", { name: "Chart: 4,999 live entries, 3,001 expired so far" })).toBeVisible();
  await timeline.getByRole("searchbox", { name: "Filter by key" }).fill("2345");
  await expect(timeline.getByRole("button", { name: /^2345 in seen: from 23.45 s, expired at 73.45 s/ })).toBeVisible();

  await page.locator(".line-numbers").getByText("13", { exact: true }).click();
  const story = playground.region("Story");
  await expect(story).toContainText("Line 13 runs 8,000 times");
  await story.getByRole("button", { name: /n = 7998 → n = 7999/ }).click();
  await expect(playground.region("Variables")).toContainText("7998");
});
