import type { Bytes } from "./bytes.ts";

/** How many bytes two objects have in common at their fronts. */
function commonPrefix(a: Bytes, b: Bytes): number {
  const length = Math.min(a.length, b.length);
  const left = a.storage.data;
  const right = b.storage.data;
  const leftStart = a.front + a.shift;
  const rightStart = b.front + b.shift;
  let count = 0;
  while (count < length && left[leftStart + count] === right[rightStart + count]) count++;
  return count;
}

export function sameBytes(a: Bytes, b: Bytes): boolean {
  return a.length === b.length && commonPrefix(a, b) === a.length;
}

export function startsWith(bytes: Bytes, prefix: Bytes): boolean {
  return prefix.length <= bytes.length && commonPrefix(bytes, prefix) === prefix.length;
}

/** Negative if `a` comes first in the order of unsigned bytes, positive if `b` does. */
export function compareBytes(a: Bytes, b: Bytes): number {
  const common = commonPrefix(a, b);
  if (common === a.length || common === b.length) return a.length - b.length;
  return a.byteAt(a.front + common) - b.byteAt(b.front + common);
}
