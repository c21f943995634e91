import { expect, test } from "vitest";
import { clockText, durationText, exactText, parseDuration } from "./time-text.ts";

const SECOND = 1_000_000_000n;

test.each([
  ["5", 5n * SECOND],
  ["5s", 5n * SECOND],
  [" 250 ms ", SECOND / 4n],
  ["1.5 min", 90n * SECOND],
  ["1,5 s", 1_500_000_000n],
  [".5", SECOND / 2n],
  ["2 min 30 s", 150n * SECOND],
  ["3 Hours", 10_800n * SECOND],
  ["9.999999999", 10n * SECOND - 1n],
  ["1 ns", 1n],
])("%j is read exactly", (text, duration) => expect(parseDuration(text)).toBe(duration));

test.each(["", "s", "-5", "5 parsecs", "1.2.3", "5 5", "1e3", "5 constructor"])("%j is no duration", (text) =>
  expect(parseDuration(text)).toBeUndefined(),
);

test.each([
  [0n, "0 s"],
  [1n, "1 ns"],
  [SECOND / 4n, "250 ms"],
  [10n * SECOND, "10 s"],
  [100n * SECOND, "100 s"],
  [10n * SECOND - 1n, "9.999 s"],
  [150n * SECOND, "2 min 30 s"],
  [3630n * SECOND, "1 h 30 s"],
  [90_000n * SECOND, "1 d 1 h"],
])("%s ns reads as %s", (duration, text) => expect(durationText(duration)).toBe(text));

test("an epoch time is relative to the first packet, or else a date", () => {
  const first = 1_700_000_000n * SECOND;
  expect(clockText(first + 14n * SECOND, first)).toBe("14 s");
  expect(clockText(first)).toBe("2023-11-14 22:13:20 UTC");
  expect(exactText(10n * SECOND - 1n)).toBe("9.999999999 s");
});
