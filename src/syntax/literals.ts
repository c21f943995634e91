/** The values of number, address and time literals. A spelling that has no value gives the reason. */
import { quote } from "./token.ts";

export interface Malformed {
  readonly error: string;
}

const INT64_MIN = -(2n ** 63n);
const UINT64_END = 2n ** 64n;
const MAX_INTEGER_LENGTH = 21;

/** Values from 2^63 up to 2^64 wrap, so a bit pattern can be written unsigned. */
export function integerValue(spelling: string): bigint | Malformed {
  const short = spelling.replace(/^(0x|[+-]?)0+(?=[\da-f])/i, "$1");
  const value = short.length > MAX_INTEGER_LENGTH ? UINT64_END : BigInt(short);
  if (value < INT64_MIN || value >= UINT64_END) return { error: `${quote(spelling)} does not fit in 64 bits` };
  return BigInt.asIntN(64, value);
}

/** Modulo 65536, which divides 10^16: only the last 16 digits count. */
export function portNumber(digits: string): number {
  return Number(BigInt(digits.slice(-16)) % 65536n);
}

/** HILTI scales in double arithmetic and truncates, and programs print the digits that this leaves. */
export function nanosecondsOf(seconds: string): bigint | Malformed {
  const scaled = Math.trunc(Number(seconds) * 1e9);
  if (scaled >= UINT64_END || scaled < INT64_MIN) {
    return { error: `${quote(seconds)} seconds do not fit in 64 bits of nanoseconds (about 584 years)` };
  }
  return BigInt.asUintN(64, BigInt(scaled));
}

export function addressValue(spelling: string): bigint | Malformed {
  const malformed = (reason: string): Malformed => ({ error: `${quote(spelling)} is not an address: ${reason}` });
  let hex = spelling.includes(":") ? spelling : `::${spelling}`;
  if (hex.includes(".")) {
    const quadStart = hex.lastIndexOf(":") + 1;
    const parts = hex.slice(quadStart).split(".").map(Number);
    if (!parts.every((part) => part <= 255)) return malformed("each dotted part is a number from 0 to 255");
    const groups = [parts[0] * 256 + parts[1], parts[2] * 256 + parts[3]];
    hex = hex.slice(0, quadStart) + groups.map((group) => group.toString(16)).join(":");
  }
  const [head, tail = []] = hex.split("::").map((half) => (half ? half.split(":") : []));
  const omitted = 8 - head.length - tail.length;
  if (omitted < (hex.includes("::") ? 1 : 0)) return malformed("it has more than eight groups");
  const groups = [...head, ...Array<string>(omitted).fill("0"), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, "0")).join("")}`);
}

export function networkValue(
  address: bigint,
  isIPv4: boolean,
  written: bigint,
): { prefix: bigint; length: number } | Malformed {
  const width = isIPv4 ? 32n : 128n;
  if (written < 0n || written > width) {
    return { error: `the length of an ${isIPv4 ? "IPv4" : "IPv6"} network is from 0 to ${width}, not ${written}` };
  }
  const hostBits = width - written;
  return { prefix: (address >> hostBits) << hostBits, length: Number(128n - hostBits) };
}
