import type { StructType } from "../types/type.ts";
import type { Copier } from "./copy.ts";
import { inherit } from "./flat-class.ts";
import { type Heap, HeapObject } from "./heap.ts";
import type { Value } from "./value.ts";

export class Struct implements HeapObject {
  readonly id: number;

  constructor(
    heap: Heap,
    readonly type: StructType,
    /** In declared order; undefined where a field is unset. */
    readonly fields: (Value | undefined)[],
  ) {
    this.id = heap.nextId++;
  }

  copy(copier: Copier): Struct {
    const copy = new Struct(copier.heap, this.type, this.fields.slice());
    copier.later(() => {
      this.fields.forEach((field, index) => (copy.fields[index] = field === undefined ? field : copier.value(field)));
    });
    return copy;
  }
}
inherit(Struct, HeapObject);
