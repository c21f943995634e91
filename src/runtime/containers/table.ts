import type { MapType, TypeOfKind } from "../../types/type.ts";
import type { Callable } from "../callable.ts";
import type { Condensable, Condensed } from "../condensed.ts";
import type { Copier } from "../copy.ts";
import type { Entry } from "../events.ts";
import { raise } from "../exception.ts";
import type { Heap } from "../heap.ts";
import { hashInteger, type KeyScheme, keySchemeFor } from "../keys.ts";
import { checkLimit } from "../limits.ts";
import { partitionPoint } from "../partition-point.ts";
import type { Value } from "../value.ts";
import { Container, EntryCursor } from "./container.ts";
import { HashIndex, NONE } from "./hash-index.ts";

const SMALLEST_CAPACITY = 6;
const NO_HASHES = new Int32Array(0);

/** The end is null, for every table alike. */
export type TableCursor = EntryCursor<Table> | null;

/** What `map.get` gives for an absent key. */
export type MapDefault = { readonly value: Value } | { readonly compute: Callable };

/**
 * A map or a set: flat arrays of entries, and an index into them. Slots are handed out in order of insertion, and those
 * of removed entries stay vacant until the arrays are full and get compacted.
 */
export class Table extends Container implements Condensable {
  fallback: MapDefault | null = null;
  /** Undefined in a slot that is vacant, or not yet handed out. */
  private keys: (Value | undefined)[] = [];
  /** Stays empty in a set. */
  private payloads: Value[] = [];
  private hashes = NO_HASHES;
  private index = new HashIndex();
  /**
   * Serials rise with the slots, so a cursor finds its place again after a compaction. These are those of the first
   * slots; each later slot's is its own number plus the count of `reclaimed` slots.
   */
  private earlySerials: readonly number[] = [];
  private reclaimed = 0;
  private count = 0;
  /** The slots that have been handed out. */
  private used = 0;
  /** No slot before this one is in use, which keeps `begin` cheap on a table that is drained from the front. */
  private firstSlot = 0;
  private readonly scheme: KeyScheme;
  private readonly isMap: boolean;

  constructor(
    heap: Heap,
    readonly type: MapType | TypeOfKind<"set">,
  ) {
    super(heap);
    this.scheme = keySchemeFor(type.kind === "map" ? type.key : type.element);
    this.isMap = type.kind === "map";
  }

  get size(): number {
    return this.count;
  }

  has(key: Value): boolean {
    const slot = this.find(key, this.hash(key));
    if (slot !== NONE) this.touch(slot);
    return slot !== NONE;
  }

  get(key: Value): Value | undefined {
    const slot = this.find(key, this.hash(key));
    if (slot === NONE) return undefined;
    this.touch(slot);
    return this.payloads[slot];
  }

  /** An entry that exists keeps its key object, its place and its timer. A set ignores the value. */
  insert(key: Value, value: Value): void {
    const hash = this.hash(key);
    let slot = this.find(key, hash);
    if (slot !== NONE) {
      if (this.isMap) {
        this.payloads[slot] = value;
        this.announce("updated", slot);
      }
      this.touch(slot);
      return;
    }
    checkLimit(this.heap.limits, "elements", this.count + 1);
    if (this.used === this.keys.length) this.makeRoom();
    slot = this.used++;
    this.keys[slot] = key;
    if (this.isMap) this.payloads[slot] = value;
    this.hashes[slot] = hash;
    this.index.add(hash, slot);
    this.count++;
    this.admit(slot);
  }

  remove(key: Value): void {
    const slot = this.find(key, this.hash(key));
    if (slot !== NONE) this.evict(slot);
  }

  clear(): void {
    for (const slot of this.slots()) this.evict(slot);
  }

  begin(): TableCursor {
    return this.cursorFrom(this.firstSlot);
  }

  after(cursor: EntryCursor<Table>): TableCursor {
    const slot = this.locate(cursor);
    return this.cursorFrom(this.serialAt(slot) === cursor.serial ? slot + 1 : slot);
  }

  /** A set's element, or a map's key and value. */
  read(cursor: EntryCursor<Table>): Value {
    const slot = this.locate(cursor);
    if (this.serialAt(slot) !== cursor.serial || !this.isLive(slot)) {
      raise("InvalidIterator", "the iterator's entry has been removed or has expired");
    }
    return this.isMap ? [this.keyAt(slot), this.payloads[slot]] : this.keyAt(slot);
  }

  *slots(): Generator<number> {
    for (let slot = this.firstSlot; slot < this.used; slot++) if (this.isLive(slot)) yield slot;
  }

  slotOf(serial: number): number | undefined {
    const slot = this.locate({ slot: 0, serial });
    return this.serialAt(slot) === serial && this.isLive(slot) ? slot : undefined;
  }

  entryAt(slot: number): Entry {
    const value = this.isMap ? this.payloads[slot] : undefined;
    return { serial: this.serialAt(slot), key: this.keys[slot], value, deadline: this.timers?.deadlineOf(slot) };
  }

  /** A set's elements, or a map's values. */
  *values(): Generator<Value> {
    for (const slot of this.slots()) yield this.isMap ? this.payloads[slot] : this.keyAt(slot);
  }

  *entries(): Generator<readonly [Value, Value]> {
    for (const slot of this.slots()) yield [this.keyAt(slot), this.isMap ? this.payloads[slot] : null];
  }

