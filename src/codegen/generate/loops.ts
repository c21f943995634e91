/** Finds a function's loops, and puts its blocks in an order in which only the jumps that close a loop go back. */
import { type Prioritised, PriorityQueue } from "../../runtime/priority-queue.ts";
import { Block, type Blocks } from "./blocks.ts";

/** Inside this many loops, further ones are not looked for, which keeps a state machine from taking quadratic time. */
const DEEPEST_LOOP = 12;

/** The function's body, or a loop. A loop's first item is a block: its head. */
export interface Region {
  readonly items: readonly Item[];
}

export type Item = Block | Region;

export function firstBlock(item: Item): Block {
  return item instanceof Block ? item : firstBlock(item.items[0]);
}

export function arrange(blocks: Blocks): Region {
  return { items: itemsOf([...blocks.values()], undefined, 0) };
}

/** Blocks that all lead to each other, or else a single one. */
class Component implements Prioritised<Component> {
  readonly members: Block[] = [];
  /** The member that is first in the source among those that code outside leads to. */
  head: Block | undefined;
  unplacedArrivals = 0;
  position = -1;

  precedes(other: Component): boolean {
    return this.members[0].start < other.members[0].start;
  }
}

/** `members` are in source order. The edges to `head` are what makes them a loop, and are left out of account. */
function itemsOf(members: readonly Block[], head: Block | undefined, depth: number): Item[] {
  if (head && depth > DEEPEST_LOOP) return [head, ...members.filter((block) => block !== head)];
  const inside = new Set(members);
  const edges = new Map(members.map((block) => [block, block.followers.filter((to) => to !== head && inside.has(to))]));
  const edgesFrom = (block: Block): readonly Block[] => edges.get(block) ?? [];
  const componentOf = components(members, edgesFrom);
  const exits = (from: Block): [Block, Component][] =>
    edgesFrom(from).flatMap((to) => (componentOf(to) === componentOf(from) ? [] : [[to, componentOf(to)]]));

  for (const block of members) {
    componentOf(block).members.push(block);
    for (const [to, component] of exits(block)) {
      component.unplacedArrivals++;
      if (!component.head || to.start < component.head.start) component.head = to;
    }
  }

  const items: Item[] = [];
  const ready = new PriorityQueue<Component>();
  ready.place(componentOf(head ?? members[0]));
  for (let next = ready.first; next; next = ready.first) {
    ready.remove(next);
    const [first] = next.members;
    const isLoop = next.members.length > 1 || edgesFrom(first).includes(first);
    items.push(isLoop ? { items: itemsOf(next.members, next.head ?? first, depth + 1) } : first);
    for (const [, component] of next.members.flatMap(exits)) {
      if (--component.unplacedArrivals === 0) ready.place(component);
    }
  }
  return items;
}

/** Kosaraju's strongly connected components, without recursion. */
function components(
  members: readonly Block[],
  edgesFrom: (block: Block) => readonly Block[],
): (block: Block) => Component {
  const sources = new Map<Block, Block[]>(members.map((block) => [block, []]));
  for (const block of members) for (const to of edgesFrom(block)) sources.get(to)?.push(block);

  const finished: Block[] = [];
  const seen = new Set<Block>();
  const pending = members.map((block) => ({ block, isDone: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { block, isDone } = next;
    if (isDone) finished.push(block);
    if (seen.has(block)) continue;
    seen.add(block);
    pending.push({ block, isDone: true });
    for (const to of edgesFrom(block)) if (!seen.has(to)) pending.push({ block: to, isDone: false });
  }

  const found = new Map<Block, Component>();
  for (const root of finished.reverse()) {
    if (found.has(root)) continue;
    const component = new Component();
    const reaching = new Set([root]);
    for (const block of reaching) {
      found.set(block, component);
      for (const source of sources.get(block) ?? []) if (!found.has(source)) reaching.add(source);
    }
  }
  return (block) => found.get(block) ?? new Component();
}
