import type { Expression, Op } from "./lowered.ts";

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
