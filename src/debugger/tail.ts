import { Shared } from "../runtime/value.ts";

const BLOCK_SIZE = 128;

/** Full, and so never to change: checkpoints share it. */
class Block<T> extends Shared {
  constructor(readonly items: readonly T[]) {
    super();
  }
}

/** The latest items of a list that only grows. It is cheap to checkpoint however many it keeps. */
export class Tail<T> {
  /** How many items there have ever been. */
  total = 0;
  /** The number of the oldest item that is still kept. */
  first = 0;
  private readonly blocks: Block<T>[] = [];
  private open: T[] = [];

  constructor(private readonly capacity: number) {}

  push(item: T): void {
    this.total++;
    if (this.open.push(item) < BLOCK_SIZE) return;
    this.blocks.push(new Block(this.open));
    this.open = [];
    if (this.total - this.first - BLOCK_SIZE < this.capacity) return;
    this.blocks.shift();
    this.first += BLOCK_SIZE;
  }

  /** The item with this number, which must be kept. */
  at(number: number): T {
    const index = number - this.first;
    return (this.blocks.at(Math.floor(index / BLOCK_SIZE))?.items ?? this.open)[index % BLOCK_SIZE];
  }

  /** The items with numbers from `from` up to `to`, as far as they are kept. */
  slice(from: number, to: number): T[] {
    const items: T[] = [];
    for (let at = Math.max(from, this.first); at < Math.min(to, this.total); at++) items.push(this.at(at));
    return items;
  }
}
