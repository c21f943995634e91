import { Shared } from "../value.ts";
import { Dfa } from "./dfa.ts";
import { NO_PATTERN } from "./frontier.ts";
import { Nfa, Side, sideOf } from "./nfa.ts";
import { parsePattern } from "./parser.ts";
import { BadPattern, type Pattern, PATTERN_LIMITS } from "./syntax.ts";

export interface RegexpAttributes {
  readonly nosub: boolean;
  /** Has an effect only together with `nosub`. */
  readonly firstMatch: boolean;
}

/** A compiled list of patterns. Matching changes nothing but its caches. */
export class Automaton extends Shared {
  /** In the order in which they win a tie, which is how the automata number them. */
  readonly ranked: readonly (Pattern & { readonly id: number })[];
  readonly nfa: Nfa;
  readonly forward: Dfa;
  private backward?: Dfa;

  /** Throws `BadPattern`. */
  constructor(
    readonly patterns: readonly string[],
    readonly attributes: RegexpAttributes,
  ) {
    super();
    const { nosub, firstMatch } = attributes;
    if (patterns.length === 0) throw new BadPattern("", "the list of patterns is empty");
    if (patterns.length > PATTERN_LIMITS.patterns) {
      throw new BadPattern(patterns[0], `the set has more than the limit of ${PATTERN_LIMITS.patterns} patterns`);
    }
    let highest = 0;
    const numbered = patterns.map(parsePattern).map((pattern) => {
      const id = pattern.id ?? highest + 1;
      highest = Math.max(highest, id);
      return { ...pattern, id };
    });
    this.ranked = nosub ? numbered : numbered.sort((a, b) => a.id - b.id);
    this.nfa = new Nfa(this.ranked, "forward");
    this.forward = new Dfa(this.nfa, nosub && firstMatch);
  }

  /** The id of the leftmost match in a range, or -1. The match ends at `forward.matchEnd`. */
  search(data: Uint8Array, from: number, to: number): number {
    if (from === to) return -1;
    const dfa = this.forward;
    dfa.conclude(dfa.scan(dfa.start(Side.edge, true), data, from, to), to, Side.edge);
    return dfa.pattern === NO_PATTERN ? -1 : this.ranked[dfa.pattern].id;
  }

  /** Where the match that a search found starts: as far back as any match reaches that has the same end. */
  startOfMatch(data: Uint8Array, from: number, to: number, end: number): number {
    const dfa = (this.backward ??= new Dfa(new Nfa(this.ranked, "backward"), false));
    const beyond = end === to ? Side.edge : sideOf(data[end]);
    dfa.conclude(dfa.scan(dfa.start(beyond, false), data, end, from), from, Side.edge);
    return dfa.matchEnd;
  }
}

const CACHED_AUTOMATA = 64;
const cache = new Map<string, Automaton>();

/** Compiles patterns, unless that was done lately. Throws `BadPattern`. */
export function automatonFor(patterns: readonly string[], attributes: RegexpAttributes): Automaton {
  const key = JSON.stringify([attributes.nosub, attributes.firstMatch, patterns]);
  const automaton = cache.get(key) ?? new Automaton(patterns, attributes);
  // A map keeps the order of insertion, so its first key is the one that has gone unused the longest.
  cache.delete(key);
  cache.set(key, automaton);
  if (cache.size > CACHED_AUTOMATA) cache.delete([...cache.keys()][0]);
  return automaton;
}
