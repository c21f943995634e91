import type { CallableType } from "../types/type.ts";
import type { Copier } from "./copy.ts";
import { type Heap, HeapObject } from "./heap.ts";
import type { FunctionValue, Value } from "./value.ts";

/** A function or hook with its leading arguments bound. */
export class Callable extends HeapObject {
  constructor(
    heap: Heap,
    readonly type: CallableType,
    readonly callee: FunctionValue,
    readonly bound: readonly Value[],
  ) {
    super(heap);
  }

  argumentsWith(rest: readonly Value[]): readonly Value[] {
    if (this.bound.length === 0) return rest;
    if (rest.length === 0) return this.bound;
    const { bound } = this;
    const all = Array<Value>(bound.length + rest.length);
    for (let at = 0; at < all.length; at++) all[at] = at < bound.length ? bound[at] : rest[at - bound.length];
    return all;
  }

  override copy(copier: Copier): Callable {
    const bound: Value[] = [];
    copier.later(() => bound.push(...this.bound.map((argument) => copier.value(argument))));
    return new Callable(copier.heap, this.type, this.callee, bound);
  }
}
