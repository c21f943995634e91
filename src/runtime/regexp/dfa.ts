import { Frontier, NO_PATTERN, Stepper } from "./frontier.ts";
import { type Nfa, Side } from "./nfa.ts";
import { type ByteSet, WORD_BYTES } from "./syntax.ts";

/** The state in which no match can come any more. */
export const DEAD = 0;

const UNKNOWN = -1;
/** A transition keeps its state in 15 bits. */
const MAX_STATES = 0x7fff;
/** Roughly in bytes. */
const CACHE_SIZE = 8 * 1024 * 1024;
const STATE_OVERHEAD = 300;

/** How things stand in a state if the input stops there. */
export interface Outlook {
  /** The pattern that matches up to here, by what follows. */
  readonly patterns: readonly number[];
  /** Whether nothing that follows can make a difference. */
  readonly settled: boolean;
}

/**
 * A deterministic automaton that is built as the input asks for it. When its cache is full it starts afresh, so a
 * state's number is good only until the next call; `frontierOf` and `stateOf` carry a match over a longer time.
 */
export class Dfa {
  /** The last match that `scan` passed, and the index at which it ends. */
  pattern = NO_PATTERN;
  matchEnd = 0;

  private readonly stepper: Stepper;
  /** Bytes that the patterns cannot tell apart share a column of the table. */
  private readonly columnOf: Uint8Array;
  private readonly columns: number;
  /** A transition is the next state shifted left by 16, plus one more than the pattern that matches before the byte. */
  private table = new Int32Array(0);
  private frontiers: Frontier[] = [];
  private outlooks: (Outlook | undefined)[] = [];
  private states = new Map<string, number>();
  private readonly starts = new Int32Array(6);
  private cached = 0;

  constructor(nfa: Nfa, shortest: boolean) {
    this.stepper = new Stepper(nfa, shortest);
    const sets = new Set(nfa.nodes.flatMap((node) => (node.op === "byte" ? [node.set] : [])));
    this.columnOf = partitionBytes(this.stepper.hasAssertions ? sets.add(WORD_BYTES) : sets);
    this.columns = Math.max(...this.columnOf) + 1;
    this.reset();
  }

  start(before: Side, searching: boolean): number {
    const slot = searching ? before + 3 : before;
    if (this.starts[slot] === UNKNOWN) this.starts[slot] = this.stateOf(this.stepper.start(before, searching));
    return this.starts[slot];
  }

  /** Reads from one index to another, backwards if `to` is the lower, and gives the state that it ends in. */
  scan(start: number, data: Uint8Array, from: number, to: number): number {
    const { columnOf, columns } = this;
    const step = to < from ? -1 : 1;
    const ahead = to < from ? -1 : 0;
    let table = this.table;
    let state = start;
    let matched = 0;
    let matchEnd = from;
    for (let at = from; at !== to && state !== DEAD; at += step) {
      const byte = data[at + ahead];
      let transition = table[state * columns + columnOf[byte]];
      if (transition === UNKNOWN) {
        transition = this.learn(state, byte);
        table = this.table;
      }
      if ((transition & 0xffff) !== 0) {
        matched = transition & 0xffff;
        matchEnd = at;
      }
      state = transition >> 16;
    }
    this.pattern = matched - 1;
    this.matchEnd = matchEnd;
    return state;
  }

  /** Takes note of a match that ends where a scan stopped, given what lies beyond. */
  conclude(state: number, at: number, after: Side): void {
    const pattern = this.outlook(state).patterns[after];
    if (pattern === NO_PATTERN) return;
    this.pattern = pattern;
    this.matchEnd = at;
  }

  outlook(state: number): Outlook {
    return (this.outlooks[state] ??= this.survey(this.frontiers[state]));
  }

  frontierOf(state: number): Frontier {
    return this.frontiers[state];
  }

  stateOf(frontier: Frontier): number {
    const known = this.states.get(frontier.key);
    if (known !== undefined) return known;
    if (this.frontiers.length === MAX_STATES || this.cached > CACHE_SIZE) this.reset();

    const state = this.frontiers.length;
    this.frontiers.push(frontier);
    this.outlooks.push(undefined);
    this.states.set(frontier.key, state);
    this.cached += STATE_OVERHEAD + 4 * this.columns + 4 * frontier.key.length;
    if (this.table.length < (state + 1) * this.columns) {
      const grown = new Int32Array(2 * (state + 1) * this.columns).fill(UNKNOWN);
      grown.set(this.table);
      this.table = grown;
    }
    return state;
  }

  private learn(state: number, byte: number): number {
    const { frontiers } = this;
    const { next, pattern } = this.stepper.step(frontiers[state], byte);
    const transition = (this.stateOf(next) << 16) | (pattern + 1);
    const cacheSurvived = this.frontiers === frontiers;
    if (cacheSurvived) this.table[state * this.columns + this.columnOf[byte]] = transition;
    return transition;
  }

  private survey(frontier: Frontier): Outlook {
    const reaches = [Side.edge, Side.word, Side.other].map((after) => this.stepper.reach(frontier, after));
    return {
      patterns: reaches.map((reach) => reach.pattern),
      settled: reaches.every(({ readers, pattern }) => readers.length === 0 && pattern === reaches[0].pattern),
    };
  }

  private reset(): void {
    this.table.fill(UNKNOWN);
    this.starts.fill(UNKNOWN);
    this.frontiers = [];
    this.outlooks = [];
    this.states = new Map();
    this.cached = 0;
    this.stateOf(new Frontier([], Side.other, false));
  }
}

/** Numbers the bytes so that two share a number exactly if no set separates them. */
function partitionBytes(sets: Iterable<ByteSet>): Uint8Array {
  const parts = new Uint8Array(256);
  const renumbered = new Int16Array(512);
  for (const set of sets) {
    renumbered.fill(-1);
    for (let byte = 0, count = 0; byte < 256; byte++) {
      const half = 2 * parts[byte] + set[byte];
      if (renumbered[half] < 0) renumbered[half] = count++;
      parts[byte] = renumbered[half];
    }
  }
  return parts;
}
