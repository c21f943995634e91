/** The commonest instructions, which the interpreter takes without a call if both operands are numbers. */
import type { Application } from "../program/lowered.ts";
import { add64, mod64, mul64, sub64 } from "../runtime/integers.ts";
import type { Value } from "../runtime/value.ts";

export const enum Operator {
  None,
  Add,
  Subtract,
  Multiply,
  Remainder,
  Less,
  AtMost,
  Greater,
  AtLeast,
  Same,
  Different,
}

const OPERATORS = {
  "+": Operator.Add,
  "-": Operator.Subtract,
  "*": Operator.Multiply,
  "%": Operator.Remainder,
  "<": Operator.Less,
  "<=": Operator.AtMost,
  ">": Operator.Greater,
  ">=": Operator.AtLeast,
  "===": Operator.Same,
  "!==": Operator.Different,
};

/** None for an application that may raise. */
export function operatorOf({ instruction: { inline }, site: { operands, target } }: Application): Operator {
  if (inline?.relation) return OPERATORS[inline.relation];
  if (!inline?.arithmetic || target?.kind !== "int" || target.width < 64) return Operator.None;
  return inline.arithmetic === "%" && !operands[1].constant ? Operator.None : OPERATORS[inline.arithmetic];
}

export function operate(operator: Operator, a: number, b: number): Value {
  switch (operator) {
    case Operator.Add:
      return add64(a, b);
    case Operator.Subtract:
      return sub64(a, b);
    case Operator.Multiply:
      return mul64(a, b);
    case Operator.Remainder:
      return mod64(a, b);
    case Operator.Less:
      return a < b;
    case Operator.AtMost:
      return a <= b;
    case Operator.Greater:
      return a > b;
    case Operator.AtLeast:
      return a >= b;
    case Operator.Same:
      return a === b;
    default:
      return a !== b;
  }
}
