import { inflateSync } from "node:zlib";
import { expect } from "./support/playground.ts";
import { test } from "./support/site.ts";
import { blockStorage } from "./support/storage.ts";

const unpacked = (link) => inflateSync(Buffer.from(link.split("#share=1.")[1], "base64url")).toString();

test("an embed needs no storage, leaves its host alone, and loads Monaco only to edit", async ({
  playground,
  stranger: { page },
  site,
}) => {
  await playground.visit(`${site.origin}/lab/`);
  await playground.button("Run").click();
  await expect(playground.region("Maps")).toContainText("10.0.0.4");
  await expect(playground.page.getByRole("note", { name: "Status" })).toHaveText("Finished");
  const snippet = await playground.share("Embed code");
  site.put(
    "/notes.html",
    `<!doctype html><input autofocus><div style="height: 600px"></div>${snippet}<div style="height: 2000px"></div>`,
  );

  await blockStorage(page);
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  // Another name for the same server, which makes the frame a third party.
  await page.goto(`${site.origin.replace("127.0.0.1", "localhost")}/notes.html`);
  const embed = page.frameLocator("iframe");
  const code = embed.getByRole("group", { name: "idle-flows.hlt" });
  await expect(code).toContainText("map.timeout flows");
  await expect(embed.getByRole("link", { name: "Open in HILTI Playground" })).toBeAttached();
  await expect(embed.getByRole("region", { name: "Maps" })).toContainText("10.0.0.4");
  await expect(embed.getByRole("region", { name: "Output" })).toContainText("Still active");
  await expect(embed.getByRole("region", { name: "Call stack" })).toHaveCount(0);
  await expect(page.getByRole("textbox")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await code.hover();
  const codeScrolled = await code.evaluate((view) => view.scrollTop);
  const scrolled = await page.evaluate(() => scrollY);
  await expect(async () => {
    await page.mouse.wheel(0, 50);
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
  }).toPass();
  expect(await code.evaluate((view) => view.scrollTop)).toBe(codeScrolled);

  await embed.getByRole("button", { name: "Step back" }).click();
  await expect(embed.locator("[aria-current=step]")).toBeVisible();

  const loadedMonaco = () => requests.some((url) => url.includes("Monaco"));
  expect(loadedMonaco()).toBe(false);
  await embed.getByRole("button", { name: "Edit" }).click();
  await expect(embed.getByRole("textbox", { name: /^Source/ })).toBeFocused();
  expect(loadedMonaco()).toBe(true);
  const link = embed.getByRole("link", { name: "Open in HILTI Playground" });
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.insertText("# from a reader ");
  await expect.poll(async () => unpacked(await link.getAttribute("href"))).toContain("# from a reader");
  await expect(embed.getByRole("alert").filter({ hasText: "storage" })).toHaveCount(0);
  await playground.visit(`${await link.getAttribute("href")}`);
  // The link may hold a moment, which scrolls the first line out of view.
  await expect.poll(() => playground.source()).toContain("# from a reader");
});
