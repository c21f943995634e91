/** The hash that programs see: `hash` returns it, and the thread for a context derives from it. */
import { addrType } from "../types/constructors.ts";
import type { Type } from "../types/type.ts";
import { Bytes } from "./bytes/bytes.ts";
import { utf8 } from "./charsets.ts";
import { HeapObject } from "./heap.ts";
import { Struct } from "./struct.ts";
import { Cursor, FunctionValue, isTuple, UNDEF, type Value } from "./value.ts";

const TUPLE_FACTOR = 2147483647n;
const FIELD_FACTOR = 2654435761n;
const UNSET_FIELD = 8589935681n;

/** Room for the largest value without parts, a net. */
const image = new Uint8Array(24);
const imageView = new DataView(image.buffer);

/** Asks for the hash of a part by yielding it, so that a chain of structs takes no JavaScript stack. */
type Hashing = Generator<readonly [Value, Type], bigint, bigint>;

/** Unsigned, modulo 2^64. An object met again inside itself counts as null. */
export function hashValue(value: Value, type: Type): bigint {
  if (!hasParts(value, type)) return hashAtom(value, type);
  const objects = new Map<HeapObject, bigint>();
  const stack = [hashing(value, type, objects)];
  let hash = 0n;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(hash);
    if (step.done) {
      hash = BigInt.asUintN(64, step.value);
      stack.pop();
    } else if (hasParts(...step.value)) stack.push(hashing(...step.value, objects));
    else hash = hashAtom(...step.value);
  }
  return hash;
}

function* hashing(value: Value, type: Type, objects: Map<HeapObject, bigint>): Hashing {
  let hash = 0n;
  if (value instanceof HeapObject) {
    const known = objects.get(value);
    if (known !== undefined) return known;
    objects.set(value, 0n);
  }
  if (value instanceof Struct) {
    for (const [index, field] of value.fields.entries()) {
      if (field === undefined) hash += UNSET_FIELD;
      else hash = BigInt.asUintN(64, (hash + (yield [field, value.type.fields[index].type])) * FIELD_FACTOR);
    }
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
  }
  if (value instanceof HeapObject) objects.set(value, BigInt.asUintN(64, hash));
  return hash;
}

function hasParts(value: Value, type: Type): boolean {
  return value instanceof Struct || value instanceof Bytes || type.kind === "tuple" || type.kind === "union";
}

/** Works on two 32-bit halves, since a bigint for each byte is dear. Bytes count as signed. */
function hashBytes(bytes: Uint8Array, start: bigint, length = bytes.length): bigint {
  let low = Number(BigInt.asUintN(32, start));
  let high = Number(BigInt.asUintN(32, start >> 32n));
  for (let index = 0; index < length; index++) {
    const sum = low * 31 + ((bytes[index] << 24) >> 24);
    high = (high * 31 + Math.floor(sum / 2 ** 32)) >>> 0;
    low = sum >>> 0;
  }
  return (BigInt(high) << 32n) | BigInt(low);
}

function hashAtom(value: Value, type: Type): bigint {
  if (typeof value === "string") return hashBytes(utf8(value), 0n);
  if (value instanceof FunctionValue) return hashBytes(utf8(value.name), 0n);
  return hashBytes(image, 0n, layOut(value, type));
}

/** Puts a value into `image` as the original laid it out in memory, and gives its size. */
function layOut(value: Value, type: Type): number {
  if (value instanceof HeapObject) return putWord(0, value.id);
  if (value instanceof Cursor) return putWord(0, value.container.id);
  // The only array that gets here is a net.
  if (isTuple(value)) return putWord(layOut(value[0], addrType), Number(value[1]));
  if (typeof value === "boolean") return putWord(0, Number(value), 1);
  if (typeof value !== "number" && typeof value !== "bigint") return 0;
  switch (type.kind) {
    case "int":
      return putWord(0, value, type.width / 8);
    case "double":
      imageView.setFloat64(0, Number(value), true);
      return 8;
    case "addr":
      return putWord(putWord(0, BigInt(value) >> 64n), value);
    case "port":
      return putWord(0, value, 3);
    case "enum":
      if (value === UNDEF) return putWord(putWord(0, 1), 0);
      return putWord(putWord(0, typeof value === "number" ? 2 : 3), value);
    default:
      return putWord(0, value);
  }
}

/** Gives the offset behind the word's low `size` bytes. */
function putWord(offset: number, word: number | bigint, size = 8): number {
  imageView.setBigUint64(offset, BigInt(word), true);
  return offset + size;
}
