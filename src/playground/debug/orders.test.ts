import { expect, test } from "vitest";
import { Orders } from "./orders.ts";

function queued(...commands) {
  const orders = new Orders();
  for (const command of commands) orders.add({ command });
  const waiting = [];
  while (!orders.isEmpty) waiting.push(orders.take().order.command);
  return waiting;
}

const by = (steps) => ({ kind: "stepBy", steps });
const to = (step) => ({ kind: "seek", step });
const advance = { kind: "advance", by: 1n };

test("every step of a burst counts, a drag keeps only its latest place, and clock moves stay apart", () => {
  expect(queued(by(1), by(1), by(1), by(-1), by(-1))).toEqual([by(3), by(-2)]);
  expect(queued(to(5), to(9), advance, advance, to(2))).toEqual([to(9), advance, advance, to(2)]);
});

test("whoever waits for a dropped order is told", async () => {
  const orders = new Orders();
  const endings = Promise.all([orders.add({ command: to(1) }), orders.add({ command: to(2) })]);
  orders.clear();
  expect(await endings).toEqual(["cancelled", "cancelled"]);
});
