import { START } from "../src/debugger/moment.ts";
import { encodeLink } from "../src/playground/sharing/link.ts";
import { expectAccessible } from "./support/axe.ts";
import { expect, test, type Playground } from "./support/playground.ts";

const WALL_CLOCK = `module Main

import Hilti

global ref<map<string, time>> started

void run() {
    local time now
    started = new map<string, time>
    map.timeout started Expire::Create interval(5.0)
    now = time.wall
    map.insert started "first" now
    call Hilti::print(now)
    map.insert started "second" now
}
`;

const ENDLESS = "module Main\nvoid run() {\n@again:\n    jump @again\n}\n";

const status = ({ page }: Playground) => page.getByRole("note", { name: "Status" });
const clock = ({ page }: Playground) => page.getByRole("timer", { name: "Clock" });
const history = ({ page }: Playground) => page.getByRole("slider", { name: "History" });

test("a shared moment has the same state in a clean profile", async ({ playground, page, stranger }) => {
  await playground.open(WALL_CLOCK);
  await playground.focusEditor();
  await page.keyboard.press("ControlOrMeta+End");
  for (const key of ["ArrowUp", "ArrowUp", "F9"]) await page.keyboard.press(key);
  await playground.button("Run").click();
  await expect(status(playground)).toHaveText("Paused · main · line 14");
  await page.getByRole("textbox", { name: "Time step" }).fill("2");
  await playground.button("Advance time").click();
  await expect(clock(playground)).toContainText("2");
  await expect(playground.region("Maps")).toContainText("3 s");
  await expect(playground.region("Output")).toContainText("Z");

  await stranger.visit(await playground.share());
  for (const part of [status, clock])
    await expect(part(stranger)).toHaveText(`${await part(playground).textContent()}`);
  for (const name of ["Maps", "Timers", "Variables", "Output"]) {
    await expect(stranger.region(name)).toHaveText(`${await playground.region(name).textContent()}`);
  }
  await expect(history(stranger)).toHaveValue(await history(playground).inputValue());
  await expect(await stranger.dock("Breakpoints")).toContainText("14");
});

test("a long replay shows its progress and can be cancelled", async ({ playground, page }) => {
  const content = {
    name: "Far",
    files: [{ name: "main.hlt", text: ENDLESS }],
    activeFile: "main.hlt",
    breakpoints: [],
    bookmarks: [],
  };
  const { payload } = await encodeLink({ content, moment: { ...START, step: 10 ** 15 } });
  await playground.visit(`./#share=${payload}`);
  await expect(page.getByRole("progressbar", { name: "Replay" })).toHaveAttribute("value", /^[1-9]/);
  await playground.button("Cancel").click();
  await expect(status(playground)).toContainText("Paused");
});

test("a talk on the opening example is prepared, and given with a clicker", async ({ playground, page }) => {
  const bookmark = async (caption: string) => {
    await playground.button("Bookmarks").click();
    await page.getByRole("textbox", { name: "Caption", exact: true }).fill(caption);
    await page.keyboard.press("Enter");
  };
  const sentence = page.getByRole("status", { name: "Last step" });
  await playground.open();
  await playground.button("Run").click();
  await expect(status(playground)).toHaveText("Finished");
  const end = Number(await history(playground).inputValue());
  await bookmark("Four <i>hosts</i>");
  await playground.button("Next timer").click();
  await expect(sentence).toContainText(/10\.0\.0\.4.*expired|expired.*10\.0\.0\.4/);
  await bookmark("One is gone");
  await playground.saved();
  await playground.reload();
  await expect(status(playground)).toHaveText("Not started");

  await playground.button("Present").click();
  await expect(playground.editor.locator(".view-lines")).toHaveCSS("font-size", "16.25px");
  await expect(playground.region("Caption")).toContainText("Four <i>hosts</i>");
  await expect(status(playground)).toHaveText("Finished");
  await expect(playground.region("Timers")).toBeVisible();
  await playground.choose("Panels", "Timers");
  await page.keyboard.press("Escape");
  await expect(playground.region("Timers")).toBeHidden();

  await playground.focusEditor();
  for (const [key, step] of [
    ["PageUp", end - 1],
    ["PageDown", end],
    ["PageDown", end + 1],
  ] as const) {
    await page.keyboard.press(key);
    await expect(history(playground)).toHaveValue(String(step));
  }
  await expect(playground.region("Caption")).toContainText("One is gone");
  await expect(clock(playground)).toContainText("11");
  await expectAccessible(page);

  await playground.button("Stop presenting").press("Escape");
  await expect(playground.button("Present")).toBeFocused();
  await expect(playground.region("Timers")).toBeVisible();
});

test("a link shows its captions, a bookmark brings its story back, and an edit marks it", async ({
  playground,
  page,
  stranger,
}) => {
  const bookmark = async (caption: string) => {
    await playground.button("Bookmarks").click();
    await page.getByRole("textbox", { name: "Caption", exact: true }).fill(caption);
    await playground.button("Bookmark this moment").click();
  };
  await playground.open();
  await playground.button("Run").click();
  await expect(status(playground)).toHaveText("Finished");
  await bookmark("All in `flows`");
  await playground.button("Next timer").click();
  await playground.region("Maps").getByRole("listitem").getByText("why?").click();
  await expect(playground.region("Story")).toContainText("It is gone");
  await bookmark("One is gone");

  await stranger.visit(await playground.share());
  const [caption, story] = [stranger.region("Caption"), stranger.region("Story")];
  await expect(caption).toContainText("One is gone");
  await stranger.button("Present").click();
  await expect(caption.locator("code")).toHaveText("flows");
  await stranger.page.keyboard.press("End");
  await expect(story).toContainText("It is gone");
  await stranger.page.keyboard.press("Escape");
  await expect(story).toBeHidden();
  await expect(stranger.button("Stop presenting")).toBeVisible();

  await playground.append("\n# a remark\n");
  await expect(playground.region("Caption")).not.toContainText("before an edit");
  await playground.append("global bool more");
  await expect(playground.region("Caption")).toContainText("Made before an edit");
  await playground.button("Run").click();
  await expect(page.getByRole("alert").filter({ hasText: "stale" })).toHaveCount(0);
  await playground.button("Bookmarks").click();
  const marks = page.getByRole("dialog").getByRole("img", { name: "Made before an edit" });
  await expect(marks).toHaveCount(2);
  await expectAccessible(page);
  await playground.button("Move to this moment").first().click();
  await expect(marks).toHaveCount(1);
  await playground.button("They still fit").click();
  await expect(marks).toHaveCount(0);
});
