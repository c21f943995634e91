/** No slot. */
export const NONE = -1;

const FREE = 0;
/** A cell whose entry is gone. A search goes on past it, and an insertion takes it. */
const ABANDONED = -1;
/** Shared by all empty indices, and never written to. */
const NO_CELLS = new Int32Array(2);

/**
 * Leads from hashes to slots, by linear probing. A hash's top bits choose the first cell. A cell holds one more than
 * its slot, and above that the hash's other bits, so a search hardly ever looks at a wrong key.
 */
export class HashIndex {
  cells = NO_CELLS;
  private bits = 1;

  /** Whether it is the right size for this many slots. Since no slot is added twice, a third stays free. */
  suits(capacity: number): boolean {
    return this.bits === bitsFor(capacity);
  }

  /** Empties it, and makes it suit. */
  reset(capacity: number): void {
    this.cells = this.suits(capacity) ? this.cells.fill(FREE) : new Int32Array(1 << bitsFor(capacity));
    this.bits = bitsFor(capacity);
  }

  find<Key>(hash: number, key: Key, slots: { holds(slot: number, key: Key): boolean }): number {
    const { cells, bits } = this;
    const mask = cells.length - 1;
    for (let at = hash >>> (32 - bits); cells[at] !== FREE; at = (at + 1) & mask) {
      const cell = cells[at];
      if ((cell & ~mask) === hash << bits && cell !== ABANDONED && slots.holds((cell & mask) - 1, key)) {
        return (cell & mask) - 1;
      }
    }
    return NONE;
  }

  add(hash: number, slot: number): void {
    const { cells, bits } = this;
    let at = hash >>> (32 - bits);
    while (cells[at] !== FREE && cells[at] !== ABANDONED) at = (at + 1) & (cells.length - 1);
    cells[at] = (hash << bits) | (slot + 1);
  }

  remove(hash: number, slot: number): void {
    const { cells, bits } = this;
    const mask = cells.length - 1;
    let at = hash >>> (32 - bits);
    while ((cells[at] & mask) !== slot + 1) at = (at + 1) & mask;
    cells[at] = ABANDONED;
  }

  copy(): HashIndex {
    return Object.assign(new HashIndex(), this, { cells: this.cells.slice() });
  }
}

function bitsFor(capacity: number): number {
  return 32 - Math.clz32(capacity + (capacity >> 1));
}
