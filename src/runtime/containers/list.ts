import type { TypeOfKind } from "../../types/type.ts";
import type { Copier } from "../copy.ts";
import type { Entry } from "../events.ts";
import { raise } from "../exception.ts";
import type { Heap } from "../heap.ts";
import { checkLimit } from "../limits.ts";
import type { Value } from "../value.ts";
import { Container, EntryCursor } from "./container.ts";

/** The slot that stands before the first element and behind the last. */
const END = 0;
const VACANT = -1;

export type ListCursor = EntryCursor<List>;
export type ListEnd = "front" | "back";

/** A doubly linked ring in flat arrays. A slot is used again, but never with the same serial. */
export class List extends Container {
  private elements: Value[] = [0];
  private serials = [0];
  private previous = [END];
  private next = [END];
  private freeSlots: number[] = [];
  private nextSerial = 1;

  constructor(
    heap: Heap,
    readonly type: TypeOfKind<"list">,
  ) {
    super(heap);
  }

  static from(heap: Heap, type: TypeOfKind<"list">, values: Iterable<Value>): List {
    const list = new List(heap, type);
    for (const value of values) list.push("back", value);
    return list;
  }

  get size(): number {
    return this.elements.length - 1 - this.freeSlots.length;
  }

  push(end: ListEnd, value: Value): void {
    this.link(value, end === "front" ? this.next[END] : END);
  }

  /** Appending a list to itself doubles it. */
  append(other: List): void {
    checkLimit(this.heap.limits, "elements", this.size + other.size);
    for (let left = other.size, slot = other.next[END]; left > 0; left--, slot = other.next[slot]) {
      this.link(other.elements[slot], END);
    }
  }

  peek(end: ListEnd): Value {
    const slot = this.outermost(end);
    this.touch(slot);
    return this.elements[slot];
  }

  pop(end: ListEnd): Value {
    const slot = this.outermost(end);
    const value = this.elements[slot];
    this.evict(slot);
    return value;
  }

  insert(value: Value, before: ListCursor): void {
    this.link(value, this.validSlot(before));
  }

  erase(cursor: ListCursor): void {
    this.evict(this.elementSlot(cursor));
  }

  begin(): ListCursor {
    return this.cursorAt(this.next[END]);
  }

  end(): ListCursor {
    return this.cursorAt(END);
  }

  after(cursor: ListCursor): ListCursor {
    return cursor.slot === END ? cursor : this.cursorAt(this.next[this.validSlot(cursor)]);
  }

  read(cursor: ListCursor): Value {
    const slot = this.elementSlot(cursor);
    this.touch(slot);
    return this.elements[slot];
  }

  /** Counts an access to the cursor's element, if that is still there. */
  visit({ slot, serial }: ListCursor): void {
    if (this.serials[slot] === serial) this.touch(slot);
  }

  /** Counts an access to every element. */
  visitAll(): void {
    for (const slot of this.slots()) this.touch(slot);
  }

  *slots(): Generator<number> {
    for (let slot = this.next[END]; slot !== END; slot = this.next[slot]) yield slot;
  }

  slotOf(serial: number): number | undefined {
    const slot = this.serials.indexOf(serial);
    return slot > END ? slot : undefined;
  }

  entryAt(slot: number): Entry {
    const deadline = this.timers?.deadlineOf(slot);
    return { serial: this.serials[slot], key: undefined, value: this.elements[slot], deadline };
  }

  *values(): Generator<Value> {
    for (const slot of this.slots()) yield this.elements[slot];
  }

  override copy(copier: Copier): List {
    const copy = new List(copier.heap, this.type);
    copy.serials = this.serials.slice();
    copy.previous = this.previous.slice();
    copy.next = this.next.slice();
    copy.freeSlots = this.freeSlots.slice();
    copy.nextSerial = this.nextSerial;
    copier.later(() => (copy.elements = this.elements.map((element) => copier.value(element))));
    this.copyExpiry(copy, copier);
    return copy;
  }

  protected vacate(slot: number): void {
    this.next[this.previous[slot]] = this.next[slot];
    this.previous[this.next[slot]] = this.previous[slot];
    this.elements[slot] = 0;
    this.serials[slot] = VACANT;
    this.freeSlots.push(slot);
  }

  private link(value: Value, before: number): void {
    checkLimit(this.heap.limits, "elements", this.size + 1);
    const slot = this.freeSlots.pop() ?? this.elements.length;
    this.elements[slot] = value;
    this.serials[slot] = this.nextSerial++;
    this.previous[slot] = this.previous[before];
    this.next[slot] = before;
    this.next[this.previous[before]] = slot;
    this.previous[before] = slot;
    this.admit(slot);
  }

  private outermost(end: ListEnd): number {
    const slot = end === "front" ? this.next[END] : this.previous[END];
    return slot === END ? raise("Underflow", "the list is empty") : slot;
  }

  private cursorAt(slot: number): ListCursor {
    return new EntryCursor(this, slot, this.serials[slot]);
  }

  private validSlot({ slot, serial }: ListCursor): number {
    if (this.serials[slot] !== serial)
      raise("InvalidIterator", "the iterator's element has been removed or has expired");
    return slot;
  }

  private elementSlot(cursor: ListCursor): number {
    return cursor.slot === END ? raise("InvalidIterator", "the iterator is at the end") : this.validSlot(cursor);
  }
}