  override copy(copier: Copier): Table {
    const copy = new Table(copier.heap, this.type);
    copy.hashes = this.hashes.slice();
    copy.index = this.index.copy();
    copy.earlySerials = this.earlySerials;
    copy.reclaimed = this.reclaimed;
    copy.count = this.count;
    copy.used = this.used;
    copy.firstSlot = this.firstSlot;
    copier.later(() => {
      const { fallback } = this;
      copy.keys = this.keys.map((key) => (key === undefined ? key : copier.value(key)));
      copy.payloads = this.payloads.map((value) => copier.value(value));
      if (fallback && "value" in fallback) copy.fallback = { value: copier.value(fallback.value) };
      else if (fallback) copy.fallback = { compute: copier.object(fallback.compute) };
    });
    // A key that is an object may hash by its identity, which its copy does not share.
    if (!this.scheme.primitive) copier.last(() => copy.rehash());
    this.copyExpiry(copy, copier);
    return copy;
  }

  /** The early serials never change, and the index follows from the hashes. Those of integers are quickly made again. */
  condense(): Condensed {
    const { type } = this;
    const replaces = [this.index.cells, this.earlySerials];
    if ((type.kind === "map" ? type.key : type.element).kind !== "int")
      return { replaces, size: 0, expand: () => this.reindex() };
    return { replaces: [...replaces, this.hashes], size: 0, expand: () => this.rehash() };
  }

  /** For the index. */
  holds(slot: number, key: Value): boolean {
    return this.scheme.primitive ? this.keys[slot] === key : this.scheme.equal(this.keys[slot], key);
  }

  protected vacate(slot: number): void {
    this.index.remove(this.hashes[slot], slot);
    this.count--;
    this.keys[slot] = undefined;
    if (this.isMap) this.payloads[slot] = null;
    while (this.firstSlot < this.used && !this.isLive(this.firstSlot)) this.firstSlot++;
  }

  private hash(key: Value): number {
    return typeof key === "number" && this.scheme.primitive ? hashInteger(key) : this.scheme.hash(key);
  }

  private find(key: Value, hash: number): number {
    return this.index.find(hash, key, this);
  }

  private isLive(slot: number): boolean {
    return this.keys[slot] !== undefined;
  }

  private keyAt(slot: number): Value {
    return this.keys[slot] ?? null;
  }

  private serialAt(slot: number): number {
    return slot < this.earlySerials.length ? this.earlySerials[slot] : slot + this.reclaimed;
  }

  /** Closes the gaps, and leaves room for half as much again as there is, or for more if there was. */
  private makeRoom(): void {
    const { size, used } = this;
    const needed = Math.max(SMALLEST_CAPACITY, size + (size >> 1) + 1);
    const capacity = Math.max(needed, 4 * size < used ? used >> 1 : used);
    if (size < used) this.compact();
    if (capacity !== used) this.resize(capacity);
    if (size < used || !this.index.suits(capacity)) this.reindex();
  }

  private resize(capacity: number): void {
    const { hashes } = this;
    this.keys = resized(this.keys, capacity, undefined);
    if (this.isMap) this.payloads = resized(this.payloads, capacity, null);
    this.hashes = new Int32Array(capacity);
    this.hashes.set(hashes.length > capacity ? hashes.subarray(0, capacity) : hashes);
    this.timers?.resize(capacity);
  }

  private compact(): void {
    const { size, used } = this;
    const serials = Array<number>(size);
    this.moveDown(serials);
    this.keys.fill(undefined, size);
    this.payloads.fill(null, size);
    this.earlySerials = serials;
    this.reclaimed += used - size;
    this.used = size;
    this.firstSlot = 0;
  }

  /** Notes each entry's serial under its new slot. */
  private moveDown(serials: number[]): void {
    const { keys, payloads, hashes, timers, used } = this;
    for (let from = this.firstSlot, to = 0; from < used; from++) {
      if (keys[from] === undefined) continue;
      serials[to] = this.serialAt(from);
      if (from !== to) {
        keys[to] = keys[from];
        hashes[to] = hashes[from];
        if (this.isMap) payloads[to] = payloads[from];
        timers?.move(from, to);
      }
      to++;
    }
  }

  private reindex(): void {
    const { index, hashes, used } = this;
    if (this.keys.length > 0) index.reset(this.keys.length);
    for (let slot = this.firstSlot; slot < used; slot++) if (this.isLive(slot)) index.add(hashes[slot], slot);
  }

  private rehash(): void {
    for (let slot = this.firstSlot; slot < this.used; slot++) {
      if (this.isLive(slot)) this.hashes[slot] = this.hash(this.keyAt(slot));
    }
    this.reindex();
  }

  /** The first slot whose entry is the cursor's or a later one. */
  private locate({ slot, serial }: { slot: number; serial: number }): number {
    if (this.serialAt(slot) === serial) return slot;
    return partitionPoint(0, this.used, (at) => this.serialAt(at) < serial);
  }

  private cursorFrom(slot: number): TableCursor {
    while (slot < this.used && !this.isLive(slot)) slot++;
    return slot < this.used ? new EntryCursor(this, slot, this.serialAt(slot)) : null;
  }
}

/** An array of exactly this length, where pushing would take up to half as much again. */
function resized<T>(array: readonly T[], length: number, filler: T): T[] {
  const result = Array<T>(length).fill(filler);
  for (let at = 0, end = Math.min(array.length, length); at < end; at++) result[at] = array[at];
  return result;
}
