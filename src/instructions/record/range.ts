import type { IntWidth, Type } from "../../types/type.ts";

/**
 * Bounds on an integer, both included. Each is a safe integer, or infinite where the value may be a bigint.
 * For a string, they are bounds on the number of its surrogate pairs.
 */
export interface Range {
  readonly min: number;
  readonly max: number;
}

export const ANY: Range = { min: -Infinity, max: Infinity };
export const SAFE: Range = { min: -Number.MAX_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER };
export const INT32: Range = { min: -(2 ** 31), max: 2 ** 31 - 1 };
export const UINT32: Range = { min: 0, max: 2 ** 32 - 1 };

/** No string, bytes object or container can be larger, whatever the limits. */
export const LENGTH: Range = { min: 0, max: 2 ** 40 };
export const POSITION: Range = { min: -1, max: LENGTH.max };

/** A string in which each UTF-16 unit is one code point. */
export const UNPAIRED: Range = { min: 0, max: 0 };

export function within(inner: Range, outer: Range): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

export function hull(a: Range, b: Range): Range {
  return within(b, a) ? a : { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

/** The range of an exact result with these extremes. One that is not safe may wrap, and so be anything. */
export function spanning(...extremes: number[]): Range {
  const range = { min: Math.min(...extremes), max: Math.max(...extremes) };
  return within(range, SAFE) ? range : ANY;
}

export function rangeOfWidth(width: IntWidth): Range {
  return width === 64 ? ANY : { min: -(2 ** (width - 1)), max: 2 ** (width - 1) - 1 };
}

export function rangeOfType(type: Type | undefined): Range {
  return type?.kind === "int" ? rangeOfWidth(type.width) : ANY;
}
