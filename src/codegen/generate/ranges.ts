/**
 * Bounds on a function's integers and strings, at the start of each block. They hold for any run, whichever engine has
 * taken it there, and let inline forms leave out their tests for overflow and bigints.
 */
import type { Relation } from "../../instructions/record/inline.ts";
import {
  ANY,
  hull,
  INT32,
  type Range,
  rangeOfType,
  SAFE,
  UINT32,
  UNPAIRED,
  within,
} from "../../instructions/record/range.ts";
import type { Application, Expression, LoweredFunction, Op } from "../../program/lowered.ts";
import { textLength } from "../../runtime/text.ts";
import type { Value } from "../../runtime/value.ts";
import { type Block, blockAt, type Blocks } from "./blocks.ts";

/** Beyond this many blocks times variables, only their types speak for the variables. */
const MOST_FACTS = 200_000;
/** A range that has grown this often jumps to the next of `BOUNDS`, so that every loop settles. */
const PATIENCE = 3;
const BOUNDS = [0, INT32.max, UINT32.max, 2 ** 52, Infinity];

/** By slot. */
export type Ranges = Range[];

const NEGATIONS: Record<Relation, Relation> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "===": "!==",
  "!==": "===",
};
const MIRRORS: Record<Relation, Relation> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "===": "===", "!==": "!==" };

function rangeOfValue(value: Value): Range {
  if (typeof value === "string") return textLength(value) === value.length ? UNPAIRED : ANY;
  return typeof value === "number" && Number.isSafeInteger(value) ? { min: value, max: value } : ANY;
}

function narrowestOf(range: Range, ofType: Range): Range {
  return within(range, ofType) ? range : ofType;
}

/** Says nothing that counts unless the expression is an integer or a string. */
export function rangeOf(expression: Expression | undefined, ranges: Ranges): Range {
  switch (expression?.kind) {
    case "constant":
      return rangeOfValue(expression.value);
    case "local":
      return ranges[expression.slot];
    case "apply": {
      const { instruction, site } = expression;
      const bound = instruction.inline?.range;
      if (!bound) return ANY;
      // Only where the target decides the width is it the result's type: a `fitting` result may yet be coerced.
      const ofType = instruction.result?.rule.form === "matching" ? rangeOfType(site.target) : ANY;
      return narrowestOf(bound(operandRanges(expression, ranges), site), ofType);
    }
    default:
      return ANY;
  }
}

export function operandRanges({ operands, site }: Application, ranges: Ranges): Range[] {
  const types = site.operands.map(({ type }) => type);
  return operands.map((operand, index) => narrowestOf(rangeOf(operand, ranges), rangeOfType(types.at(index))));
}

export class RangeAnalysis {
  /** What the variables' types say. */
  private readonly ofTypes: Ranges;
  private readonly atStart = new Map<Block, Ranges>();
  private readonly growths = new Map<Block, number[]>();
  private readonly stale = new Set<Block>();
  private readonly isAffordable: boolean;

  constructor(
    private readonly lowered: LoweredFunction,
    blocks: Blocks,
    /** Every cycle of jumps passes one of these. */
    private readonly loopHeads: ReadonlySet<Block>,
  ) {
    const { locals } = lowered;
    this.ofTypes = locals.map(({ type }) => rangeOfType(type));
    this.isAffordable = blocks.size * locals.length <= MOST_FACTS;
    if (!this.isAffordable) return;
    const initial = locals.map(({ role, initial }) => (role === "local" ? rangeOfValue(initial) : ANY));
    this.merge(
      blockAt(blocks, 0),
      initial.map((range, slot) => this.fitted(slot, range)),
      false,
    );
    for (const block of this.stale) {
      this.stale.delete(block);
      this.flowThrough(block);
    }
  }

  /** The caller takes these through the block with `pass`. */
  before(block: Block): Ranges {
    return this.isAffordable ? [...(this.atStart.get(block) ?? this.ofTypes)] : this.ofTypes;
  }

  pass(op: Op, ranges: Ranges): void {
    if (!this.isAffordable || (op.kind !== "evaluate" && op.kind !== "call") || op.target?.kind !== "local") return;
    ranges[op.target.slot] = this.fitted(op.target.slot, op.kind === "evaluate" ? rangeOf(op.value, ranges) : ANY);
  }

