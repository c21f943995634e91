/** What `equal` does for each type. Keys of maps and sets have their own rules, in `keys.ts`. */
import type { Type } from "../types/type.ts";
import { Bytes } from "./bytes/bytes.ts";
import { sameBytes } from "./bytes/compare.ts";
import { Cursor, isTuple, UNDEF, type Value } from "./value.ts";

type Equality = (a: Value, b: Value) => boolean;

export function equalityFor(type: Type): Equality {
  switch (type.kind) {
    case "enum":
      return sameEnum;
    case "net":
      return elementwise([identical, identical]);
    case "tuple":
      return elementwise(type.elements.map(equalityFor));
    case "union": {
      const fields = type.fields.map((field) => equalityFor(field.type));
      return (a, b) => (isTuple(a) && isTuple(b) ? a[0] === b[0] && fields[Number(a[0])](a[1], b[1]) : a === b);
    }
    case "ref":
      return type.to.kind === "bytes" ? sameContent : identical;
    case "iterator":
    case "overlay":
      return sameCursor;
    default:
      return identical;
  }
}

export function identical(a: unknown, b: unknown): boolean {
  return a === b;
}

/** All undefined values are equal, whatever number they remember. */
export function sameEnum(a: Value, b: Value): boolean {
  return a === b || (isUndefinedEnum(a) && isUndefinedEnum(b));
}

function isUndefinedEnum(value: Value): boolean {
  return value === UNDEF || typeof value === "bigint";
}

export function sameCursor(a: Value, b: Value): boolean {
  if (a instanceof Cursor) return a.equals(b instanceof Cursor ? b : null);
  return b instanceof Cursor ? b.equals(null) : true;
}

function sameContent(a: Value, b: Value): boolean {
  return a instanceof Bytes && b instanceof Bytes ? sameBytes(a, b) : a === b;
}

function elementwise(elements: readonly Equality[]): Equality {
  return (a, b) => {
    if (!isTuple(a) || !isTuple(b)) return false;
    for (let index = 0; index < elements.length; index++) if (!elements[index](a[index], b[index])) return false;
    return true;
  };
}
