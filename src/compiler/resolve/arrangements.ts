import type { Checked } from "../analysis/checked.ts";

export interface Arrangement {
  readonly operands: readonly Checked[];
  /** Taken out of their parentheses, as opposed to put in another order. */
  readonly isSpread: boolean;
}

function orders(operands: readonly Checked[]): Checked[][] {
  if (operands.length === 0) return [[]];
  return operands.flatMap((first, at) => orders(operands.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}

/** What else the writer of these operands, three at most, may have meant. */
export function arrangementsOf(operands: readonly Checked[]): Arrangement[] {
  const last = operands.at(-1);
  // The elements of a named constant are written elsewhere.
  const isWrittenOut =
    last?.kind === "tuple" &&
    last.elements.every(({ span }) => span.start > last.span.start && span.end < last.span.end);
  return [
    ...(isWrittenOut ? [{ operands: [...operands.slice(0, -1), ...last.elements], isSpread: true }] : []),
    ...orders(operands)
      .slice(1)
      .map((order) => ({ operands: order, isSpread: false })),
  ];
}
