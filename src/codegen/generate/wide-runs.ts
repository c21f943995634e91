/**
 * Hashes and random number generators use all 64 bits, so their values are bigints, and each op would allocate one.
 * A run of such ops is written in `BigInt.asIntN(64, ...)` throughout, which JavaScript engines do in machine words.
 * Nothing can look at a frame in the middle of a run, so only the last value of each variable is made an `Int` again.
 */
import type { Wide } from "../../instructions/record/inline.ts";
import { type Range, SAFE, within } from "../../instructions/record/range.ts";
import type { Application, Expression, Op, Place } from "../../program/lowered.ts";
import { type ExpressionWriter, isAtomic } from "./expressions.ts";
import type { ModuleScope } from "./module-scope.ts";
import { operandRanges, rangeOf, type Ranges } from "./ranges.ts";
import { simple, type Statement } from "./statements.ts";

const LONGEST_RUN = 32;

/** An op on `int<64>` that has a wide form, and whose values are not all known to be safe. */
export interface WideOp {
  readonly pc: number;
  readonly line: number;
  readonly target: Place;
  readonly operands: Application["operands"];
  readonly ranges: readonly Range[];
  readonly form: Wide;
}

export function asWideOp(op: Op, pc: number, before: Ranges): WideOp | undefined {
  if (op.kind !== "evaluate" || op.value.kind !== "apply" || !op.target) return undefined;
  const { instruction, site, operands } = op.value;
  if (site.target?.kind !== "int" || site.target.width < 64 || !operands.every(isAtomic)) return undefined;
  const ranges = operandRanges(op.value, before);
  const form = instruction.inline?.wide?.(ranges);
  if (!form || [...ranges, rangeOf(op.value, before)].every((range) => within(range, SAFE))) return undefined;
  return { pc, line: op.line, target: op.target, operands, ranges, form };
}

/** The runs that are worth it among consecutive ops, by their first op. */
export function wideRuns(candidates: readonly WideOp[], isResumedAt: (pc: number) => boolean): Map<number, WideOp[]> {
  const stretches: WideOp[][] = [];
  for (const op of candidates) {
    const last = stretches.at(-1);
    if (last?.at(-1)?.pc === op.pc - 1 && last.length < LONGEST_RUN && !isResumedAt(op.pc)) last.push(op);
    else stretches.push([op]);
  }
  const runs = stretches.map(connectedPart).filter(looksLikeHashing);
  return new Map(runs.map((run) => [run[0].pc, run]));
}

function isSamePlace(place: Place, other: Expression | undefined): boolean {
  if (place.kind === "local") return other?.kind === "local" && other.slot === place.slot;
  return other?.kind === "global" && other.index === place.index;
}

/** Leaves out the ops at either end that neither give nor take a value that may be a bigint. */
function connectedPart(ops: readonly WideOp[]): WideOp[] {
  const feeds = (giver: WideOp, { pc, operands, ranges }: WideOp): boolean =>
    giver.pc < pc && operands.some((operand, at) => isSamePlace(giver.target, operand) && !within(ranges[at], SAFE));
  const first = ops.findIndex((giver) => ops.some((taker) => feeds(giver, taker)));
  const last = ops.findLastIndex((taker) => ops.some((giver) => feeds(giver, taker)));
  return first < 0 ? [] : ops.slice(first, last + 1);
}

/** Only a guess: either way of writing the ops gives the same results, and small values are faster as numbers. */
function looksLikeHashing(ops: readonly WideOp[]): boolean {
  const clues = new Set(ops.map(({ form }) => form.clue));
  const isBigint = (operand: Expression | undefined): boolean =>
    operand?.kind === "constant" && typeof operand.value === "bigint";
  return (
    clues.has("multiplier") ||
    (clues.has("shift") && clues.has("xor")) ||
    ops.some(({ operands }) => operands.some(isBigint))
  );
}

export function writeWideRun(run: readonly WideOp[], scope: ModuleScope, expressions: ExpressionWriter): Statement[] {
  const statements: Statement[] = [];
  /** By variable: the temporary that holds its value as a bigint. */
  const holders = new Map<string, string>();
  const holderOf = (variable: string): string => {
    holders.set(variable, holders.get(variable) ?? `t${holders.size + 1}`);
    return holders.get(variable) ?? variable;
  };
  for (const { line, target, operands, form } of run) {
    const args = operands.map((operand) => {
      if (operand?.kind === "constant") return `${operand.value}n`;
      const variable = expressions.value(operand);
      if (!holders.has(variable))
        statements.push(simple(`${holderOf(variable)} = ${scope.intrinsic("widen64")}(${variable});`, line));
      return holderOf(variable);
    });
    statements.push(simple(`${holderOf(expressions.place(target))} = BigInt.asIntN(64, ${form.code(args)});`, line));
  }
  for (const variable of new Set(run.map(({ target }) => expressions.place(target)))) {
    statements.push(simple(`${variable} = ${scope.intrinsic("narrow64")}(${holderOf(variable)});`, run.at(-1)?.line));
  }
  expressions.temporaries = Math.max(expressions.temporaries, holders.size);
  return statements;
}
