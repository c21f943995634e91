/** The text of values that hold no other values. */
import type { BitsetType, EnumType, Type } from "../types/type.ts";
import { addrText, portText } from "./addresses.ts";
import { nanosecondCount, SECOND } from "./nanoseconds.ts";
import { type Bitset, type EnumValue, type Nanoseconds, UNDEF } from "./value.ts";

/** The text of whatever is represented by a number or bigint. */
export function numberText(value: number | bigint, type: Type): string {
  switch (type.kind) {
    case "double":
      return doubleText(Number(value));
    case "addr":
      return addrText(value);
    case "port":
      return portText(Number(value));
    case "time":
      return timeText(BigInt(value));
    case "interval":
      return `${secondsText(BigInt(value))}s`;
    case "enum":
      return enumText(value, type);
    case "bitset":
      return bitsetText(BigInt(value), type);
    case "caddr":
      return value === 0 ? "addr:(nil)" : `addr:0x${value.toString(16)}`;
    default:
      return typeof value === "bigint" || Number.isSafeInteger(value) ? String(value) : doubleText(value);
  }
}

/** As C's `%.6f`. */
export function doubleText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}inf`;
  // From here on `toFixed` would use an exponent.
  if (size >= 1e21) return `${sign}${BigInt(size)}.000000`;
  // Only odd multiples of 1/128 lie exactly halfway, and `toFixed` rounds those up where C rounds to even.
  if ((size * 128) % 2 === 1) {
    const roundedDown = size.toFixed(7).slice(0, -1);
    if (Number(roundedDown.at(-1)) % 2 === 0) return sign + roundedDown;
  }
  return sign + size.toFixed(6);
}

/** Nanoseconds as seconds with six decimals, rounded half to even. */
export function secondsText(count: bigint): string {
  const size = count < 0n ? -count : count;
  const [down, rest] = [size / 1000n, size % 1000n];
  const microseconds = rest > 500n || (rest === 500n && down % 2n === 1n) ? down + 1n : down;
  const digits = String(microseconds).padStart(7, "0");
  return `${count < 0n ? "-" : ""}${digits.slice(0, -6)}.${digits.slice(-6)}`;
}

export function timeText(time: Nanoseconds): string {
  if (time === -1n) return "<not set>";
  const count = nanosecondCount(time, "time");
  const toTheSecond = new Date(Number(count / SECOND) * 1000).toISOString().slice(0, -5);
  return `${toTheSecond}.${String(count % SECOND).padStart(9, "0")}Z`;
}

function enumText(value: EnumValue, type: EnumType): string {
  if (value === UNDEF) return "Undef";
  let first: string | undefined;
  for (const { name, value: number } of type.labels) {
    if (number === value && (first === undefined || name < first)) first = name;
  }
  return first ?? `Unknown-${value}`;
}

function bitsetText(bits: Bitset, type: BitsetType): string {
  const names = type.labels.filter((label) => (bits >> BigInt(label.value)) & 1n).map((label) => label.name);
  return names.sort().join("|") || "<empty>";
}
