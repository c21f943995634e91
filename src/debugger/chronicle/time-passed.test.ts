import { expect, test } from "vitest";
import { sessionOf } from "../../testing/sessions.ts";
import { plainText } from "../sentence.ts";
import { finish } from "../task.ts";
import { timePassed } from "./time-passed.ts";

/** Fills a set with entries that expire 1 ms apart from 100 s on, and moves the clock to each of these seconds. */
function told(count, ...moves) {
  const session = sessionOf(`module Main
global ref<set<int<64>>> seen
void run() {
local int<64> n
local time now
local bool more
seen = new set<int<64>>
set.timeout seen Expire::Create interval(100.0)
@next:
now = time.add now interval(0.001)
timer_mgr.advance now
set.insert seen n
n = incr n
more = int.slt n ${count}
if.else more @next @done
@done:
return.void
}`);
  finish(session.run());
  const since = session.step;
  for (const time of moves) finish(session.moveClock(BigInt(time) * 1_000_000_000n));
  const sentence = finish(timePassed(session, { since, to: session.machine.scheduler.main.timers.now }));
  return sentence && plainText(sentence);
}

test("several moves of the clock are told as one", () => {
  expect(told(1, 50, 60)).toBeUndefined();
  expect(told(1, 101, 102)).toBe("You moved the clock to 102 s. On the way, 0 expired from seen.");
  expect(told(1500, 101, 102, 103)).toBe("You moved the clock to 103 s. On the way, 1,500 entries expired.");
});

test("a count that the kept events cannot vouch for says so", () => {
  expect(told(50_000, 200, 201)).toMatch(/On the way, at least [\d,]+ entries expired/);
});
