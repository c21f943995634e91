import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/debugger.ts";

const scheduleOf = (page) => page.getByRole("textbox", { name: "Schedule string" });
const moment = (page) => page.getByRole("slider", { name: "Moment in the swimlanes" });

test("two threads are steered into a deadlock by hand, and after a rewind past it", async ({
  playground,
  page,
  debug,
}) => {
  await playground.visit("#example=two-locks");
  const pick = async (thread, step) => {
    await playground.button(new RegExp(`^Step ${thread} `)).click();
    await expect(moment(page)).toHaveAttribute("aria-valuenow", String(step));
  };
  await page.getByRole("radio", { name: "Manual" }).check();
  await expect(moment(page)).toHaveAttribute("aria-valuenow", "3");
  await pick("main", 4);
  await pick("main", 5);
  await pick("thread 1", 6);
  await pick("thread 2", 7);
  await expect(playground.button(/^Step thread 1 /)).toContainText("will wait");
  await playground.button(/^Step thread 1 /).click();

  const deadlock = playground.region("Deadlock");
  await expect(deadlock.getByRole("img")).toHaveAccessibleName(
    "thread 1 waits on bob filled by thread 2 waits on alice filled by thread 1",
  );
  await expect(deadlock).toContainText("17 channel.write second True");
  await expect(scheduleOf(page)).toHaveValue("v1-6t2-7t1");
  await expectAccessible(page);

  await playground.region("Swimlanes").locator('.lane-mark[data-step="6"]').click();
  await expect(moment(page)).toHaveAttribute("aria-valuenow", "6");
  await pick("thread 1", 7);
  await pick("thread 1", 8);
  await page.getByRole("radio", { name: "Default" }).check();
  await playground.button("Run").click();
  await expect(debug.status).toContainText("Finished");
  await expect(moment(page).locator('.lane-arrow[data-kind="job"]')).toHaveCount(2);
  await expect(moment(page).locator('.lane-arrow[data-kind="item"]')).toHaveCount(4);
});

test("a deadlock that the search finds opens in one click", async ({ playground, page, debug }) => {
  await playground.visit("#example=philosophers");
  await playground.button("Explore schedules").click();
  await expect(playground.region("Schedules")).toContainText(/1 failure.*The search is complete/);
  await playground.button("Open deadlock 1").click();
  await expect(playground.region("Deadlock")).toContainText("5 threads wait for each other in a circle");
  await expect(debug.status).toContainText("Deadlock");

  await scheduleOf(page).fill("v1-2t9");
  await scheduleOf(page).press("Enter");
  await expect(page.getByRole("alert").filter({ hasText: "does not fit" })).toContainText("thread 9 after 2 steps");
});

const CROWD = `module Main
import Hilti
void work(ref<channel<int<64>>> results, int<64> n) {
channel.write results n
}
void run() {
local ref<channel<int<64>>> results
local int<64> n
local bool more
results = new channel<int<64>> 4
@start:
n = incr n
thread.schedule work (results, n) n
more = int.slt n 100
if.else more @start @collect
@collect:
n = channel.read results
call Hilti::print(n)
jump @collect
}`;

test("with 100 threads a search can be cancelled, a seed repeats, and lanes can be filtered", async ({
  playground,
  page,
  debug,
}) => {
  await playground.open(CROWD);
  await playground.button("Explore schedules").click();
  await expect(playground.region("Schedules")).toContainText(/[1-9][\d,]* schedules tried/);
  await playground.button("Cancel").click();
  await expect(playground.region("Schedules")).toContainText("incomplete");
  await expect(playground.region("Schedules")).toContainText("it was cancelled");

  await page.getByRole("radio", { name: "Random" }).check();
  await page.getByRole("textbox", { name: "Seed" }).fill("7");
  await page.keyboard.press("Enter");
  await playground.button("Run").click();
  await expect(debug.status).toContainText("Deadlock");
  await expect(scheduleOf(page)).toHaveValue("v1-s7");
  await playground.button("Reset").click();
  await playground.button("Run").click();
  await expect(scheduleOf(page)).toHaveValue("v1-s7");

  const lanes = playground.region("Swimlanes").locator(".lane");
  await expect(lanes).toHaveCount(101);
  await page.getByRole("searchbox", { name: /Filter lanes/ }).fill("main, 42");
  await expect(lanes).toHaveCount(2);
});

test("the page says why two flows share a thread", async ({ playground }) => {
  await playground.visit("#example=flows-by-host");
  await playground.button("Run").click();
  const routes = playground.region("Scheduling by context");
  await expect(routes).toContainText("The scope keeps only host = 10.1.0.1, which they share.");
  await expect(routes).toContainText("service = 443/tcp (dropped)");
});
