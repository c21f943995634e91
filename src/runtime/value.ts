/**
 * How values are represented. They carry no tags: whoever reads one knows its static type.
 * Each value has one representation, so `===` compares integers, addresses, ports and times.
 */
import type { Type } from "../types/type.ts";
import type { HeapObject } from "./heap.ts";

/** Signed at its width. A number whenever it is a safe integer (never -0), and a bigint only beyond. */
export type Int = number | bigint;

/** Signed 64-bit nanoseconds, for both `time` and `interval`. */
export type Nanoseconds = bigint;

/** Unsigned. A number when it fits 32 bits, which is IPv4, and a bigint otherwise. */
export type Addr = number | bigint;

/** The prefix, with host bits cleared, and its length out of 128. */
export type Net = readonly [prefix: Addr, length: number];

/** The port number, plus the number of its `Hilti::Protocol` label shifted left by 16. */
export type Port = number;

/** A label's number, or `UNDEF`. A number that has no label is an unsigned bigint. */
export type EnumValue = number | bigint;
export const UNDEF = -1;

/** An unsigned 64-bit mask. */
export type Bitset = bigint;

export type Tuple = readonly Value[];

/** The index of the active field and its value; null when unset. */
export type Union = readonly [field: number, value: Value] | null;

/** Objects that no step changes in a way a program can see. Checkpoints neither copy nor look into them. */
export abstract class Shared {
  declare private readonly shared: never;
}

/** What a variable of function type holds. The linker makes them. */
export abstract class FunctionValue extends Shared {
  /** Qualified, as in `Main::run`. */
  abstract readonly name: string;
  /** Supplied by the embedder. */
  abstract readonly native: boolean;
}

/** An iterator: an immutable position. A variable that refers to nothing holds null instead. */
export abstract class Cursor {
  abstract readonly container: HeapObject;
  /** What `equal` tests; null is an iterator that refers to nothing. Never counts as an access. */
  abstract equals(other: Cursor | null): boolean;
  /** What a deep copy holds in its place. Most iterators raise CloningNotSupported. */
  abstract copy(): Cursor | null;
}

/**
 * Besides the aliases above: a `double` is a number; a `string` is a string, in which a byte that is not valid UTF-8
 * is the lone surrogate U+DCHH; a `caddr` is a number, 0 for null; a null reference or function is null; an `overlay`
 * is the bytes iterator it is attached to, or null.
 */
export type Value = boolean | number | bigint | string | null | Tuple | HeapObject | Cursor | FunctionValue;

const DEFAULT_NET: Net = [0, 0];
const DEFAULT_PORT: Port = 1 << 16;

/** Defaults are immutable, so one may be used many times. */
export function defaultValue(type: Type): Value {
  switch (type.kind) {
    case "int":
    case "double":
    case "addr":
    case "caddr":
      return 0;
    case "bool":
      return false;
    case "string":
      return "";
    case "time":
    case "interval":
    case "bitset":
      return 0n;
    case "net":
      return DEFAULT_NET;
    case "port":
      return DEFAULT_PORT;
    case "enum":
      return UNDEF;
    case "tuple":
      return type.elements.map(defaultValue);
    default:
      return null;
  }
}

export function isTuple(value: Value | undefined): value is Tuple {
  return Array.isArray(value);
}

/** The canonical form of a signed integer. */
export function toInt(value: bigint): Int {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

/** The canonical form of 128 address bits. */
export function toAddr(bits: bigint): Addr {
  return bits <= 0xffffffffn ? Number(bits) : bits;
}
