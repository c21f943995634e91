/** How a hot instruction is written in generated code, in place of a call of its behaviour. */
import {
  add64,
  and64,
  ashr64,
  div64,
  mod64,
  mul64,
  narrow64,
  or64,
  shl64,
  shr64,
  sub64,
  widen64,
  xor64,
} from "../../runtime/integers.ts";
import type { Range } from "./range.ts";
import type { Site } from "./site.ts";

/** What inline forms may call. None of these calls may raise. Compiled modules use the names, so they must stay. */
export const INTRINSICS = {
  add64,
  sub64,
  mul64,
  div64,
  mod64,
  and64,
  or64,
  xor64,
  shl64,
  shr64,
  ashr64,
  widen64,
  narrow64,
};
export type Intrinsic = keyof typeof INTRINSICS;

export interface InlineUse {
  readonly site: Site;
  /** Names or literals, which may be used any number of times. Null has been ruled out where the signature says so. */
  readonly operands: readonly string[];
  /** One for each operand. Only those of integers and strings say anything. */
  readonly ranges: readonly Range[];
  /** A variable for the form's own use. */
  readonly scratch: string;
  intrinsic(name: Intrinsic, ...args: string[]): string;
  /** A call of the instruction's behaviour, for the rare cases. It is the only part of a form that may raise. */
  behaviour(): string;
  /** What `Environment.call` does, but on the JavaScript stack. `args` is an array. */
  call(callee: string, args: string): string;
}

export type Relation = "<" | "<=" | ">" | ">=" | "===" | "!==";

/** An instruction on `int<64>` operands that are all held as bigints. */
export interface Wide {
  /** The result is cut to 64 bits afterwards. It must not raise. */
  readonly code: (operands: readonly string[]) => string;
  /** Set if this use is typical of code whose values fill 64 bits. */
  readonly clue?: "multiplier" | "shift" | "xor";
}

export interface Inline {
  /** An expression, or undefined to leave this use to the behaviour. */
  readonly code?: (use: InlineUse) => string | undefined;
  /** Bounds on the result. The generator cuts them to the result's width. */
  readonly range?: (operands: readonly Range[], site: Site) => Range;
  /** Set if the instruction is this operator, so that a branch on its result narrows the operands' ranges. */
  readonly relation?: Relation;
  /** Set if on `int<64>` the instruction is this operator, wrapping around. A missing second operand is 1. */
  readonly arithmetic?: "+" | "-" | "*" | "%";
  /** Undefined if there is no such form for operands in these ranges. */
  readonly wide?: (operands: readonly Range[]) => Wide | undefined;
}

export function infix(operator: string): Inline {
  return { code: ({ operands: [a, b] }) => `${a} ${operator} ${b}` };
}

export function relation(operator: Relation): Inline {
  return { ...infix(operator), relation: operator };
}
