/** The coercions that apply to all values, and so may have to be done at run time. */
import { sameType } from "../types/equality.ts";
import { expectKind, referent, type Type } from "../types/type.ts";
import type { Heap } from "./heap.ts";
import { Struct } from "./struct.ts";
import { defaultValue, isTuple, type Value } from "./value.ts";

type Conversion = (value: Value, heap: Heap) => Value;

export const ADDRESS_BITS = 128;

/** The checker has established that the one type coerces to the other. */
export function conversion(from: Type, to: Type): Conversion {
  if (sameType(from, to)) return (value) => value;
  if (from.kind === "unset" || from.kind === "null") return () => defaultValue(to);
  if (to.kind === "bool") return (value) => value !== 0 && value !== null;
  if (to.kind === "net") return (address) => [address, ADDRESS_BITS];

  const { elements } = expectKind(from, "tuple");
  if (to.kind === "tuple") return elementwise(elements, to.elements);
  const struct = expectKind(referent(to), "struct");
  const fields = elementwise(
    elements,
    struct.fields.map((field) => field.type),
  );
  return (value, heap) => new Struct(heap, struct, fields(value, heap));
}

function elementwise(from: readonly Type[], to: readonly Type[]): (value: Value, heap: Heap) => Value[] {
  const parts = from.map((type, index) => conversion(type, to[index]));
  return (value, heap) => (isTuple(value) ? value.map((element, index) => parts[index](element, heap)) : []);
}
