/** A function's basic blocks. */
import { jumpTargets } from "../../program/jump-targets.ts";
import type { Expression, LoweredFunction, Op } from "../../program/lowered.ts";
import { expressionsOf } from "../../program/op-expressions.ts";

export class Block {
  readonly successors: Block[] = [];
  /** Where the machine may take an exception from here. */
  readonly handlers: Block[] = [];
  /** Counts the edges that lead here from reachable code. A function's start and a handler's count as two. */
  arrivals = 0;

  constructor(
    readonly start: number,
    readonly end: number,
  ) {}

  get followers(): readonly Block[] {
    return this.handlers.length === 0 ? this.successors : [...this.successors, ...this.handlers];
  }
}

/** By the index of their first op, in that order. Blocks that nothing leads to are left out. */
export type Blocks = ReadonlyMap<number, Block>;

export function blocksOf({ code, handlers }: LoweredFunction): Blocks {
  const starts = new Set([0, code.length, ...handlers.flatMap(({ from, to, entry }) => [from, to, entry])]);
  code.forEach((op, pc) => {
    const targets = jumpTargets(op);
    if (targets) for (const start of [...targets, pc + 1]) starts.add(start);
  });
  const bounds = [...starts].sort((a, b) => a - b);
  const all = new Map(bounds.slice(0, -1).map((start, index) => [start, new Block(start, bounds[index + 1])]));

  for (const { from, to, entry } of handlers) {
    for (let pc = from; pc < to; pc = blockAt(all, pc).end) blockAt(all, pc).handlers.push(blockAt(all, entry));
  }
  const reached = new Set([blockAt(all, 0)]);
  blockAt(all, 0).arrivals = 2;
  for (const block of reached) {
    for (const target of jumpTargets(code[block.end - 1]) ?? [block.end]) block.successors.push(blockAt(all, target));
    for (const successor of block.successors) successor.arrivals++;
    for (const handler of block.handlers) handler.arrivals += 2;
    for (const follower of block.followers) reached.add(follower);
  }
  return new Map([...all].filter(([, block]) => reached.has(block)));
}

export function blockAt(blocks: Blocks, pc: number): Block {
  const block = blocks.get(pc);
  if (!block) throw new Error(`no block starts at op ${pc}`);
  return block;
}

function introspects(expression: Expression | undefined): boolean {
  if (expression?.kind === "tuple") return expression.elements.some(introspects);
  return expression?.kind === "apply" && (expression.instruction.introspects || expression.operands.some(introspects));
}

/** Whether the op asks the machine for its step count or location, and so needs its frame on the heap. */
export function isIntrospective(op: Op): boolean {
  return expressionsOf(op).some(introspects);
}

/** Whether the op may leave the machine something to do, after which the job goes on behind it. */
export function maySuspend(op: Op): boolean {
  return op.kind === "call" || (op.kind === "evaluate" && op.value.kind === "apply" && !!op.value.instruction.suspends);
}
