import type { Value } from "../../runtime/value.ts";
import type { FunctionType, StructType, Type } from "../../types/type.ts";

/** What is known statically about one operand. */
export interface OperandInfo {
  /** For an operand that names a type, the type it names. */
  readonly type: Type;
  /** The value of a literal or constant that is neither on the heap nor a function. */
  readonly constant?: Value;
  /** For an operand that names a type: the attributes written behind it, without their `&`. */
  readonly attributes?: readonly string[];
  /** The elements, if the operand is a tuple written in place. */
  readonly elements?: readonly OperandInfo[];
}

/**
 * One use of an instruction. It is plain data, so a compiled module can carry it.
 *
 * While an overload is being matched, `operands` are as written. In `check`, `warn`, `bind` and `inline` they are
 * after coercion, and `written` keeps the originals.
 */
export interface Site {
  /** Omitted optional operands are missing from the end. */
  readonly operands: readonly OperandInfo[];
  readonly written: readonly OperandInfo[];
  readonly target?: Type;
  /** The enclosing function. Module-level code counts as a void function. */
  readonly within: FunctionType;
  /** The enclosing module's thread context. */
  readonly context?: StructType;
}

/** A reason to reject or warn. It is shown on the given operand, or else on the whole instruction. */
export interface Objection {
  readonly message: string;
  readonly operand?: number;
  /** For a misspelt field name: the names there are, from which the checker suggests one. */
  readonly candidates?: () => readonly string[];
}
