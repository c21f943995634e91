/** Conversions between seconds and the 64-bit counts that times and intervals are. */
import { truncateDouble, widen64 } from "./integers.ts";
import type { Int, Nanoseconds } from "./value.ts";

export const SECOND: Nanoseconds = 1_000_000_000n;

export function wrapNanoseconds(count: bigint): Nanoseconds {
  return BigInt.asIntN(64, count);
}

export function fromWholeSeconds(seconds: Int): Nanoseconds {
  return wrapNanoseconds(widen64(seconds) * SECOND);
}

/** Scales in double arithmetic and then drops the fraction, as a literal does. */
export function fromSeconds(seconds: number): Nanoseconds {
  return BigInt(truncateDouble(seconds * 1e9));
}

/** An interval can be negative, but a time cannot: with its top bit set, it lies after the year 2262. */
export function nanosecondCount(value: Nanoseconds, kind: "time" | "interval"): bigint {
  return kind === "time" ? BigInt.asUintN(64, value) : value;
}
