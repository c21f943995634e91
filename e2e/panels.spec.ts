import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/playground.ts";

const rowOf = (region: Locator, text: string | RegExp) => region.getByRole("row").filter({ hasText: text });
const button = (within: Locator, name: string | RegExp) => within.getByRole("button", { name, exact: true });

test("maps, sets and timers count down, and tell what has gone", async ({ playground, page }) => {
  await playground.visit("./#example=idle-flows");
  const [maps, timers] = [playground.region("Maps"), playground.region("Timers")];
  await playground.button("Run").click();
  await expect(maps).toContainText("10 s after last access · on main clock");
  await expect(rowOf(maps, "10.0.0.4")).toContainText("1 s left");
  await expect(rowOf(timers, "report()")).toContainText("in 5 s");
  await expect(playground.region("Sets")).toHaveCount(0);

  const advance = async (amount: string) => {
    await page.getByRole("textbox", { name: "Time step" }).fill(amount);
    await playground.button("Advance time").click();
  };
  await advance("999999999 ns");
  await expect(rowOf(maps, "10.0.0.4")).toContainText("1 ns left");
  await advance("1 ns");
  await expect(rowOf(maps, "10.0.0.4")).toHaveCount(0);
  await expect(maps.getByRole("listitem")).toContainText(/10\.0\.0\.4.*expired, due at 11 s/);
  await button(maps, "why?").click();
  await expect(page.getByText(/inserted at 1 s/i)).toBeVisible();

  await button(maps, "Break on flows[10.0.0.9]").click();
  await page.getByRole("menuitemcheckbox", { name: "Break on change" }).click();
  await playground.button("Run backwards").click();
  await expect(rowOf(maps, "10.0.0.9")).toContainText("new");
  await button(playground.region("Call stack"), /^run\(\)/).click();
  await button(playground.region("Variables"), "alarm").click();
  await expect(playground.region("Variables")).toContainText(/timer for report, not scheduled\s*changed/);

  await playground.visit("./#example=sets");
  await playground.button("Run").click();
  await expect(rowOf(playground.region("Sets"), "198.51.100.3")).toContainText("5 s left");
  await button(playground.region("Output"), /^Go to where line 1 /).click();
  await expect(playground.region("Output").getByRole("button")).toHaveCount(1);

  await playground.visit("./#example=timers");
  await playground.button("Run").click();
  await expect(timers.getByRole("group", { name: "oven" })).toContainText("at 2 s");
  await expect(rowOf(timers, 'ring("eggs")')).toContainText("in 3 s");
});

test("channels, threads, files and bytes can be looked into", async ({ playground, page }) => {
  await playground.visit("./#example=channels");
  const [channels, threads, variables] = ["Channels", "Threads", "Variables"].map((name) => playground.region(name));
  await playground.button("Run").click();
  await expect(page.getByRole("note", { name: "Status" })).toHaveText("Finished");
  await page.getByRole("slider", { name: "History" }).fill("16");
  await expect(channels).toContainText("2 of 2, full");
  await expect(rowOf(threads, "main")).toContainText("waits to write to queue");
  await expect(variables).toContainText("consume · thread 1");
  await button(channels, "main waits to write").click();
  await expect(variables).toContainText(/run · main.*n\s*3/);
  await button(threads, "Expand main").click();
  await expectAccessible(page, ".card, [aria-label=Threads], [aria-label=Variables], [aria-label=Output]");
  await playground.button("Step").click();
  await expect(channels).toContainText(/just read\s*1/);
  await expect(channels).not.toContainText("waits");

  await playground.visit("./#example=threads");
  await playground.button("Run").click();
  await button(threads, "thread 200").click();
  await expect(variables).toContainText(/Globals of thread 200\s*jobs\s*2/);

  await playground.visit("./#example=files");
  await playground.button("Run").click();
  const files = await playground.dock("Files");
  await expect(files.getByRole("group", { name: "visits.log" })).toContainText("203.0.113.5 asked for");
  const download = page.waitForEvent("download");
  await button(files, "Download visits.log").click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(/^203\.0\.113\.5 asked for.*is lost\n$/s);

  await playground.visit("./#example=strings");
  await playground.button("Run").click();
  await button(variables, "Expand raw").click();
  await expect(variables).toContainText("7a 6f c3 ab");
});

test("a dropped capture is listed before it is opened, and followed while it is read", async ({ playground, page }) => {
  const capture = readFileSync("examples/firewall.pcap");
  await playground.open(readFileSync("examples/count-packets.hlt", "utf8").replaceAll("sample.pcap", "mine.pcap"));
  const packets = playground.region("Packets");
  await playground.bring({ "mine.pcap": capture.subarray(0, -5) });
  await expect(packets).toContainText("34 packets");
  await expect(packets).toContainText("cut short after packet 34");
  await expect(packets.getByRole("row").nth(1)).toContainText(/10\.0\.1\.10:\d+.*192\.0\.2\.53:53.*UDP/);

  for (const number of [1, 2]) {
    await playground.button("Next packet").click();
    await expect(packets).toContainText(`packet ${number} of 34`);
  }
  await playground.button("Run").click();
  await expect(packets.locator("[aria-current]")).toContainText("34");
  await expect(packets.locator("[aria-current]")).toBeInViewport();
  await expectAccessible(page);

  await playground.bring({ "notes.pcap": Uint8Array.of(0, 1, 2, 3, 255) });
  await expect(packets).toContainText("notes.pcap cannot be read: the file is not a capture");
});

test("100,000 entries scroll, sort and search, with a window of them on the page", async ({ playground }) => {
  await playground.open(`module Main
import Hilti
void run() {
    local ref<map<int<64>, int<64>>> squares
    local int<64> n
    local int<64> square
    local bool more
    squares = new map<int<64>, int<64>>
@next:
    square = int.mul n n
    map.insert squares n square
    call Hilti::print(n)
    n = incr n
    more = int.slt n 100000
    if.else more @next @done
@done:
    return.void
}`);
  const [maps, output] = [playground.region("Maps"), playground.region("Output")];
  await playground.button("Run").click();
  await expect(maps).toContainText("100,000 entries");
  await expect(output.getByText("99999", { exact: true })).toBeInViewport();
  await expect(output).toContainText("The last 10,000 of 100,000 lines");

  await maps.getByRole("rowgroup").evaluate((rows) => (rows.scrollTop = rows.scrollHeight / 2));
  await expect(rowOf(maps, "2500100001")).toBeInViewport();
  expect(await maps.getByRole("row").count()).toBeLessThan(50);

  await button(maps, "Value").click();
  await button(maps, "Value").click();
  await expect(maps.getByRole("row").nth(1)).toContainText("9999800001");
  await maps.getByRole("searchbox").fill("31337 982");
  await expect(maps.getByRole("row").nth(1)).toContainText("982007569");
  await expect(maps).toContainText("1 of 100,000");
});
