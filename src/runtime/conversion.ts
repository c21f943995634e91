/** The coercions that apply to all values, and so may have to be done at run time. */
import { sameType } from "../types/equality.ts";
import { admits, serves } from "../types/open-types.ts";
import { spellType } from "../types/spelling.ts";
import { expectKind, referent, type Type } from "../types/type.ts";
import { raise } from "./exception.ts";
import { type Heap, HeapObject } from "./heap.ts";
import { Struct } from "./struct.ts";
import { Cursor, defaultValue, isTuple, type Value } from "./value.ts";

type Conversion = (value: Value, heap: Heap) => Value;

export const ADDRESS_BITS = 128;

/** The checker has established that the one type coerces to the other. */
export function conversion(from: Type, to: Type): Conversion {
  if (admits(to, from)) return (value) => value;
  if (from.kind === "ref" || from.kind === "iterator") return to.kind === "bool" ? isSet : narrowing(referent(to));
  if (from.kind === "unset" || from.kind === "null") return () => defaultValue(to);
  if (to.kind === "bool") return isSet;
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

function isSet(value: Value): boolean {
  return value !== 0 && value !== null;
}

/** From a type with a hole to one without. */
function narrowing(wanted: Type): Conversion {
  return (value) => {
    const object = value instanceof Cursor ? value.container : value;
    if (object instanceof HeapObject) checkObjectType(object.type, wanted);
    return value;
  };
}

export function checkObjectType(actual: Type, wanted: Type): void {
  const fits =
    actual.kind === "callable" && wanted.kind === "callable" ? serves(actual, wanted) : sameType(actual, wanted);
  if (!fits) raise("TypeError", `the object is of type ${spellType(actual)}, but is used as ${spellType(wanted)}`);
}

function elementwise(from: readonly Type[], to: readonly Type[]): (value: Value, heap: Heap) => Value[] {
  const parts = from.map((type, index) => conversion(type, to[index]));
  return (value, heap) => (isTuple(value) ? value.map((element, index) => parts[index](element, heap)) : []);
}
