import { Shared } from "../value.ts";

/** A stretch of a storage in which a needle is known not to start. */
export interface Miss {
  readonly needle: Uint8Array;
  readonly from: number;
  readonly to: number;
}

/**
 * Memory that bytes objects are windows on. What lies below `used` never changes, so any number of objects and
 * checkpoints can share it. Only a window that ends exactly at `used` may grow in place; any other moves out first.
 */
export class Storage extends Shared {
  /** The latest long searches that failed, so that a retry need only look at the new data. */
  misses: Miss[] | null = null;

  constructor(
    readonly data: Uint8Array,
    public used: number,
    /** Lives as long as the run in any case, so a small window on it wastes nothing. */
    readonly permanent: boolean,
  ) {
    super();
  }

  /** Takes data that never changes, such as a literal or a capture file, without copying it. */
  static constant(data: Uint8Array): Storage {
    return new Storage(data, data.length, true);
  }

  /** Whether a window of this length justifies keeping the whole storage alive. */
  suits(length: number): boolean {
    return this.permanent || this.data.length <= SLAB_SIZE || length * 4 >= this.data.length;
  }

  /** Copies a range behind what is in use. There must be room. */
  push(source: Uint8Array, from: number, to: number): void {
    const data = this.data;
    let at = this.used;
    // Making a view costs more than copying a few bytes one by one.
    if (to - from > 48) data.set(source.subarray(from, to), at);
    else for (let i = from; i < to; i++) data[at++] = source[i];
    this.used += to - from;
  }
}

export const NO_STORAGE = Storage.constant(new Uint8Array(0));

const SLAB_SIZE = 1024;
const LARGEST_IN_SLAB = 128;
let slab = NO_STORAGE;

/** A storage with at least this much room. Small requests share one, because a typed array is dear to make. */
export function storageWithRoom(room: number): Storage {
  if (room > LARGEST_IN_SLAB) return new Storage(new Uint8Array(room), 0, false);
  if (slab.used + room > slab.data.length) slab = new Storage(new Uint8Array(SLAB_SIZE), 0, false);
  return slab;
}
