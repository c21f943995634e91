/** Finds the ops at which the order of threads can matter. */
import type { Application, Expression, Op } from "../program/lowered.ts";
import { Hook, type Program, type Routine } from "../program/program.ts";
import type { Stops } from "./engine.ts";

const found = new WeakMap<Program, Stops>();

/** The instruction of an op, if it touches something that threads share. */
export function sharedApplication(op: Op): Application | undefined {
  return op.kind === "evaluate" && op.value.kind === "apply" && op.value.instruction.shares ? op.value : undefined;
}

export function usesInstruction({ routines }: Program, name: string): boolean {
  return routines.some(({ lowered }) => lowered.code.some((op) => sharedApplication(op)?.instruction.name === name));
}

export function canDisableGroups(program: Program): boolean {
  return usesInstruction(program, "hook.disable_group");
}

/** Hooks look at the disabled groups before each body, which only matters if a group can be disabled. */
export function sharedOps(program: Program): Stops {
  let ops = found.get(program);
  if (ops) return ops;
  const usesGroups = canDisableGroups(program);
  ops = new Set(
    program.routines.flatMap((routine) =>
      routine.lowered.code.filter(
        (op) => !op.silent && (sharedApplication(op) !== undefined || (usesGroups && startsHookBody(op, routine))),
      ),
    ),
  );
  found.set(program, ops);
  return ops;
}

function startsHookBody(op: Op, routine: Routine): boolean {
  if (op.kind === "return") return routine.lowered.hook !== undefined;
  return op.kind === "call" && mayBeHook(op.callee, routine);
}

function mayBeHook(callee: Expression, { module }: Routine): boolean {
  return callee.kind !== "function" || module.functions[callee.index] instanceof Hook;
}
