/** Matches that are anchored at their first byte, and that can wait for more input. */
import { matchTokenStateType } from "../../types/constructors.ts";
import type { Type } from "../../types/type.ts";
import type { BytesIterator } from "../bytes/iterator.ts";
import { raise } from "../exception.ts";
import { type Heap, HeapObject } from "../heap.ts";
import type { Automaton } from "./automaton.ts";
import { DEAD } from "./dfa.ts";
import { type Frontier, NO_PATTERN } from "./frontier.ts";
import { Side } from "./nfa.ts";
import type { Regexp } from "./regexp.ts";

const NEEDS_MORE = -1;
const NO_TOKEN = 0;

/** A pattern's id, `NEEDS_MORE` or `NO_TOKEN`, and an iterator. */
export type TokenResult = readonly [number, BytesIterator | null];

export function matchToken(regexp: Regexp, first: BytesIterator | null, last?: BytesIterator | null): TokenResult {
  const automaton = tokenAutomaton(regexp);
  if (!first) return [NEEDS_MORE, null];
  const dfa = automaton.forward;
  const { storage, shift, frozen } = first.container;
  const from = first.position + shift;
  const to = first.stopAt(last) + shift;
  const code = verdict(automaton, dfa.scan(dfa.start(Side.edge, false), storage.data, from, to), from, to, frozen);
  return [code, code > 0 ? first.movedTo(dfa.matchEnd - shift) : first];
}

/** A token match that is fed one piece at a time. */
export class TokenMatch extends HeapObject {
  private readonly automaton: Automaton;
  /** Null once the match is decided. */
  private frontier: Frontier | null;
  /** The pattern of the longest match in the pieces so far. */
  private longest = NO_PATTERN;
  /** How many bytes it has been given. */
  fed = 0;

  constructor(heap: Heap, regexp: Regexp) {
    super(heap);
    this.automaton = tokenAutomaton(regexp);
    const dfa = this.automaton.forward;
    this.frontier = dfa.frontierOf(dfa.start(Side.edge, false));
  }

  get type(): Type {
    return matchTokenStateType;
  }

  get patterns(): readonly string[] {
    return this.automaton.patterns;
  }

  get decided(): boolean {
    return this.frontier === null;
  }

  advance(first: BytesIterator | null, last?: BytesIterator | null): TokenResult {
    if (!this.frontier)
      raise("ValueError", "this match is decided already; start another with regexp.match_token_init");
    if (!first) return [NEEDS_MORE, null];
    const dfa = this.automaton.forward;
    const { storage, shift, frozen } = first.container;
    const from = first.position + shift;
    const to = first.stopAt(last) + shift;
    const state = dfa.scan(dfa.stateOf(this.frontier), storage.data, from, to);
    // A match from an earlier piece counts as ending where this piece starts, unless this one is empty.
    if (dfa.pattern !== NO_PATTERN) this.longest = dfa.pattern;
    else if (to > from) dfa.pattern = this.longest;

    const code = verdict(this.automaton, state, from, to, frozen);
    this.fed += to - from;
    this.frontier = code === NEEDS_MORE ? dfa.frontierOf(state) : null;
    return [code, first.movedTo((code > 0 ? dfa.matchEnd : to) - shift)];
  }
}

function tokenAutomaton(regexp: Regexp): Automaton {
  const automaton = regexp.compiled();
  if (!regexp.attributes.nosub) raise("PatternError", "token matching needs a regexp with the attribute &nosub");
  return automaton;
}

/** The code for a scan of a range that has just ended in this state. */
function verdict({ forward: dfa, ranked }: Automaton, state: number, from: number, to: number, final: boolean): number {
  let withoutMatch = NO_TOKEN;
  if (state !== DEAD) {
    const { settled } = dfa.outlook(state);
    if (!final && (from === to || !settled)) return NEEDS_MORE;
    // The language says that more is needed even though, with final input, no more can come.
    if (from < to && !settled) withoutMatch = NEEDS_MORE;
    dfa.conclude(state, to, Side.edge);
  }
  return dfa.pattern === NO_PATTERN ? withoutMatch : ranked[dfa.pattern].id;
}
