import { Shared } from "../value.ts";
import { holds, type Nfa, Side, sideOf } from "./nfa.ts";

export const NO_PATTERN = -1;

/**
 * All that a match has to remember between two bytes. It never changes, so it stays valid whatever becomes of the
 * cache that made it.
 */
export class Frontier extends Shared {
  readonly key: string;

  constructor(
    /** The nodes that attempts have reached, one list for each starting position, the earliest first. */
    readonly attempts: readonly (readonly number[])[],
    readonly before: Side,
    /** Whether a new attempt starts at every position, as it does until a search has found something. */
    readonly searching: boolean,
  ) {
    super();
    this.key = attempts.length === 0 && !searching ? "" : `${before}${searching ? "s" : "a"}${attempts.join(";")}`;
  }
}

/** Where a frontier can get without reading a byte. */
export interface Reach {
  /** The nodes that read a byte, for each attempt that can still win. */
  readonly readers: readonly (readonly number[])[];
  /** The pattern that matches up to here. */
  readonly pattern: number;
}

/** Moves frontiers over an automaton, in time linear in its size. The leftmost attempt to match wins. */
export class Stepper {
  readonly hasAssertions: boolean;
  private readonly entries: readonly number[];
  private readonly visited: Float64Array;
  private visit = 0;

  constructor(
    readonly nfa: Nfa,
    /** Whether an attempt ends at its first match, and not its longest. */
    private readonly shortest: boolean,
  ) {
    this.hasAssertions = nfa.nodes.some((node) => node.op === "assert");
    this.entries = nfa.roots.map((root) => root.entry);
    this.visited = new Float64Array(nfa.nodes.length);
  }

  start(before: Side, searching: boolean): Frontier {
    return new Frontier(searching ? [] : [this.entries], this.hasAssertions ? before : Side.other, searching);
  }

  reach({ attempts, before, searching }: Frontier, after: Side): Reach {
    const readers: number[][] = [];
    // A node that an earlier attempt has reached is of no use to a later one, so they share their marks.
    const visit = ++this.visit;
    for (const attempt of searching ? [...attempts, this.entries] : attempts) {
      const found: number[] = [];
      const pending = [...attempt];
      let pattern = Infinity;
      for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
        if (this.visited[index] === visit) continue;
        this.visited[index] = visit;
        const node = this.nfa.nodes[index];
        if (node.op === "byte") found.push(index);
        else if (node.op === "accept") pattern = Math.min(pattern, node.pattern);
        else if (node.op === "jump") pending.push(node.target);
        else if (node.op === "fork") pending.push(node.target, index + 1);
        else if (node.op === "assert" && holds(node.assertion, before, after)) pending.push(index + 1);
      }
      const matched = pattern !== Infinity;
      if (found.length > 0 && !(matched && this.shortest)) readers.push(found);
      if (matched) return { readers, pattern };
    }
    return { readers, pattern: NO_PATTERN };
  }

  /** The frontier behind a byte, and the pattern that matches up to just before it. */
  step(frontier: Frontier, byte: number): { next: Frontier; pattern: number } {
    const side = this.hasAssertions ? sideOf(byte) : Side.other;
    const { readers, pattern } = this.reach(frontier, side);
    const attempts = readers
      .map((attempt) => attempt.filter((index) => this.reads(index, byte)).map((index) => index + 1))
      .filter((attempt) => attempt.length > 0)
      .map((attempt) => attempt.sort((a, b) => a - b));
    return { next: new Frontier(attempts, side, frontier.searching && pattern === NO_PATTERN), pattern };
  }

  private reads(index: number, byte: number): boolean {
    const node = this.nfa.nodes[index];
    return node.op === "byte" && node.set[byte] === 1;
  }
}
