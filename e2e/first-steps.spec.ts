import { expect, test } from "./support/playground.ts";

test("a first program is indented as it is typed, and once mended shows its output", async ({ playground, page }) => {
  await playground.open("module Main\nimport Hilti\n");
  await playground.append("void run() {\nprint(42)\n@done");
  // The editor re-indents only once its colouring has caught up, which a script outruns.
  const lastLine = () => playground.source().then((text) => text.split("\n").at(-1));
  const finishLine = (key, line) =>
    expect(async () => {
      await playground.append(key);
      const typed = await lastLine();
      if (typed !== line) await playground.append("").then(() => page.keyboard.press("Backspace"));
      expect(typed).toBe(line);
    }).toPass({ timeout: 15_000 });
  await finishLine(":", "@done:");
  await playground.append("\nreturn.void \n");
  await finishLine("}", "}");
  const source = await playground.source();
  expect(source).toContain("{\n    print(42)\n@done:\n    return.void \n}");

  await playground.button("Run").click();
  await expect(playground.region("Problems").locator("code").first()).toHaveText("print");
  await expect(page.getByRole("alert").filter({ hasText: "cannot run" })).not.toContainText("`");

  await playground.setSource(source.replace("print", "call Hilti::print"));
  await playground.button("Run").click();
  await expect(playground.region("Output")).toContainText("42");
});

test("on a projector a story covers neither the caption nor the state", async ({ playground, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await playground.open();
  await playground.button("Advance time").click();
  await expect(page.getByText("why?")).toBeVisible();
  await playground.button("Bookmarks").click();
  await page.getByRole("dialog").getByRole("textbox").fill("The first host goes");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await playground.button("Present").click();
  await expect(page.locator("footer")).toContainText("The first host goes");
  await page.getByText("why?").click();
  await expect(playground.region("Story")).toContainText("It is gone");

  const story = await playground.region("Story").boundingBox();
  const caption = await page.locator("footer").getByText("The first host goes").boundingBox();
  const maps = await playground.region("Maps").boundingBox();
  expect(story.y + story.height).toBeLessThan(caption.y);
  expect(story.x + story.width).toBeLessThan(maps.x);
});

test("Run on a slow connection says that it is loading, and then runs", async ({ playground, page, context }) => {
  let deliver;
  const delivery = new Promise((resolve) => (deliver = resolve));
  await context.route("**/assets/entry-*.js", (route) => delivery.then(() => route.continue()));
  await playground.open();
  await playground.button("Run").click();
  await expect(page.getByRole("status", { name: "Last step" })).toHaveText("Loading the program…");
  deliver();
  await expect(playground.region("Output")).toContainText("Still active");
});

test("on a slow connection Run is for the example just picked, and the last pick wins", async ({
  playground,
  page,
  context,
}) => {
  const deliver = {};
  for (const name of ["strings", "files"]) {
    const delivery = new Promise((resolve) => (deliver[name] = resolve));
    await context.route(`**/assets/${name}-*.js`, (route) => delivery.then(() => route.continue()));
  }
  await playground.open();
  await playground.goto("./#example=files");
  await playground.goto("./#example=strings");
  await playground.button("Run").click();
  await expect(page.locator(".app")).toHaveAttribute("aria-busy", "true");
  deliver.strings();
  await expect(playground.region("Variables")).toContainText("raw");

  const late = page.waitForEvent("requestfinished", (request) => request.url().includes("/assets/files-"));
  deliver.files();
  await page.evaluate((url) => import(url).then(() => {}), (await late).url());
  await expect(playground.tab("strings.hlt")).toBeVisible();
  await expect(playground.region("Variables")).toContainText("raw");
});
