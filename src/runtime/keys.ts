/** How maps and sets hash and compare their keys. These hashes are never shown; `hash.ts` has the ones that are. */
import type { Type } from "../types/type.ts";
import { Bytes } from "./bytes/bytes.ts";
import { sameBytes } from "./bytes/compare.ts";
import { HeapObject } from "./heap.ts";
import { Struct } from "./struct.ts";
import { Cursor, isTuple, Shared, type Value } from "./value.ts";

/** Hashing looks this many structs deep, so it ends on cycles and stays cheap on long chains. */
const HASHED_DEPTH = 3;

const doubleBits = new Float64Array(1);
const doubleWords = new Int32Array(doubleBits.buffer);

export class KeyScheme extends Shared {
  constructor(
    /** Keys are equal exactly when `===` says so. */
    readonly primitive: boolean,
  ) {
    super();
  }

  hash(key: Value): number {
    return hashKey(key, HASHED_DEPTH);
  }

  equal(a: Value | undefined, b: Value): boolean {
    return sameKey(a, b, undefined);
  }
}

/** For a tuple whose elements are all primitive, such as the two addresses of a flow. */
class FlatTupleScheme extends KeyScheme {
  override hash(key: Value): number {
    if (!isTuple(key)) return 0;
    let hash = 0;
    for (let i = 0; i < key.length; i++) {
      const part = key[i];
      hash = combine(hash, typeof part === "number" ? hashInteger(part) : hashKey(part, 0));
    }
    return scramble(hash);
  }

  override equal(a: Value | undefined, b: Value): boolean {
    if (!isTuple(a) || !isTuple(b)) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
    return true;
  }
}

const FLAT_TUPLE = new FlatTupleScheme(false);
const PRIMITIVE = new KeyScheme(true);
const STRUCTURAL = new KeyScheme(false);
const PRIMITIVE_KINDS = new Set([
  "int",
  "bool",
  "string",
  "addr",
  "port",
  "time",
  "interval",
  "enum",
  "bitset",
  "caddr",
]);

export function keySchemeFor(key: Type): KeyScheme {
  if (key.kind === "tuple" && key.elements.every(({ kind }) => PRIMITIVE_KINDS.has(kind))) return FLAT_TUPLE;
  return PRIMITIVE_KINDS.has(key.kind) ? PRIMITIVE : STRUCTURAL;
}

export function hashInteger(key: number): number {
  const low = key | 0;
  return scramble(low === key ? low : low ^ scramble((key / 2 ** 32) | 0));
}

function hashNumber(key: number): number {
  if ((key | 0) === key) return scramble(key);
  doubleBits[0] = key;
  // NaNs differ in their bits and are one key.
  return key === key ? scramble(doubleWords[0] ^ scramble(doubleWords[1])) : 0;
}

/** Tables go by the top bits, and each of those depends on the whole word. */
function scramble(word: number): number {
  const product = Math.imul(word, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b);
}

function combine(hash: number, next: number): number {
  return (Math.imul(hash, 0x01000193) + next) | 0;
}

function hashKey(key: Value | undefined, depth: number): number {
  switch (typeof key) {
    case "number":
      return hashNumber(key);
    case "string":
      return hashText(key);
    case "bigint":
      return scramble(combine(hashNumber(Number(BigInt.asIntN(32, key))), hashNumber(Number(key))));
    case "boolean":
      return key ? 1 : 0;
  }
  if (isTuple(key)) return hashAll(key, depth);
  if (key instanceof Struct) return depth > 0 ? hashAll(key.fields, depth - 1) : 0;
  if (key instanceof Bytes) return hashBytes(key);
  return key instanceof HeapObject ? scramble(key.id) : 0;
}

function hashText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = combine(hash, text.charCodeAt(i));
  return scramble(hash);
}

function hashBytes({ storage: { data }, shift, front, end }: Bytes): number {
  let hash = 0;
  for (let at = front + shift; at < end + shift; at++) hash = combine(hash, data[at]);
  return scramble(hash);
}

function hashAll(parts: readonly (Value | undefined)[], depth: number): number {
  let hash = 0;
  for (let i = 0; i < parts.length; i++) hash = combine(hash, hashKey(parts[i], depth));
  return scramble(hash);
}

type StructPair = readonly [Struct, Struct];

/** With `deferred`, nested structs are noted there to be compared later, which keeps chains off the stack. */
function sameKey(a: Value | undefined, b: Value | undefined, deferred: StructPair[] | undefined): boolean {
  if (Object.is(a, b)) return true;
  if (isTuple(a)) return isTuple(b) && sameKeys(a, b, deferred);
  if (a instanceof Struct && b instanceof Struct) return deferred ? deferred.push([a, b]) > 0 : sameStructs(a, b);
  if (a instanceof Bytes && b instanceof Bytes) return sameBytes(a, b);
  return a instanceof Cursor && b instanceof Cursor && a.equals(b);
}

function sameKeys(
  a: readonly (Value | undefined)[],
  b: readonly (Value | undefined)[],
  deferred: StructPair[] | undefined,
): boolean {
  for (let i = 0; i < a.length; i++) if (!sameKey(a[i], b[i], deferred)) return false;
  return true;
}

function sameStructs(first: Struct, second: Struct): boolean {
  const deferred: StructPair[] = [];
  if (!sameKeys(first.fields, second.fields, deferred)) return false;
  if (deferred.length === 0) return true;
  // A pair met again is on a cycle, and equal unless a difference turns up elsewhere.
  const met = new Set<string>();
  for (let pair = deferred.pop(); pair; pair = deferred.pop()) {
    const name = `${pair[0].id} ${pair[1].id}`;
    if (!met.has(name) && !sameKeys(pair[0].fields, pair[1].fields, deferred)) return false;
    met.add(name);
  }
  return true;
}
