import { type ExceptionName, libraryException } from "../types/library-exceptions.ts";
import type { ExceptionType, Type } from "../types/type.ts";
import { type Heap, HeapObject } from "./heap.ts";
import type { Value } from "./value.ts";

/** A line of a source file. */
export interface Location {
  readonly file: string;
  readonly line: number;
}

export interface TypedValue {
  readonly type: Type;
  readonly value: Value;
}

export class HiltiException extends HeapObject {
  constructor(
    heap: Heap,
    readonly type: ExceptionType,
    readonly argument: TypedValue | undefined,
    /** Where it was created, which need not be where it was thrown. */
    readonly origin: Location | undefined,
    /** The cause in plain words, for the debugger. Programs and the report line never see it. */
    readonly explanation?: string,
    /** A second type whose handlers take it, where the manual and the original name different ones. */
    readonly alsoCaughtAs?: ExceptionType,
  ) {
    super(heap);
  }
}

export interface FaultDetails {
  /** The exception's argument. Give one only where the language says so: it shows in the report line. */
  readonly argument?: string;
  readonly alsoCaughtAs?: ExceptionName;
}

/**
 * Thrown in JavaScript to raise a built-in exception; the machine turns it into a `HiltiException`.
 * It is no `Error`, because programs catch these in loops and a stack trace is dear.
 */
export class Fault {
  readonly type: ExceptionType;

  constructor(
    name: ExceptionName,
    readonly explanation: string,
    readonly details: FaultDetails = {},
  ) {
    this.type = libraryException(name);
  }
}

export function raise(name: ExceptionName, explanation: string, details?: FaultDetails): never {
  throw new Fault(name, explanation, details);
}
