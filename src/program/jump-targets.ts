import type { Op } from "./lowered.ts";

/** Where an op may go. Undefined if it goes on to the next. */
export function jumpTargets(op: Op): readonly number[] | undefined {
  switch (op.kind) {
    case "jump":
      return [op.to];
    case "branch":
      return [op.ifTrue, op.ifFalse];
    case "switch":
      return [...op.cases.map(({ to }) => to), op.otherwise];
    case "return":
      return [];
    default:
      return undefined;
  }
}
