import type { Lowering } from "../../instructions/record/instruction.ts";
import type { Checked, CheckedInstruction, CheckedStatement } from "../analysis/checked.ts";

const LEAVING_LOWERINGS: readonly (Lowering | undefined)[] = ["jump", "branch", "switch", "dispatch", "return", "stop"];
const NEVER_RETURNING = ["exception.throw", "debug.internal_error", "Hilti::abort", "Hilti::terminate"];

/** A label, or a point where paths meet. */
type Point = object;

/** Whether some path leads from the start of a body to its closing brace. */
export function canReachEnd(body: readonly CheckedStatement[]): boolean {
  const successors = new Map<Point, Point[]>();
  const connect = (from: Point | undefined, to: Point): Point => {
    const known = from && successors.get(from);
    if (known) known.push(to);
    else if (from) successors.set(from, [to]);
    return to;
  };

  /** Gives the point from which the end of the statements is reached, if there is one. */
  const walk = (statements: readonly CheckedStatement[], start: Point | undefined): Point | undefined => {
    let here = start;
    for (const statement of statements) {
      if (statement.kind === "label") {
        here = connect(here, statement.symbol);
      } else if (statement.kind === "for") {
        const { next, end } = statement.labels;
        connect(walk(statement.body, connect(here, next)), next);
        here = connect(next, end);
      } else if (statement.kind === "try") {
        for (const branch of [statement, ...statement.handlers]) connect(walk(branch.body, here), statement);
        here = statement;
      } else {
        for (const label of statement.use.operands.flatMap(labelsIn)) connect(here, label);
        if (leaves(statement)) here = undefined;
      }
    }
    return here;
  };

  const end = walk(body, body);
  const reached = new Set<Point>([body]);
  for (const point of reached) for (const next of successors.get(point) ?? []) reached.add(next);
  return end !== undefined && reached.has(end);
}

function leaves({ use: { instruction } }: CheckedInstruction): boolean {
  return LEAVING_LOWERINGS.includes(instruction.lowering) || NEVER_RETURNING.includes(instruction.name);
}

function labelsIn(operand: Checked): Point[] {
  return operand.kind === "label"
    ? [operand.symbol]
    : operand.kind === "tuple"
      ? operand.elements.flatMap(labelsIn)
      : [];
}
