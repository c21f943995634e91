/** Searches anywhere in a range of bytes. */
import type { BytesIterator } from "../bytes/iterator.ts";
import { raise } from "../exception.ts";
import type { Limits } from "../limits.ts";
import { findGroups } from "./groups.ts";
import type { Regexp } from "./regexp.ts";

type Bound = BytesIterator | null;
export type IteratorPair = readonly [Bound, Bound];

const UNBOUND_PAIR: IteratorPair = [null, null];

/** The id of the leftmost match, or -1. */
export function findMatch(regexp: Regexp, first: Bound, last?: Bound): number {
  const automaton = regexp.compiled();
  if (!first) return -1;
  const { storage, shift } = first.container;
  return automaton.search(storage.data, first.position + shift, first.stopAt(last) + shift);
}

export function findSpan(regexp: Regexp, first: Bound, last?: Bound): readonly [number, IteratorPair] {
  const id = findMatch(regexp, first, last);
  if (!first || id < 0) return [id, UNBOUND_PAIR];
  const automaton = regexp.compiled();
  const { storage, shift } = first.container;
  const end = automaton.forward.matchEnd;
  const start = automaton.startOfMatch(storage.data, first.position + shift, first.stopAt(last) + shift, end);
  return [id, [first.movedTo(start - shift), first.movedTo(end - shift)]];
}

/** The match and then its groups; nothing if there is no match. */
export function findSpansOfGroups(
  regexp: Regexp,
  first: Bound,
  last: Bound | undefined,
  limits: Limits,
): IteratorPair[] {
  const { nfa, patterns } = regexp.compiled();
  if (patterns.length > 1) raise("PatternError", "groups are not available for a set of several patterns");
  const [, [start, end]] = findSpan(regexp, first, last);
  if (!first || !start || !end) return [];
  if (regexp.attributes.nosub) return [[start, end]];

  const { storage, shift } = first.container;
  const subject = { data: storage.data, from: first.position + shift, to: first.stopAt(last) + shift };
  return findGroups(nfa, subject, [start.position + shift, end.position + shift], limits).map((span) =>
    span ? [first.movedTo(span[0] - shift), first.movedTo(span[1] - shift)] : UNBOUND_PAIR,
  );
}
