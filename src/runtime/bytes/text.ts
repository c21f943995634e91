/** Bytes read as ASCII text. */
import { raise } from "../exception.ts";
import type { Heap } from "../heap.ts";
import { checkLimit } from "../limits.ts";
import { type Int, toInt } from "../value.ts";
import { Bytes } from "./bytes.ts";
import { seek } from "./search.ts";
import { storageWithRoom } from "./storage.ts";

const MINUS = 0x2d;
const CASE_BIT = 0x20;

function isWhitespace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

function isLetter(byte: number): boolean {
  return (byte | CASE_BIT) >= 0x61 && (byte | CASE_BIT) <= 0x7a;
}

export function changeCase(heap: Heap, bytes: Bytes, wanted: "lower" | "upper"): Bytes {
  const { front, end } = bytes;
  const storage = storageWithRoom(end - front);
  const changed = new Bytes(heap, storage, storage.used, end - front);
  const caseBit = wanted === "lower" ? CASE_BIT : 0;
  for (let position = front; position < end; position++) {
    const byte = bytes.byteAt(position);
    storage.data[storage.used++] = isLetter(byte) ? (byte & ~CASE_BIT) | caseBit : byte;
  }
  changed.adoptMarks(bytes, front, end + 1, 0);
  return changed;
}

export function strip(heap: Heap, bytes: Bytes, sides: { left: boolean; right: boolean }, set?: Bytes): Bytes {
  const members = set && new Set(set.view());
  const isStripped = members ? (byte: number): boolean => members.has(byte) : isWhitespace;
  let { front, end } = bytes;
  while (sides.left && front < end && isStripped(bytes.byteAt(front))) front++;
  while (sides.right && front < end && isStripped(bytes.byteAt(end - 1))) end--;
  return bytes.slice(heap, front, end);
}

/** The next separator from a position on. An empty one stands for a run of whitespace. */
function nextSeparator(bytes: Bytes, from: number, separator: Bytes): [start: number, stop: number] | undefined {
  const { end } = bytes;
  if (separator.length > 0) {
    const start = seek(bytes, from, end, separator);
    return start + separator.length <= end ? [start, start + separator.length] : undefined;
  }
  let start = from;
  while (start < end && !isWhitespace(bytes.byteAt(start))) start++;
  let stop = start;
  while (stop < end && isWhitespace(bytes.byteAt(stop))) stop++;
  return start < end ? [start, stop] : undefined;
}

export function splitOnce(heap: Heap, bytes: Bytes, separator: Bytes): readonly [Bytes, Bytes] {
  const found = nextSeparator(bytes, bytes.front, separator);
  if (!found) return [bytes, new Bytes(heap)];
  return [bytes.slice(heap, bytes.front, found[0]), bytes.slice(heap, found[1], bytes.end)];
}

export function split(heap: Heap, bytes: Bytes, separator: Bytes): Bytes[] {
  const pieces: Bytes[] = [];
  let from = bytes.front;
  for (let found = nextSeparator(bytes, from, separator); found; found = nextSeparator(bytes, from, separator)) {
    checkLimit(heap.limits, "elements", pieces.length + 2);
    pieces.push(bytes.slice(heap, from, found[0]));
    from = found[1];
  }
  pieces.push(pieces.length === 0 ? bytes : bytes.slice(heap, from, bytes.end));
  return pieces;
}

/** An optional minus sign and digits. The result wraps at 64 bits. */
export function parseInteger(bytes: Bytes, base: Int): Int {
  const { front, end } = bytes;
  const negative = front < end && bytes.byteAt(front) === MINUS;
  let value: Int = 0;
  for (let position = negative ? front + 1 : front; position < end; position++) {
    const byte = bytes.byteAt(position);
    const digit = byte >= 0x30 && byte <= 0x39 ? byte - 0x30 : isLetter(byte) ? (byte | CASE_BIT) - 0x57 : Infinity;
    if (digit >= base) raise("ValueError", `the byte at offset ${position - front} is no digit in base ${base}`);
    const next: number = typeof value === "number" && typeof base === "number" ? value * base + digit : Infinity;
    value = Number.isSafeInteger(next) ? next : BigInt.asIntN(64, BigInt(value) * BigInt(base) + BigInt(digit));
  }
  if (typeof value === "number") return negative ? 0 - value : value;
  return toInt(BigInt.asIntN(64, negative ? -value : value));
}
