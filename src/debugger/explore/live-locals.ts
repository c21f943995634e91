/** Which locals a frame may still read. States that differ only in the others have the same future. */
import { jumpTargets } from "../../program/jump-targets.ts";
import type { Op } from "../../program/lowered.ts";
import { placesReadBy } from "../../program/op-expressions.ts";
import { Routine } from "../../program/program.ts";

/** The analysis takes time by the product of a routine's ops and handlers. Past this, all locals count as live. */
const LARGEST_ANALYSED = 1_000_000;

const analysed = new WeakMap<Routine, (readonly number[] | bigint)[]>();

/** The slots that are live in front of the op. They include all that a frame needs while it waits in that op. */
export function liveLocals(routine: Routine, pc: number): readonly number[] {
  let live = analysed.get(routine);
  if (!live) analysed.set(routine, (live = analyse(routine)));
  const known = live[pc];
  if (typeof known !== "bigint") return known;
  return (live[pc] = [...routine.lowered.locals.keys()].filter((slot) => (known >> BigInt(slot)) & 1n));
}

function analyse(routine: Routine): bigint[] {
  const { code, handlers } = routine.lowered;
  if (code.length * (handlers.length + 1) > LARGEST_ANALYSED) return code.map(() => -1n);
  const live = code.map(readBy);
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (let pc = code.length - 1; pc >= 0; pc--) {
      const onward = (jumpTargets(code[pc]) ?? [pc + 1]).reduce((slots, next) => slots | (live.at(next) ?? 0n), 0n);
      let slots = live[pc] | (onward & ~overwrittenBy(code[pc], routine));
      for (const { from, to, entry, slot } of handlers) {
        if (from <= pc && pc < to) slots |= live[entry] & ~(slot === undefined ? 0n : 1n << BigInt(slot));
      }
      hasGrown ||= slots !== live[pc];
      live[pc] = slots;
    }
  }
  return live;
}

function readBy(op: Op): bigint {
  return placesReadBy(op).reduce(
    (slots, place) => (place.kind === "local" ? slots | (1n << BigInt(place.slot)) : slots),
    0n,
  );
}

/** Whatever may run a hook may also leave its target alone. */
function overwrittenBy(op: Op, { module }: Routine): bigint {
  if ((op.kind !== "evaluate" && op.kind !== "call") || op.target?.kind !== "local") return 0n;
  const isCertain =
    op.kind === "call"
      ? op.callee.kind === "function" && module.functions[op.callee.index] instanceof Routine
      : op.value.kind !== "apply" || !op.value.instruction.suspends || op.value.instruction.shares === "channel";
  return isCertain ? 1n << BigInt(op.target.slot) : 0n;
}
