import type { MapType, TypeOfKind } from "../../types/type.ts";
import type { Callable } from "../callable.ts";
import type { Copier } from "../copy.ts";
import type { Entry } from "../events.ts";
import { raise } from "../exception.ts";
import type { Heap } from "../heap.ts";
import { hashNumber, type KeyScheme, keySchemeFor } from "../keys.ts";
import { checkLimit } from "../limits.ts";
import type { Value } from "../value.ts";
import { Container, EntryCursor } from "./container.ts";

const NONE = -1;
const VACANT = -2;
const SMALLEST_CAPACITY = 6;
const NO_LINKS = new Int32Array(0);
const NO_BUCKETS = Int32Array.of(NONE);

/** The end is null, for every table alike. */
export type TableCursor = EntryCursor<Table> | null;

/** What `map.get` gives for an absent key. */
export type MapDefault = { readonly value: Value } | { readonly compute: Callable };

/**
 * A map or a set: a chained hash table in flat arrays. Slots are handed out in order of insertion, and those of
 * removed entries stay vacant until the arrays are full and get compacted.
 */
export class Table extends Container {
  fallback: MapDefault | null = null;
  private keys: Value[] = [];
  /** Stays empty in a set. */
  private payloads: Value[] = [];
  /** Rising, so a cursor finds its place again after a compaction. */
  private serials: number[] = [];
  /** Two for each slot: the next slot of its bucket (or NONE, or VACANT), and its key's hash. */
  private links = NO_LINKS;
  private buckets = NO_BUCKETS;
  private count = 0;
  private nextSerial = 0;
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
    if (2 * this.keys.length === this.links.length) this.makeRoom();
    slot = this.keys.push(key) - 1;
    if (this.isMap) this.payloads.push(value);
    this.serials.push(this.nextSerial++);
    this.chain(slot, hash);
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
    return this.cursorFrom(this.serials[slot] === cursor.serial ? slot + 1 : slot);
  }

  /** A set's element, or a map's key and value. */
  read(cursor: EntryCursor<Table>): Value {
    const slot = this.locate(cursor);
    if (this.serials[slot] !== cursor.serial || !this.isLive(slot)) {
      raise("InvalidIterator", "the iterator's entry has been removed or has expired");
    }
    return this.isMap ? [this.keys[slot], this.payloads[slot]] : this.keys[slot];
  }

  *slots(): Generator<number> {
    for (let slot = this.firstSlot; slot < this.keys.length; slot++) if (this.isLive(slot)) yield slot;
  }

  slotOf(serial: number): number | undefined {
    const slot = this.locate({ slot: 0, serial });
    return this.serials[slot] === serial && this.isLive(slot) ? slot : undefined;
  }

  entryAt(slot: number): Entry {
    const value = this.isMap ? this.payloads[slot] : undefined;
    return { serial: this.serials[slot], key: this.keys[slot], value, deadline: this.timers?.deadlineOf(slot) };
  }

  /** A set's elements, or a map's values. */
  *values(): Generator<Value> {
    for (const slot of this.slots()) yield this.isMap ? this.payloads[slot] : this.keys[slot];
  }

  *entries(): Generator<readonly [Value, Value]> {
    for (const slot of this.slots()) yield [this.keys[slot], this.isMap ? this.payloads[slot] : null];
  }

  override copy(copier: Copier): Table {
    const copy = new Table(copier.heap, this.type);
    copy.serials = this.serials.slice();
    copy.links = this.links.slice();
    copy.buckets = this.buckets.slice();
    copy.count = this.count;
    copy.nextSerial = this.nextSerial;
    copy.firstSlot = this.firstSlot;
    copier.later(() => {
      const { fallback } = this;
      copy.keys = this.keys.map((key) => copier.value(key));
      copy.payloads = this.payloads.map((value) => copier.value(value));
      if (fallback && "value" in fallback) copy.fallback = { value: copier.value(fallback.value) };
      else if (fallback) copy.fallback = { compute: copier.object(fallback.compute) };
    });
    // A key that is an object may hash by its identity, which its copy does not share.
    if (!this.scheme.primitive) copier.last(() => copy.rehash());
    this.copyExpiry(copy, copier);
    return copy;
  }

  protected vacate(slot: number): void {
    const { links, buckets } = this;
    const bucket = links[2 * slot + 1] & (buckets.length - 1);
    if (buckets[bucket] === slot) buckets[bucket] = links[2 * slot];
    else {
      let before = buckets[bucket];
      while (links[2 * before] !== slot) before = links[2 * before];
      links[2 * before] = links[2 * slot];
    }
    links[2 * slot] = VACANT;
    // 0 lets go of the objects and keeps an array of small integers one.
    this.keys[slot] = 0;
    if (this.isMap) this.payloads[slot] = 0;
    this.count--;
    while (this.firstSlot < this.keys.length && !this.isLive(this.firstSlot)) this.firstSlot++;
  }

  private hash(key: Value): number {
    return typeof key === "number" && this.scheme.primitive ? hashNumber(key) : this.scheme.hash(key);
  }

  private find(key: Value, hash: number): number {
    const { links, keys, scheme } = this;
    let slot = this.buckets[hash & (this.buckets.length - 1)];
    for (; slot !== NONE; slot = links[2 * slot]) {
      if (links[2 * slot + 1] === hash && (scheme.primitive ? keys[slot] === key : scheme.equal(keys[slot], key)))
        break;
    }
    return slot;
  }

  private chain(slot: number, hash: number): void {
    const bucket = hash & (this.buckets.length - 1);
    this.links[2 * slot] = this.buckets[bucket];
    this.links[2 * slot + 1] = hash;
    this.buckets[bucket] = slot;
  }

  private isLive(slot: number): boolean {
    return this.links[2 * slot] !== VACANT;
  }

  /** Closes the gaps, and sizes the arrays to hold half as much again as there is. */
  private makeRoom(): void {
    const { keys, payloads, serials, links, timers } = this;
    const capacity = Math.max(SMALLEST_CAPACITY, this.count + (this.count >> 1) + 1);
    this.links = new Int32Array(2 * capacity);
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(capacity))).fill(NONE);
    let to = 0;
    for (let from = this.firstSlot; from < keys.length; from++) {
      if (links[2 * from] === VACANT) continue;
      if (from !== to) {
        keys[to] = keys[from];
        serials[to] = serials[from];
        if (this.isMap) payloads[to] = payloads[from];
        timers?.move(from, to);
      }
      this.chain(to++, links[2 * from + 1]);
    }
    keys.length = serials.length = to;
    if (this.isMap) payloads.length = to;
    this.firstSlot = 0;
    timers?.resize(capacity);
  }

  private rehash(): void {
    this.buckets.fill(NONE);
    for (const slot of this.slots()) this.chain(slot, this.hash(this.keys[slot]));
  }

  /** The first slot whose entry is the cursor's or a later one. */
  private locate({ slot, serial }: { slot: number; serial: number }): number {
    if (this.serials[slot] === serial) return slot;
    let [low, high] = [0, this.serials.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.serials[middle] < serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private cursorFrom(slot: number): TableCursor {
    while (slot < this.keys.length && !this.isLive(slot)) slot++;
    return slot < this.keys.length ? new EntryCursor(this, slot, this.serials[slot]) : null;
  }
}
