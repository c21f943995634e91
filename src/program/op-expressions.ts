import type { Expression, Op, Place } from "./lowered.ts";

/** What an op evaluates, without what is nested in those. */
export function expressionsOf(op: Op): readonly (Expression | undefined)[] {
  switch (op.kind) {
    case "evaluate":
    case "return":
      return [op.value];
    case "branch":
      return [op.condition];
    case "switch":
      return op.cases.map(({ condition }) => condition);
    case "call":
      return [op.callee, ...op.args];
    case "jump":
      return [];
  }
}

/** The variables that an op reads, in the order written. */
export function placesReadBy(op: Op): Place[] {
  return expressionsOf(op).flatMap(placesIn);
}

function placesIn(expression: Expression | undefined): Place[] {
  if (expression?.kind === "apply") return expression.operands.flatMap(placesIn);
  if (expression?.kind === "tuple") return expression.elements.flatMap(placesIn);
  return expression?.kind === "local" || expression?.kind === "global" ? [expression] : [];
}