  private fitted(slot: number, range: Range): Range {
    const { kind } = this.lowered.locals[slot].type;
    return kind === "int" || kind === "string" ? narrowestOf(range, this.ofTypes[slot]) : ANY;
  }

  private flowThrough(block: Block): void {
    const { code } = this.lowered;
    const ranges = this.before(block);
    for (let pc = block.start; pc < block.end; pc++) {
      for (const handler of block.handlers) this.merge(handler, ranges, true);
      this.pass(code[pc], ranges);
    }
    const test = this.comparisonEnding(block);
    block.successors.forEach((successor, index) => {
      const narrowed = test ? narrow(ranges, test, index === 0) : ranges;
      if (narrowed) this.merge(successor, narrowed, this.loopHeads.has(successor));
    });
  }

  /** The comparison of integers that the block's branch tests, if its operands still have the values it saw. */
  private comparisonEnding({ start, end }: Block): Comparison | undefined {
    const branch = this.lowered.code[end - 1];
    if (branch.kind !== "branch") return undefined;
    const written = new Set<number>();
    let { condition } = branch;
    for (let pc = end - 2; pc >= start && condition.kind === "local"; pc--) {
      const op = this.lowered.code[pc];
      if ((op.kind !== "evaluate" && op.kind !== "call") || op.target?.kind !== "local") continue;
      written.add(op.target.slot);
      if (op.target.slot !== condition.slot) continue;
      if (op.kind === "call" || op.value.kind !== "apply") return undefined;
      condition = op.value;
    }
    if (condition.kind !== "apply" || condition.site.operands.at(0)?.type.kind !== "int") return undefined;
    const relation = condition.instruction.inline?.relation;
    const [left, right] = condition.operands;
    const isSteady = (operand: Expression | undefined): boolean =>
      operand?.kind === "constant" || (operand?.kind === "local" && !written.has(operand.slot));
    return relation && isSteady(left) && isSteady(right) ? { left, relation, right } : undefined;
  }

  private merge(block: Block, ranges: Ranges, widens: boolean): void {
    const known = this.atStart.get(block);
    const growths = this.growths.get(block);
    if (!known || !growths) {
      this.atStart.set(block, [...ranges]);
      this.growths.set(block, Array<number>(ranges.length).fill(0));
      this.stale.add(block);
      return;
    }
    ranges.forEach((range, slot) => {
      if (within(range, known[slot])) return;
      const grown = hull(known[slot], range);
      known[slot] = widens && ++growths[slot] > PATIENCE ? this.fitted(slot, widened(known[slot], grown)) : grown;
      this.stale.add(block);
    });
  }
}

interface Comparison {
  readonly left: Expression | undefined;
  readonly relation: Relation;
  readonly right: Expression | undefined;
}

function widened(before: Range, { min, max }: Range): Range {
  const beyond = (value: number): number => BOUNDS.find((bound) => bound >= value) ?? Infinity;
  return { min: min < before.min ? 0 - beyond(-min) : min, max: max > before.max ? beyond(max) : max };
}

/** Undefined if the comparison cannot come out that way. */
function narrow(ranges: Ranges, { left, relation, right }: Comparison, holds: boolean): Ranges | undefined {
  const actual = holds ? relation : NEGATIONS[relation];
  const narrowed = [...ranges];
  for (const [subject, operator, other] of [
    [left, actual, right],
    [right, MIRRORS[actual], left],
  ] as const) {
    if (subject?.kind !== "local") continue;
    const range = bounded(narrowed[subject.slot], operator, rangeOf(other, ranges));
    if (range.min > range.max) return undefined;
    narrowed[subject.slot] = range;
  }
  return narrowed;
}

function bounded(range: Range, relation: Relation, other: Range): Range {
  const least = { "<": -Infinity, "<=": -Infinity, ">": other.min + 1, ">=": other.min, "===": other.min };
  const most = { "<": other.max - 1, "<=": other.max, ">": Infinity, ">=": Infinity, "===": other.max };
  if (relation === "!==") return range;
  return {
    min: Math.max(range.min, Math.min(least[relation], SAFE.max)),
    max: Math.min(range.max, Math.max(most[relation], SAFE.min)),
  };
}
