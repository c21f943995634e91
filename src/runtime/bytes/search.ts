import type { Bytes } from "./bytes.ts";
import type { Miss, Storage } from "./storage.ts";

/** Shorter searches are cheaper to repeat than to remember. */
const LEAST_REMEMBERED = 256;
const MISSES_KEPT = 4;

const shortBorders = new Int32Array(256);

/**
 * The first position in a range at which the needle starts, or at which the rest of the range is a beginning of it.
 * So it was found if its length still fits before `to`; otherwise this is where to resume once there is more data.
 *
 * The time is linear, and stays so for a program that searches a growing stream from the same start again and again.
 */
export function seek(haystack: Bytes, from: number, to: number, needle: Bytes): number {
  const { storage, shift } = haystack;
  if (needle.length === 0) return from;
  const start = from + shift;
  const stop = to + shift;
  if (stop - start < LEAST_REMEMBERED) return scan(storage.data, start, stop, needle) - shift;

  const miss = storage.misses?.find((known) => known.from <= start && start <= known.to && isAbout(known, needle));
  // The miss may come from a longer range, whose later bytes ruled out a beginning that this one ends in.
  const resume = miss ? Math.max(start, Math.min(miss.to, stop - needle.length)) : start;
  const index = scan(storage.data, resume, stop, needle);
  if (index + needle.length > stop && index > resume) remember(storage, needle, start, index, miss);
  return index - shift;
}

/** Knuth, Morris and Pratt's search. */
function scan(data: Uint8Array, start: number, stop: number, needle: Bytes): number {
  const { length } = needle;
  const sought = needle.storage.data;
  const base = needle.front + needle.shift;
  const borders = length <= shortBorders.length ? shortBorders : new Int32Array(length);
  for (let i = 1, border = 0; i < length; i++) {
    while (border > 0 && sought[base + i] !== sought[base + border]) border = borders[border - 1];
    if (sought[base + i] === sought[base + border]) border++;
    borders[i] = border;
  }

  let matched = 0;
  let at = start;
  for (; at < stop && matched < length; at++) {
    const byte = data[at];
    while (matched > 0 && byte !== sought[base + matched]) matched = borders[matched - 1];
    if (byte === sought[base + matched]) matched++;
  }
  return at - matched;
}

function isAbout(miss: Miss, needle: Bytes): boolean {
  return (
    miss.needle.length === needle.length && miss.needle.every((byte, i) => byte === needle.byteAt(needle.front + i))
  );
}

function remember(storage: Storage, needle: Bytes, from: number, to: number, outdated: Miss | undefined): void {
  const others = storage.misses?.filter((miss) => miss !== outdated) ?? [];
  storage.misses = [{ needle: outdated?.needle ?? needle.view().slice(), from, to }, ...others].slice(0, MISSES_KEPT);
}
