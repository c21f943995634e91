/**
 * Exact 64-bit arithmetic on `Int`. Each function first tries plain numbers, and takes to bigints only when an operand
 * or the result is not a safe integer. None of them gives -0.
 */
import type { IntWidth } from "../types/type.ts";
import { raise } from "./exception.ts";
import { type Int, toInt } from "./value.ts";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const TWO_TO_32 = 0x1_0000_0000;
const POWERS_OF_TWO = Float64Array.from({ length: 64 }, (_, exponent) => Number(1n << BigInt(exponent)));

/** The low `width` bits of an integer, read as signed. */
export function wrap(value: Int, width: IntWidth): Int {
  if (width === 64) return typeof value === "bigint" ? narrow64(value) : value;
  if (typeof value === "bigint") whole[0] = value;
  return ((typeof value === "bigint" ? halves[LOW] : value) << (32 - width)) >> (32 - width);
}

/** The bits of an `int<width>`, read as unsigned. Like an `Int`, it is a bigint only if it is not safe. */
export function unsigned(value: Int, width: IntWidth): Int {
  if (value >= 0) return value;
  return width === 64 ? BigInt.asUintN(64, BigInt(value)) : Number(value) + POWERS_OF_TWO[width];
}

/** An `int<width>` as the `int<64>` that has zeros above its bits. */
export function zeroExtend(value: Int, width: IntWidth): Int {
  return width === 64 ? value : unsigned(value, width);
}

/** Drops the fraction and wraps what is too large. NaN and the infinities give 0. */
export function truncateDouble(value: number): Int {
  if (value <= MAX_SAFE && value >= -MAX_SAFE) return Math.trunc(value) + 0;
  return Number.isFinite(value) ? narrow64(BigInt(value)) : 0;
}

// `BigInt()` and `Number()` leave optimised code for the engine's runtime, and a trip through memory does not.
const whole = new BigInt64Array([1n]);
const halves = new Int32Array(whole.buffer);
const LOW = halves.indexOf(1);
const HIGH = 1 - LOW;

export function widen64(value: Int): bigint {
  if (typeof value === "bigint") return value;
  store(value);
  return whole[0];
}

/** The low 64 bits, as an `Int`. */
export function narrow64(value: bigint): Int {
  whole[0] = value;
  return stored();
}

/** The `Int` whose bits are in `whole`. */
function stored(): Int {
  const value = halves[HIGH] * TWO_TO_32 + (halves[LOW] >>> 0);
  return value <= MAX_SAFE && value >= -MAX_SAFE ? value : whole[0];
}

/** The double that is nearest to a signed 64-bit value. */
export function nearestDouble(value: bigint): number {
  whole[0] = value;
  return halves[HIGH] * TWO_TO_32 + (halves[LOW] >>> 0);
}

function store(value: Int): void {
  if (typeof value === "bigint") whole[0] = value;
  else {
    halves[LOW] = value;
    halves[HIGH] = highHalf(value);
  }
}

export function add64(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= MAX_SAFE && sum >= -MAX_SAFE) return sum;
  }
  return narrow64(BigInt.asIntN(64, widen64(a) + widen64(b)));
}

export function sub64(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= MAX_SAFE && difference >= -MAX_SAFE) return difference;
  }
  return narrow64(BigInt.asIntN(64, widen64(a) - widen64(b)));
}

export function mul64(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    // Adding 0 turns -0 into 0.
    if (product <= MAX_SAFE && product >= -MAX_SAFE) return product + 0;
  }
  return narrow64(BigInt.asIntN(64, widen64(a) * widen64(b)));
}

/** Signed, toward zero. The double quotient of two safe integers never rounds across an integer. */
export function div64(a: Int, b: Int): Int {
  if (b === 0) raise("DivisionByZero", "the divisor is 0");
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b) + 0;
  return narrow64(widen64(a) / widen64(b));
}

/** Takes the sign of `a`. Dividing is exact here, and much faster than `%` on numbers beyond 32 bits. */
export function mod64(a: Int, b: Int): Int {
  if (b === 0) raise("DivisionByZero", "the divisor is 0");
  if (typeof a === "number" && typeof b === "number") return a - Math.trunc(a / b) * b;
  return narrow64(widen64(a) % widen64(b));
}

