import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/playground.ts";

test("the theme and the pane sizes are set by keyboard and remembered", async ({ playground, page, baseURL }) => {
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await playground.open();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Share a link");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await playground.button("Settings").press("Enter");
  await page.getByRole("menuitemradio", { name: "Light" }).press("Enter");
  await expect(playground.button("Settings")).toBeFocused();
  const handle = page.getByRole("separator", { name: "Resize the program state" });
  await expect(handle).toHaveAttribute("aria-valuenow", "44");
  await handle.press("ArrowRight");
  await expect(handle).toHaveAttribute("aria-valuenow", "49");

  await playground.reload();
  await expect(handle).toHaveAttribute("aria-valuenow", "49");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  expect(requests.filter((url) => url.startsWith("http") && !url.startsWith(`${baseURL}`))).toEqual([]);
});

test("the browser's own shortcuts are left alone", async ({ playground, page }) => {
  await playground.open();
  const taken = await page.evaluate(() => {
    const presses = [
      ...["F5", "F6", "F11", "F12"].map((key) => ({ key })),
      ...[..."dflnprstw0+-"].map((key) => ({ key, ctrlKey: true })),
      ...["ArrowLeft", "ArrowRight", "Home", "d", "e", "f"].map((key) => ({ key, altKey: true })),
    ];
    const init = { bubbles: true, cancelable: true };
    return presses.filter((press) => !document.body.dispatchEvent(new KeyboardEvent("keydown", { ...init, ...press })));
  });
  expect(taken).toEqual([]);
});

test("on a phone every control is within reach, and nothing scrolls sideways", async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await playground.open();
  await playground.button("Run").click();
  await expect(playground.region("Maps")).toContainText("10.0.0.4");
  await playground.button("Advance time").click();
  await expect(page.getByRole("status", { name: "Last step" })).toContainText("expired");
  const tooWide = await page
    .locator(".app, .bar, .state-area, .panel")
    .evaluateAll((all) => all.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className));
  expect(tooWide).toEqual([]);
  await expectAccessible(page);
});
