import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/debugger.ts";

const fixture = (name: string) => readFileSync(`tests/formats/${name}`, "utf8");

test("a lesson is completed, and neither edits nor progress are lost", async ({ playground, debug, page }) => {
  test.slow();
  const lessons = playground.region("Lessons");
  const verdict = page.getByRole("status", { name: "Verdict" });
  await playground.open();
  await playground.append("# my own note");
  await debug.press("Lessons", "Create against Access expiry", "Next page");
  await expect(debug.clock).toContainText("6.000");
  await expect(page.locator("[data-pointed-at=true]")).toContainText("Timeline");

  await expect(lessons).not.toContainText("One bar has grown");
  await debug.press("Both at 10 s");
  await expect(lessons).toContainText("Not quite. A lookup changes no value");
  await expect(debug.sentence).toContainText("16 s");
  await expectAccessible(page);

  await debug.press("Next page", "No");
  await expect(lessons).toContainText("Right.");
  await expect(debug.clock).toContainText("10.000");

  await debug.press("Next page");
  await expect(debug.line("global ref<set<string>> sessions")).toBeVisible();
  await debug.press("Check my program");
  await expect(verdict).toHaveText("Not yet: 1 of 3 passed.");
  await playground.button("Debug this check").first().click();
  await expect(debug.clock).toContainText("58.000");
  await debug.press("Back to my program", "Show a hint");
  await expect(playground.button("Check my program")).toBeVisible();
  const half = (await playground.source()).replace("Expire::Create", "Expire::Access");
  await playground.setSource(half);
  await playground.saved();

  await playground.reload();
  await debug.press("Previous page");
  await expect(lessons).toContainText("Right.");
  await expect(debug.clock).toContainText("10.000");
  await debug.press("Next page");
  await expect(playground.button("Start again")).toBeVisible();
  await debug.press("Check my program");
  await expect(verdict).toHaveText("Not yet: 2 of 3 passed.");
  await playground.setSource(half.replace(/codes = new.*/, "$&\nset.timeout codes Expire::Create interval(60.0)"));
  await debug.press("Check my program");
  await expect(verdict).toContainText("Lesson complete");

  await debug.press("All lessons");
  await expect(lessons).toContainText("You have finished 1 of 10.");
  await page.locator(".project-button").click();
  await page.getByRole("menu").getByText("Idle flows expire").click();
  await expect.poll(() => playground.source()).toContain("# my own note");
});

test("a teacher's lesson opens by file and by link, and stays text", async ({ playground, stranger, debug, page }) => {
  test.slow();
  const lesson = fixture("lesson-1.md");
  const lessons = playground.region("Lessons");
  await playground.open();
  await playground.bring({ "mine.md": lesson.replace("step 1", "hop") });
  await expect(playground.notifications).toContainText(/mine.md was not opened: line \d+: a command starts with/);

  const markup = '<img src="x" onerror="document.body.remove()">';
  await playground.bring({ "mine.md": lesson.replace("Three entries", markup).replace("n is 2", "n is 7") });
  await expect(lessons).toContainText(markup);
  await expect(lessons).toContainText("this lesson has 1 fault");
  await playground.choose("Lesson menu", "Link to this lesson");
  await stranger.visit(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(stranger.region("Lessons")).toContainText(markup);
  await expect(stranger.region("Output")).toContainText("hello");
  await debug.press("Close");

  await playground.goto(`./${fixture("lesson-link-1.txt").slice(0, 200)}`);
  await expect(playground.notifications).toContainText("damaged or cut off");
  await playground.goto(`./${fixture("lesson-link-1.txt").trim()}`);
  await expect(lessons).toContainText("Three entries");

  await page.route("**/week1.md", (route) => route.fulfill({ body: lesson.replace("Three entries", "On the site") }));
  await playground.goto("./#lesson=week1.md/1");
  await expect(lessons).toContainText("On the site");

  const progress = fixture("lesson-progress-1.json");
  await page.evaluate((stored) => localStorage.setItem("hilti.lesson-progress.expiry", stored), progress);
  await playground.goto("./#lesson=expiry");
  await expect(lessons).toContainText("Inserting again");
  await debug.press("Previous page");
  await expect(lessons).toContainText("Right.");
});
