import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/playground.ts";
import { blockStorage, quotaOf } from "./support/storage.ts";

const SOURCE = "module Main\n# ";
const PROJECT_MENU = /^Project: /;

test("edits to a link outlast a reload, an example and the same link again", async ({ playground, page }) => {
  await playground.open(SOURCE);
  await playground.append("mine");
  // At once, before the database has been written.
  await playground.reload();
  expect(await playground.source()).toBe(`${SOURCE}mine`);

  await playground.choose("Examples", "Sets that forget");
  await expect(playground.tab("sets.hlt")).toBeVisible();
  await playground.notifications.getByRole("button", { name: "Go back" }).click();
  await expect(playground.editor).toContainText("mine");

  await playground.choose(PROJECT_MENU, "Rename…");
  await page.getByRole("textbox", { name: "Project name" }).fill("Homework");
  await page.keyboard.press("Enter");
  await playground.open(SOURCE);
  await expect(playground.editor).not.toContainText("mine");
  await playground.append("other");
  await playground.saved();
  await playground.choose(PROJECT_MENU, "Homework");
  await expect(playground.editor).toContainText("mine");

  await playground.choose(PROJECT_MENU, "Delete");
  await expect(playground.editor).not.toContainText("mine");
  await playground.button("Undo").click();
  await expect(playground.editor).toContainText("mine");
});

test("two tabs that edit one project both keep their work", async ({ playground, otherTab }) => {
  await playground.open(SOURCE);
  await playground.append("both ");
  await playground.saved();
  await otherTab.open();
  await otherTab.append("second");
  await otherTab.saved();
  // Every page under test believes that it has the focus all the time.
  await playground.page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(playground.button("Load its changes")).toBeVisible();
  await playground.append("first");
  await expect(playground.notifications).toContainText("saved as “Linked program (copy)”");

  await Promise.all([playground.reload(), otherTab.reload()]);
  await expect(playground.editor).toContainText("both first");
  await expect(otherTab.editor).toContainText("both second");
});

test("with storage blocked the page says so, and its download opens elsewhere", async ({
  playground,
  page,
  stranger,
}) => {
  await blockStorage(page);
  await playground.open(SOURCE);
  await playground.append("precious");
  await expect(page.getByRole("alert").filter({ hasText: "blocks storage" })).toBeVisible();
  await playground.choose("Examples", "Sets that forget");
  await expect(playground.tab("sets.hlt")).toBeVisible();
  await playground.choose(PROJECT_MENU, "Linked program");
  await expect(playground.editor).toContainText("precious");
  await expectAccessible(page);

  const download = page.waitForEvent("download");
  await playground.button("Download the project").click();
  await stranger.open();
  await stranger.bring({ [(await download).suggestedFilename()]: readFileSync(await (await download).path()) });
  await expect(stranger.editor).toContainText("precious");
});

test("with storage full the page says so, and saves again once there is room", async ({ playground, page }) => {
  await playground.open(SOURCE);
  const setQuota = await quotaOf(page);
  await setQuota(1);
  await playground.append("kept");
  await expect(page.getByRole("alert").filter({ hasText: "Download the project" })).toContainText("is full");
  await setQuota();
  await playground.append(" after all");
  await playground.saved();
  await playground.reload();
  await expect(playground.editor).toContainText("kept after all");
});

test("what version 1 stored in the browser still opens", async ({ playground, page }) => {
  await page.goto("./icon.svg");
  await page.evaluate(
    async (fixture) => {
      for (const [key, value] of Object.entries(fixture.localStorage)) localStorage.setItem(key, JSON.stringify(value));
      const opening = indexedDB.open("hilti-playground", 1);
      opening.onupgradeneeded = () => {
        opening.result.createObjectStore("projects", { keyPath: "id" }).put(fixture.record);
        opening.result.createObjectStore("binaries").put(Uint8Array.from(fixture.binaries.b1), ["sample", "b1"]);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    JSON.parse(readFileSync("tests/formats/saved-project-1.json", "utf8")),
  );
  await playground.open();
  await expect(playground.button("Project: Gäste <b>")).toBeVisible();
  await expect(playground.editor).toContainText("Zoë");
  await expect(playground.tab("tiny.pcap")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
