import { expectAccessible } from "./support/axe.ts";
import { CACHE, ENDLESS, expect, test } from "./support/debugger.ts";

test("a typed program is stepped, and its entry lives until the very nanosecond", async ({
  playground,
  debug,
  page,
}) => {
  await playground.open("");
  await playground.setSource(CACHE.replace("timer_mgr.schedule time(6.0) alarm\n}\n", ""));
  await expect(await playground.dock("Problems")).toContainText("main.hlt:");
  await debug.press("Run");
  await expect(page.getByRole("alert").filter({ hasText: "cannot run" })).toBeVisible();
  await playground.append("timer_mgr.schedule time(6.0) alarm \n}");
  await expect(playground.region("Problems")).toHaveText("No problems.");
  await expect(debug.status).toHaveText("Not started");

  await debug.press("Step", "Step", "Step", "Step");
  await expect(debug.status).toHaveText("Paused · main · line 8");
  await expect(debug.line("void store")).toContainText('key = "alpha", value = 1');
  await debug.press("Step");
  await expect(debug.sentence).toHaveText('Added "alpha" → 1 to cache. It expires at 5 s.');
  await debug.press("Step out", "Step over", "Step over");
  await expect(debug.status).toHaveText("Paused · main · line 17");
  await debug.press("Reverse step over");
  await expect(debug.status).toHaveText("Paused · main · line 16");

  await debug.press("Run");
  await expect(debug.status).toHaveText("Finished");
  await debug.advance("soon");
  await expect(page.getByRole("alert").filter({ hasText: "250 ms" })).toBeVisible();
  await debug.advance("2,999999999 s");
  await expect(debug.clock).toHaveText("4.999999999 s");
  await expect(debug.entry("alpha")).toContainText("1 ns");
  await debug.advance("1 ns");
  await expect(debug.sentence).toHaveText('You moved the clock to 5 s: "alpha" expired from cache.');
  await expect(debug.entry("alpha")).toHaveCount(0);
  await expectAccessible(page);

  await debug.press("Step into timer");
  await expect(debug.status).toHaveText("Paused · main · line 5");
  await debug.press("Run");
  await expect(await playground.dock("Output")).toContainText("ring");
  await debug.press("Run");
  await expect(debug.clock).toHaveText("2.000 s");
});

test("a blocked reader wakes, and a deadlock stops on its line", async ({ playground, debug, page }) => {
  await playground.open(`module Main
import Hilti
void reader(ref<channel<string>> inbox) {
    local string word
    word = channel.read inbox
    call Hilti::print(word)
}
void run() {
    local ref<channel<string>> inbox
    local string answer
    inbox = new channel<string>
    thread.schedule reader (inbox) 1
    yield
    channel.write inbox "hello"
    call Hilti::wait_for_threads()
    answer = channel.read inbox
}
`);
  await debug.clickGutter("channel.write");
  await debug.press("Run");
  await expect(debug.status).toHaveText("Paused · main · line 14");
  await expect(debug.line("word = channel.read")).toContainText("thread 1 waits to read from inbox");
  await expect(playground.region("Threads")).toContainText(/waits/);
  await debug.press("Step");
  await expect(debug.sentence).toContainText("That wakes thread 1.");
  await expect(playground.region("Threads")).not.toContainText(/waits/);

  await debug.press("Run");
  await expect(await playground.dock("Output")).toContainText("hello");
  await expect(debug.status).toHaveText("Deadlock · main · line 16");
  await expect(page.getByRole("alert").filter({ hasText: "main waits to read from inbox" })).toBeVisible();
});

test("an endless loop is paused, and a worker that dies is replaced at the same step", async ({
  playground,
  debug,
  page,
}) => {
  await playground.open(ENDLESS);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(debug.status).toHaveText(/Running · step [\d,]{7}/);
  await debug.press("Pause");
  await expect(debug.status).toHaveText(/Paused · main · line [56]/);

  await debug.history.fill("1001");
  await expect(debug.line("n = incr n")).toContainText("n = 501");
  for (const worker of page.workers()) await worker.evaluate("setTimeout(() => crash())");
  await expect(playground.notifications).toContainText("taken back to step 1,001");
  for (let count = 0; count < 10; count++) await page.keyboard.press("Alt+S");
  await expect(debug.line("n = incr n")).toContainText("n = 506");
  await debug.press("Reset");
  await expect(debug.status).toHaveText("Not started");
});

test("Play and auto-step go on by themselves, and only deadlines enter the history", async ({
  playground,
  debug,
  page,
}) => {
  await playground.open(CACHE);
  await debug.addBreakpoint("A clock reaches a time", { Time: "8 s" });
  await playground.choose(/^Speed/, /^10×/);
  await debug.press("Play");
  await expect(debug.sentence).toContainText("Breakpoint: a clock reaches 8 s.");
  await expect(debug.clock).toHaveText("8.000 s");
  await expect(await playground.dock("Output")).toContainText("ring");
  // Twelve steps of the program, two of the callback, and at most four moves.
  expect(Number(await debug.history.inputValue())).toBeLessThanOrEqual(18);

  await debug.press("Play");
  await expect(debug.clock).toHaveText(/^[1-9]\d+\./);
  await debug.press("Pause");
  await expect(debug.sentence).toHaveText(/You moved the clock to .*Nothing was due/);

  await debug.clickGutter("alarm = new timer");
  await playground.choose(/^Speed/, "20 steps a second");
  await debug.press("Auto-step");
  await expect(debug.status).toHaveText("Paused · main · line 17");
  await expect(page.getByRole("button", { name: "Auto-step" })).toHaveAttribute("aria-pressed", "false");
});

test("programs run where a content security policy forbids generated code", async ({
  playground,
  debug,
  page,
  context,
}) => {
  await context.route("**/*", async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { ...response.headers(), "content-security-policy": "script-src 'self'" },
    });
  });
  await playground.open(
    ENDLESS.replace(
      "jump @top",
      "local bool more\n    more = int.slt n 100000\n    if.else more @top @end\n@end:\n    local int<64> zero\n    n = int.div n zero",
    ),
  );
  await debug.press("Run");
  await expect(page.getByRole("alert").filter({ hasText: "DivisionByZero" })).toBeVisible();
  await expect(debug.status).toHaveText("Failed · main · line 11");
  await expect(playground.region("Variables")).toContainText("100000");

  const mayEvaluate =
    "new Promise((tell) => setTimeout(() => { try { tell(Function('return true')()) } catch { tell(false) } }))";
  expect(await page.workers()[0].evaluate(mayEvaluate)).toBe(false);
});
