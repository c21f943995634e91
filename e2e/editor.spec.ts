import { expect, test } from "./support/playground.ts";

test("the editor takes typing and pasting, and undoes them", async ({ playground, page }) => {
  await playground.open("module Main\n");
  await playground.append("# typed");
  expect(await playground.source()).toBe("module Main\n# typed");
  await playground.setSource("module Other\n    # pasted\n");
  expect(await playground.source()).toBe("module Other\n    # pasted\n");
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await playground.source()).toBe("module Main\n# typed");
});

test("Tab indents, and leaves the editor after Escape", async ({ playground, page }) => {
  await playground.open("module Main\n");
  const input = playground.editor.getByRole("textbox");
  await playground.append("");
  await page.keyboard.press("Tab");
  await expect(input).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(input).not.toBeFocused();
  expect(await playground.source()).toBe("module Main\n    ");
});
