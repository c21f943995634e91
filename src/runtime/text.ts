/**
 * Strings by code point. JavaScript counts UTF-16 units, and the two counts differ only by surrogate pairs, so all that
 * an operation needs to know of a string is where its pairs are. Most strings have none.
 */
import { partitionPoint } from "./partition-point.ts";

const PAIR_START = /[\ud800-\udbff]/;
const ALL_PAIR_STARTS = /[\ud800-\udbff]/g;
const NO_PAIRS: readonly number[] = [];

/** Shorter strings are quicker to look at again than to remember. */
const LONG = 128;

interface Layout {
  text: string;
  /** The UTF-16 offsets at which pairs start, in order. */
  readonly pairs: readonly number[];
}

/** The long strings used last, so that a loop over one does not scan it at each turn. No result depends on this. */
const recent: Layout[] = Array.from({ length: 4 }, () => ({ text: "", pairs: NO_PAIRS }));

function findPairs(text: string): readonly number[] {
  // An engine answers this without a scan for a string that it stores in single bytes, as it does ASCII.
  return PAIR_START.test(text) ? Array.from(text.matchAll(ALL_PAIR_STARTS), (match) => match.index) : NO_PAIRS;
}

function pairsOf(text: string): readonly number[] {
  if (text.length < LONG) return findPairs(text);
  if (recent[0].text !== text) {
    const index = recent.findIndex((layout) => layout.text === text);
    // With no match the index is -1, which drops the oldest.
    const [removed] = recent.splice(index, 1);
    recent.unshift(index < 0 ? { text, pairs: findPairs(text) } : removed);
  }
  return recent[0].pairs;
}

function offsetOf(position: number, pairs: readonly number[]): number {
  return position + partitionPoint(0, pairs.length, (at) => pairs[at] - at < position);
}

export function concatText(a: string, b: string): string {
  const text = a + b;
  // Handing the layout on keeps a loop that appends and measures linear: the engine never has to flatten the string.
  if (a.length >= LONG && b.length < LONG && recent[0].text === a && !PAIR_START.test(b)) recent[0].text = text;
  return text;
}

export function textLength(text: string): number {
  return text.length - pairsOf(text).length;
}

/** The position of the first `wanted` in `text`, or -1. */
export function findText(text: string, wanted: string): number {
  let found = text.indexOf(wanted);
  if (found <= 0) return found;
  const pairs = pairsOf(text);
  if (pairs.length === 0) return found;
  // A byte that is not valid UTF-8 looks like the second half of a pair.
  while (found > 0 && PAIR_START.test(text[found - 1])) found = text.indexOf(wanted, found + 1);
  return found - partitionPoint(0, pairs.length, (at) => pairs[at] < found);
}

/** Clips at the end. A negative start gives nothing, and a negative length gives all the rest. */
export function sliceText(text: string, start: number, length: number): string {
  if (start < 0) return "";
  const end = length < 0 ? text.length : start + length;
  const pairs = pairsOf(text);
  return pairs.length === 0 ? text.slice(start, end) : text.slice(offsetOf(start, pairs), offsetOf(end, pairs));
}

/** Orders by code point. JavaScript's own order would put pairs before U+E000 to U+FFFF. */
export function textLess(a: string, b: string): boolean {
  if (pairsOf(a).length === 0 && pairsOf(b).length === 0) return a < b;
  let offset = 0;
  while (offset < a.length && a.charCodeAt(offset) === b.charCodeAt(offset)) offset++;
  return (a.codePointAt(offset) ?? -1) < (b.codePointAt(offset) ?? -1);
}
