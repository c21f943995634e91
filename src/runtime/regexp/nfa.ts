import {
  type Assertion,
  BadPattern,
  type ByteSet,
  type Pattern,
  PATTERN_LIMITS,
  type Term,
  WORD_BYTES,
} from "./syntax.ts";

/** Unless it says otherwise, a node leads to the one after it. */
export type Node =
  | { readonly op: "byte"; readonly set: ByteSet }
  | { readonly op: "assert"; readonly assertion: Assertion }
  /** A fork leads both to the next node and to its target, a jump only to its target. */
  | { readonly op: "fork" | "jump"; target: number }
  | { readonly op: "accept"; readonly pattern: number };

/** The nodes that one term became. Every path through them starts at `entry` and leaves at `exit`. */
export interface Fragment {
  readonly term: Term;
  readonly entry: number;
  readonly exit: number;
  /** For a repetition, the copies of its body; the last one loops if there is no maximum. */
  readonly parts: readonly Fragment[];
  readonly hasGroups: boolean;
}

/** What lies on one side of a position, as far as assertions care. */
export const Side = { edge: 0, word: 1, other: 2 } as const;
export type Side = (typeof Side)[keyof typeof Side];

export function sideOf(byte: number): Side {
  return WORD_BYTES[byte] ? Side.word : Side.other;
}

export function holds(assertion: Assertion, before: Side, after: Side): boolean {
  if (assertion === "start") return before === Side.edge;
  if (assertion === "end") return after === Side.edge;
  return ((before === Side.word) !== (after === Side.word)) === (assertion === "boundary");
}

const MIRRORED = { start: "end", end: "start", boundary: "boundary", inside: "inside" } as const;

/** A Thompson automaton for a list of patterns, which reads its input forwards or backwards. Throws `BadPattern`. */
export class Nfa {
  readonly nodes: Node[] = [];
  /** One for each pattern. */
  readonly roots: readonly Fragment[];
  private size = 0;
  private patternText = "";

  constructor(
    patterns: readonly Pattern[],
    readonly direction: "forward" | "backward",
  ) {
    this.roots = patterns.map(({ text, term }, pattern) => {
      this.patternText = text;
      const root = this.build(term, 0);
      this.nodes.push({ op: "accept", pattern });
      return root;
    });
  }

  private build(term: Term, depth: number): Fragment {
    if (++this.size > PATTERN_LIMITS.size) {
      const reason = `with its counts written out, the regexp has more than the limit of ${PATTERN_LIMITS.size} parts`;
      throw new BadPattern(this.patternText, reason);
    }
    if (depth > PATTERN_LIMITS.nesting) {
      throw new BadPattern(this.patternText, `it is nested deeper than the limit of ${PATTERN_LIMITS.nesting} levels`);
    }
    const entry = this.nodes.length;
    const parts = this.buildParts(term, depth);
    const hasGroups = term.kind === "group" || parts.some((part) => part.hasGroups);
    return { term, entry, exit: this.nodes.length, parts, hasGroups };
  }

  private buildParts(term: Term, depth: number): Fragment[] {
    const backward = this.direction === "backward";
    switch (term.kind) {
      case "bytes":
        this.nodes.push({ op: "byte", set: term.set });
        return [];
      case "assertion":
        this.nodes.push({ op: "assert", assertion: backward ? MIRRORED[term.assertion] : term.assertion });
        return [];
      case "group":
        return [this.build(term.body, depth + 1)];
      case "sequence":
        return (backward ? term.terms.toReversed() : term.terms).map((part) => this.build(part, depth));
      case "choice":
        return this.buildChoice(term.terms, depth);
      case "repeat":
        return this.buildRepeat(term, depth + 1);
    }
  }

  private buildChoice(terms: readonly Term[], depth: number): Fragment[] {
    const exits: Branch[] = [];
    const parts = terms.map((term, index) => {
      if (index === terms.length - 1) return this.build(term, depth);
      const fork = this.branch("fork");
      const part = this.build(term, depth);
      exits.push(this.branch("jump"));
      fork.target = this.nodes.length;
      return part;
    });
    for (const exit of exits) exit.target = this.nodes.length;
    return parts;
  }

  private buildRepeat({ min, max, body }: Extract<Term, { kind: "repeat" }>, depth: number): Fragment[] {
    const copies = max === Infinity ? Math.max(min, 1) : max;
    const exits: Branch[] = [];
    const parts: Fragment[] = [];
    for (let copy = 0; copy < copies; copy++) {
      if (copy >= min) exits.push(this.branch("fork"));
      parts.push(this.build(body, depth));
    }
    if (max === Infinity) this.branch("fork").target = parts[copies - 1].entry;
    for (const exit of exits) exit.target = this.nodes.length;
    return parts;
  }

  private branch(op: Branch["op"]): Branch {
    const node = { op, target: -1 };
    this.nodes.push(node);
    return node;
  }
}

type Branch = Extract<Node, { op: "fork" | "jump" }>;
