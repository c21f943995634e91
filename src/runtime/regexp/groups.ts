import { checkLimit, type Limits } from "../limits.ts";
import { type Fragment, holds, type Nfa, type Node, Side, sideOf } from "./nfa.ts";

export type Span = readonly [start: number, end: number];

/** The range that was searched, which is what assertions look at. */
export interface Subject {
  readonly data: Uint8Array;
  readonly from: number;
  readonly to: number;
}

/**
 * Divides a match among the groups of its pattern as POSIX asks: from left to right, each part takes the most that
 * still lets the rest match. Element 0 is the match, and a group that took no part has no element.
 *
 * A backward pass first finds out which paths lead to the end of the match. Forward passes then follow only those, so
 * none reads further than the part that it measures, and the time is linear in the length of the match.
 */
export function findGroups(nfa: Nfa, subject: Subject, match: Span, limits: Limits): (Span | undefined)[] {
  const spans: (Span | undefined)[] = [match];

  function divide(fragment: Fragment, start: number, end: number): void {
    const { term, parts } = fragment;
    if (!fragment.hasGroups) return;
    if (term.kind === "group") {
      spans[term.number] = [spans[term.number]?.[0] ?? start, end];
      return divide(parts[0], start, end);
    }

    const paths = new Paths(nfa.nodes, fragment, subject, [start, end], limits);
    let at = start;
    const take = (part: Fragment): void => {
      const from = at;
      at = paths.furthestEnd(part, from);
      divide(part, from, at);
    };
    if (term.kind === "sequence") {
      parts.forEach(take);
    } else if (term.kind === "repeat") {
      // A body that can match nothing does so once, rather than taking no part.
      const least = Math.max(term.min, paths.leadsOn(parts[0].entry, start) ? 1 : 0);
      for (let round = 0; at < end || round < least; round++) take(parts[Math.min(round, parts.length - 1)]);
    } else {
      const chosen = parts.find((part) => paths.leadsOn(part.entry, start));
      if (chosen) divide(chosen, start, end);
    }
  }

  divide(nfa.roots[0], ...match);
  return Array.from(spans);
}

/** For each position of a span, the nodes of a fragment from which its exit is reached exactly at the span's end. */
class Paths {
  private readonly bits: Uint32Array;
  private readonly wordsPerPosition: number;

  constructor(
    private readonly nodes: readonly Node[],
    private readonly fragment: Fragment,
    private readonly subject: Subject,
    private readonly span: Span,
    limits: Limits,
  ) {
    this.wordsPerPosition = ((fragment.exit - fragment.entry) >> 5) + 1;
    const words = this.wordsPerPosition * (span[1] - span[0] + 1);
    checkLimit(limits, "length", words);
    this.bits = new Uint32Array(words);
    this.traceBackwards();
  }

  leadsOn(node: number, at: number): boolean {
    return (this.bits[this.wordOf(node, at)] & this.bitOf(node)) !== 0;
  }

  /** The last position at which a part that starts here can hand over to what follows it. */
  furthestEnd(part: Fragment, start: number): number {
    let furthest = start;
    for (let at = start, pending = [part.entry]; pending.length > 0; at++) {
      const visited = new Set<number>();
      const next: number[] = [];
      for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
        if (visited.has(index) || !this.leadsOn(index, at)) continue;
        visited.add(index);
        const node = this.nodes[index];
        if (index === part.exit) furthest = at;
        else if (node.op === "byte") next.push(index + 1);
        else pending.push(...silentSuccessors(node, index));
      }
      pending = next;
    }
    return furthest;
  }

  private traceBackwards(): void {
    const { nodes, fragment, subject, span } = this;
    const sources = Array.from({ length: fragment.exit - fragment.entry + 1 }, (): number[] => []);
    for (let index = fragment.entry; index < fragment.exit; index++) {
      for (const successor of silentSuccessors(nodes[index], index)) sources[successor - fragment.entry].push(index);
    }

    for (let at = span[1], pending = [fragment.exit]; at >= span[0]; at--) {
      const before = at === subject.from ? Side.edge : sideOf(subject.data[at - 1]);
      const after = at === subject.to ? Side.edge : sideOf(subject.data[at]);
      const earlier: number[] = [];
      for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
        if (this.leadsOn(index, at)) continue;
        this.bits[this.wordOf(index, at)] |= this.bitOf(index);
        for (const source of sources[index - fragment.entry]) {
          const node = nodes[source];
          if (node.op !== "assert" || holds(node.assertion, before, after)) pending.push(source);
        }
        const reader = index > fragment.entry && at > span[0] ? nodes[index - 1] : undefined;
        if (reader?.op === "byte" && reader.set[subject.data[at - 1]]) earlier.push(index - 1);
      }
      pending = earlier;
    }
  }

  private wordOf(node: number, at: number): number {
    return (at - this.span[0]) * this.wordsPerPosition + ((node - this.fragment.entry) >> 5);
  }

  private bitOf(node: number): number {
    return 1 << ((node - this.fragment.entry) & 31);
  }
}

/** Where a node can lead without reading a byte. */
function silentSuccessors(node: Node, index: number): number[] {
  if (node.op === "fork") return [index + 1, node.target];
  if (node.op === "jump") return [node.target];
  return node.op === "assert" ? [index + 1] : [];
}
