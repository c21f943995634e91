/** The hash that programs see: `hash` returns it, and the thread for a context derives from it. */
import { addrType, int64Type } from "../types/constructors.ts";
import type { Type } from "../types/type.ts";
import { Bytes } from "./bytes/bytes.ts";
import { utf8 } from "./charsets.ts";
import { HeapObject } from "./heap.ts";
import { Struct } from "./struct.ts";
import { Cursor, FunctionValue, isTuple, UNDEF, type Value } from "./value.ts";

const TUPLE_FACTOR = 2147483647n;
const FIELD_FACTOR = 2654435761n;
const UNSET_FIELD = 8589935681n;

/** Asks for the hash of a part by yielding it, so that a chain of structs takes no JavaScript stack. */
type Hashing = Generator<readonly [Value, Type], bigint, bigint>;

/** Unsigned, modulo 2^64. A struct met again inside itself counts as null. */
export function hashValue(value: Value, type: Type): bigint {
  const structs = new Map<Struct, bigint>();
  const stack = [hashing(value, type, structs)];
  let hash = 0n;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(hash);
    if (step.done) {
      hash = BigInt.asUintN(64, step.value);
      stack.pop();
    } else stack.push(hashing(...step.value, structs));
  }
  return hash;
}

function* hashing(value: Value, type: Type, structs: Map<Struct, bigint>): Hashing {
  let hash = 0n;
  if (value instanceof Struct) {
    const known = structs.get(value);
    if (known !== undefined) return known;
    structs.set(value, 0n);
    for (const [index, field] of value.fields.entries()) {
      if (field === undefined) hash += UNSET_FIELD;
      else hash = BigInt.asUintN(64, (hash + (yield [field, value.type.fields[index].type])) * FIELD_FACTOR);
    }
    structs.set(value, hash);
  } else if (value instanceof Bytes) {
    for (const part of value.segments()) {
      hash = part instanceof Uint8Array ? hashBytes(part, hash) : hash + (yield [part.value, part.type]);
    }
  } else if (type.kind === "tuple" && isTuple(value)) {
    for (const [index, element] of value.entries()) {
      hash = BigInt.asUintN(64, (hash + (yield [element, type.elements[index]])) * TUPLE_FACTOR);
    }
  } else if (type.kind === "union") {
    hash = isTuple(value) ? yield [value[1], type.fields[Number(value[0])].type] : 1n;
  } else hash = hashBytes(image(value, type), 0n);
  return hash;
}

/** Works on two 32-bit halves, since a bigint for each byte is dear. Bytes count as signed. */
function hashBytes(bytes: Iterable<number>, start: bigint): bigint {
  let low = Number(BigInt.asUintN(32, start));
  let high = Number(BigInt.asUintN(32, start >> 32n));
  for (const byte of bytes) {
    const sum = low * 31 + ((byte << 24) >> 24);
    high = (high * 31 + Math.floor(sum / 2 ** 32)) >>> 0;
    low = sum >>> 0;
  }
  return (BigInt(high) << 32n) | BigInt(low);
}

/** The value as the original laid it out in memory. */
function image(value: Value, type: Type): Iterable<number> {
  if (value === null) return [];
  if (typeof value === "string") return utf8(value);
  if (typeof value === "boolean") return [Number(value)];
  if (value instanceof HeapObject) return image(value.id, int64Type);
  if (value instanceof Cursor) return image(value.container, type);
  if (value instanceof FunctionValue) return utf8(value.name);
  // The only other array is a net.
  if (isTuple(value)) return [...image(value[0], addrType), ...image(value[1], int64Type)];
  switch (type.kind) {
    case "int":
      return littleEndian(value, type.width / 8);
    case "double":
      return new Uint8Array(Float64Array.of(Number(value)).buffer);
    case "addr":
      return [...littleEndian(BigInt(value) >> 64n, 8), ...littleEndian(value, 8)];
    case "port":
      return littleEndian(value, 3);
    case "enum":
      if (value === UNDEF) return [...littleEndian(1, 8), ...littleEndian(0, 8)];
      return [...littleEndian(typeof value === "number" ? 2 : 3, 8), ...littleEndian(value, 8)];
    default:
      return littleEndian(value, 8);
  }
}

function littleEndian(value: number | bigint, size: number): number[] {
  return Array.from({ length: size }, (_, index) => Number(BigInt.asUintN(8, BigInt(value) >> BigInt(8 * index))));
}
