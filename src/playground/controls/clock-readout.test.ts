import { expect, test } from "vitest";
import { readoutText, roughText } from "./clock-readout.ts";

const SECOND = 1_000_000_000n;
const EPOCH = 1_700_000_000n * SECOND;

test("the readout tells a nanosecond before a deadline from the deadline", () => {
  expect(readoutText(11n * SECOND - 1n, undefined, false)).toBe("10.999999999 s");
  expect(readoutText(11n * SECOND - 1n, undefined, true)).toBe("10.999 s");
  expect(readoutText(11n * SECOND, undefined, false)).toBe("11.000 s");
  expect(readoutText(150n * SECOND, undefined, false)).toBe("2 min 30.000 s");
  expect(readoutText(EPOCH + SECOND / 4n, EPOCH, false)).toBe("0.250 s");
  expect(readoutText(EPOCH, undefined, false)).toBe("22:13:20.000");
});

test("a rough time has one unit", () => {
  const texts = [0n, 1n, 1_550_000_000n, 14_900_000_000n, 150n * SECOND].map(roughText);
  expect(texts).toEqual(["0 s", "1 ns", "1.5 s", "14 s", "2.5 min"]);
});
