import type { TypeOfKind } from "../../types/type.ts";
import type { Copier } from "../copy.ts";
import type { Entry } from "../events.ts";
import { raise } from "../exception.ts";
import type { Heap } from "../heap.ts";
import { checkLimit } from "../limits.ts";
import { defaultValue, type Int, type Value } from "../value.ts";
import { Container, EntryCursor } from "./container.ts";

/** The end is null, so it stays the end when the vector grows. */
export type VectorCursor = EntryCursor<Vector> | null;

export class Vector extends Container {
  /** Undefined where nothing was assigned, or the element has expired. */
  private elements: (Value | undefined)[] = [];
  private readonly blank: Value;

  constructor(
    heap: Heap,
    readonly type: TypeOfKind<"vector">,
  ) {
    super(heap);
    this.blank = defaultValue(type.element);
  }

  static from(heap: Heap, type: TypeOfKind<"vector">, values: Iterable<Value>): Vector {
    const vector = new Vector(heap, type);
    for (const value of values) vector.set(vector.size, value);
    return vector;
  }

  get size(): number {
    return this.elements.length;
  }

  has(index: Int): boolean {
    return this.isWithin(index) && this.elements[index] !== undefined;
  }

  get(index: Int): Value {
    if (!this.isWithin(index)) this.refuse(index);
    this.touch(index);
    return this.elementAt(index);
  }

  /** Unlike a map, a vector starts the element's timer afresh under either strategy. */
  set(index: Int, value: Value): void {
    if (this.isWithin(index) && this.isQuiet) this.elements[index] = value;
    else this.write(index, value);
  }

  cursorAt(index: number): VectorCursor {
    return index < this.size ? new EntryCursor(this, index, index) : null;
  }

  /** Counts an access to the cursor's element. */
  visit(cursor: EntryCursor<Vector>): void {
    this.touch(cursor.slot);
  }

  slots(): Iterable<number> {
    return this.elements.keys();
  }

  slotOf(serial: number): number | undefined {
    return serial < this.size ? serial : undefined;
  }

  entryAt(slot: number): Entry {
    return { serial: slot, key: slot, value: this.elementAt(slot), deadline: this.timers?.deadlineOf(slot) };
  }

  *values(): Generator<Value> {
    for (const slot of this.slots()) yield this.elementAt(slot);
  }

  override copy(copier: Copier): Vector {
    const copy = new Vector(copier.heap, this.type);
    copier.later(() => {
      copy.elements = this.elements.map((element) => (element === undefined ? element : copier.value(element)));
    });
    this.copyExpiry(copy, copier);
    return copy;
  }

  protected vacate(slot: number): void {
    this.elements[slot] = undefined;
  }

  private write(index: Int, value: Value): void {
    if (index < 0) raise("IndexError", `index ${index} is negative`);
    const slot = Number(index);
    const { elements } = this;
    const change = this.has(slot) ? "updated" : "inserted";
    if (slot >= elements.length) checkLimit(this.heap.limits, "elements", slot + 1);
    const { length } = elements;
    if (length < slot) {
      elements.length = slot + 1;
      elements.fill(undefined, length);
    }
    elements[slot] = value;
    this.timers?.cancel(slot);
    this.admit(slot, change);
  }

  private refuse(index: Int): never {
    raise("IndexError", `index ${index} is outside a vector of size ${this.size}`);
  }

  private isWithin(index: Int): index is number {
    return typeof index === "number" && index >= 0 && index < this.elements.length;
  }

  private elementAt(slot: number): Value {
    const element = this.elements[slot];
    return element === undefined ? this.blank : element;
  }
}
