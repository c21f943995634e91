import { expect, test } from "vitest";
import { sessionOf } from "../../testing/sessions.ts";
import { KEPT_LINES } from "../recorded-host.ts";
import { finish } from "../task.ts";
import { linesView } from "./lines.ts";

test("output keeps its last lines under their true numbers, and a number leads to its step", () => {
  const session = sessionOf(`module Main
import Hilti
void run() {
    local int<64> n
    local bool more
@next:
    call Hilti::print(n)
    n = incr n
    more = int.slt n 12000
    if.else more @next @done
@done:
    timer_mgr.advance time(2.0)
    call Hilti::print("done", False)
}`);
  const lines = (query) => finish(linesView(session, { source: "output", from: Infinity, count: 2, ...query }));
  finish(session.run());
  const { kept, dropped, rows } = lines({});
  expect(kept).toBe(KEPT_LINES);
  expect(kept + dropped).toBe(12_001);
  expect(rows).toMatchObject([
    { number: 11_999, text: "11999", thread: "main", time: 0n },
    { number: 12_000, text: "done", time: 2_000_000_000n },
  ]);
  const [found] = lines({ search: "7777" }).rows;
  finish(session.seekOutput(found.number));
  expect(lines({}).rows.at(-1)).toMatchObject({ text: "7777", isNew: true });
});