function highHalf(value: number): number {
  return Math.floor(value / TWO_TO_32);
}

function fromHalves(high: number, low: number): Int {
  const value = high * TWO_TO_32 + (low >>> 0);
  // Bit operations on safe integers can reach exactly one that is not: -2^53.
  return value < -MAX_SAFE ? BigInt(value) : value;
}

export function and64(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return narrow64(BigInt.asIntN(64, widen64(a) & widen64(b)));
  return (a | 0) === a && (b | 0) === b ? a & b : fromHalves(highHalf(a) & highHalf(b), a & b);
}

export function or64(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return narrow64(BigInt.asIntN(64, widen64(a) | widen64(b)));
  return (a | 0) === a && (b | 0) === b ? a | b : fromHalves(highHalf(a) | highHalf(b), a | b);
}

export function xor64(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return narrow64(BigInt.asIntN(64, widen64(a) ^ widen64(b)));
  return (a | 0) === a && (b | 0) === b ? a ^ b : fromHalves(highHalf(a) ^ highHalf(b), a ^ b);
}

/** A count is unsigned, so a negative one is huge. Any count that fails this test shifts every bit out. */
export function shiftsWithin(count: Int, width: IntWidth): count is number {
  return typeof count === "number" && count >= 0 && count < width;
}

export function shl64(a: Int, count: Int): Int {
  if (!shiftsWithin(count, 64)) return 0;
  if (typeof a === "number") {
    const shifted = a * POWERS_OF_TWO[count];
    if (shifted <= MAX_SAFE && shifted >= -MAX_SAFE) return shifted;
  }
  store(a);
  const low = halves[LOW];
  // The last shift is in two parts because JavaScript takes a count of 32 for 0.
  halves[HIGH] = count < 32 ? (halves[HIGH] << count) | ((low >>> 1) >>> (31 - count)) : low << count;
  halves[LOW] = count < 32 ? low << count : 0;
  return stored();
}

export function shr64(a: Int, count: Int): Int {
  if (!shiftsWithin(count, 64)) return 0;
  if (typeof a === "number" && a >= 0) return Math.floor(a / POWERS_OF_TWO[count]);
  store(a);
  const high = halves[HIGH];
  halves[LOW] = count < 32 ? (halves[LOW] >>> count) | ((high << 1) << (31 - count)) : high >>> count;
  halves[HIGH] = count < 32 ? high >>> count : 0;
  return stored();
}

export function ashr64(a: Int, count: Int): Int {
  if (!shiftsWithin(count, 64)) return a < 0 ? -1 : 0;
  return typeof a === "number" ? Math.floor(a / POWERS_OF_TWO[count]) : toInt(a >> BigInt(count));
}

/** Compares two integers of one width as unsigned: the negative ones come after all others. */
export function unsignedLess(a: Int, b: Int): boolean {
  return a < 0 === b < 0 ? a < b : b < 0;
}

/** The exponent is unsigned. */
export function pow64(base: Int, exponent: Int): Int {
  let power: Int = 1;
  for (let square = base, bits = exponent; bits !== 0;) {
    if (and64(bits, 1) === 1) power = mul64(power, square);
    bits = shr64(bits, 1);
    if (bits !== 0) square = mul64(square, square);
  }
  return power;
}

/** Bits `low` to `high` of an `int<width>`, moved down to bit 0. Both positions are unsigned. */
export function bitRange(value: Int, low: Int, high: Int, width: IntWidth): Int {
  if (!shiftsWithin(low, width) || unsignedLess(high, low)) return 0;
  const count = (shiftsWithin(high, width) ? high + 1 : width) - low;
  return count === width ? value : and64(ashr64(value, low), sub64(shl64(1, count), 1));
}

function flip32(value: number): number {
  return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
}

/** Reverses the bytes of an `int<width>`. */
export function flipBytes(value: Int, width: IntWidth): Int {
  if (width < 64) return flip32(Number(value)) >> (32 - width);
  const high = flip32(Number(wrap(value, 32)));
  const low = flip32(Number(ashr64(value, 32)));
  return or64(shl64(high, 32), low >>> 0);
}
