/** A first-in, first-out queue on a ring that doubles when it is full. */
export class Queue<T> {
  private ring: (T | undefined)[] = [undefined, undefined];
  private head = 0;
  size = 0;

  /** The item that `index` others are in front of. */
  at(index: number): T | undefined {
    return index < this.size ? this.ring[(this.head + index) & (this.ring.length - 1)] : undefined;
  }

  push(item: T): void {
    if (this.size === this.ring.length) this.grow();
    this.ring[(this.head + this.size++) & (this.ring.length - 1)] = item;
  }

  unshift(item: T): void {
    if (this.size === this.ring.length) this.grow();
    this.head = (this.head - 1) & (this.ring.length - 1);
    this.ring[this.head] = item;
    this.size++;
  }

  shift(): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.ring[this.head];
    this.ring[this.head] = undefined;
    this.head = (this.head + 1) & (this.ring.length - 1);
    this.size--;
    return item;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.size; index++) {
      const item = this.at(index);
      if (item !== undefined) yield item;
    }
  }

  private grow(): void {
    const ring: (T | undefined)[] = [];
    for (let index = 0; index < 2 * this.size; index++) ring.push(this.at(index));
    this.ring = ring;
    this.head = 0;
  }
}
