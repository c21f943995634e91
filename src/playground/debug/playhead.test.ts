import { expect, test } from "vitest";
import { beat } from "./playhead.ts";

const clock = { manager: undefined, name: "", now: 10n, nextDeadline: 20n, nextCallback: 50n };

test("the real clock stays put until something is due", () => {
  expect(beat(clock, 19n, [], Infinity)).toEqual({ shown: 19n });
  expect(beat(clock, 23n, [], Infinity)).toEqual({ shown: 23n, move: 20n });
});

test("a crowd of expiries goes in a few moves a second", () => {
  expect(beat(clock, 30n, [], 16)).toEqual({ shown: 30n });
  expect(beat(clock, 40n, [], 210)).toEqual({ shown: 40n, move: 40n });
});

test("at any speed it stops exactly on a timer or a breakpoint", () => {
  expect(beat(clock, 900n, [], 0)).toEqual({ shown: 50n, move: 50n });
  expect(beat(clock, 900n, [{ kind: "expiry" }], 0).move).toBe(20n);
  expect(beat(clock, 900n, [{ kind: "clock", time: "15" }], 0).move).toBe(15n);
  expect(
    beat(
      clock,
      900n,
      [
        { kind: "clock", time: "10" },
        { kind: "expiry", disabled: true },
      ],
      0,
    ).move,
  ).toBe(50n);
});

test("a timer that a busy thread has yet to fire does not hold the clock", () => {
  expect(beat({ ...clock, nextDeadline: 10n, nextCallback: 10n }, 19n, [], Infinity)).toEqual({ shown: 19n });
});
