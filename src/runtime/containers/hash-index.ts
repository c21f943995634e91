/** No slot. */
export const NONE = -1;

const SMALLEST_BITS = 3;
/** Shared by all empty indices, and never written to. */
const NO_CELLS = new Int32Array(4);

/**
 * Leads from hashes to slots, by linear probing. A cell is a hash and one more than its slot, side by side, so a search
 * mostly touches one line of memory. It is at most three quarters full.
 */
export class HashIndex {
  cells = NO_CELLS;
  count = 0;
  /** A hash's top bits choose its cell, which keeps the cells in order when the index is resized. */
  private shift = 31;
  private room = 0;

  /** The position in `cells` at which the search for a hash starts. */
  home(hash: number): number {
    return (hash >>> this.shift) << 1;
  }

  after(position: number): number {
    return (position + 2) & (this.cells.length - 1);
  }

  add(hash: number, slot: number): void {
    if (this.count === this.room) this.resize(this.count + 1);
    this.count++;
    this.put(hash, slot + 1);
  }

  /** Moves later cells back over the gap, so that no search ends there too soon. */
  remove(hash: number, slot: number): void {
    const { cells } = this;
    const mask = cells.length - 1;
    let gap = this.home(hash);
    while (cells[gap + 1] !== slot + 1) gap = (gap + 2) & mask;
    for (let at = (gap + 2) & mask; cells[at + 1] !== 0; at = (at + 2) & mask) {
      if (((at - this.home(cells[at])) & mask) < ((at - gap) & mask)) continue;
      cells[gap] = cells[at];
      cells[gap + 1] = cells[at + 1];
      gap = at;
    }
    cells[gap] = cells[gap + 1] = 0;
    this.count--;
  }

  /** Follows entries that have moved. `capacity` is the most that there can be before they move again. */
  renumber(newSlots: Int32Array, capacity: number): void {
    if (this.room > 2 * capacity) this.resize(capacity);
    const { cells } = this;
    for (let at = 1; at < cells.length; at += 2) if (cells[at] !== 0) cells[at] = newSlots[cells[at] - 1] + 1;
  }

  copy(): HashIndex {
    return Object.assign(new HashIndex(), this, { cells: this.cells.slice() });
  }

  private put(hash: number, occupant: number): void {
    const { cells } = this;
    let at = this.home(hash);
    while (cells[at + 1] !== 0) at = this.after(at);
    cells[at] = hash;
    cells[at + 1] = occupant;
  }

  private resize(wanted: number): void {
    const old = this.cells;
    let bits = SMALLEST_BITS;
    while (3 << (bits - 2) < wanted) bits++;
    this.cells = new Int32Array(2 << bits);
    this.shift = 32 - bits;
    this.room = 3 << (bits - 2);
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.put(old[at], old[at + 1]);
  }
}
