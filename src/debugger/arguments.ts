import { Hook, Native, Routine } from "../program/program.ts";
import type { TypedValue } from "../runtime/exception.ts";
import type { FunctionValue, Value } from "../runtime/value.ts";
import { anyType } from "../types/constructors.ts";

/** A call's arguments under the names of their parameters. */
export function argumentParts(callee: FunctionValue, args: readonly Value[]): { name: string; content: TypedValue }[] {
  const declared = callee instanceof Hook || callee instanceof Native ? callee.type : undefined;
  const parameters = (callee instanceof Routine ? callee.lowered.type : declared)?.parameters ?? [];
  return args.map((value, index) => ({
    name: parameters.at(index)?.name ?? `${index}`,
    content: { value, type: parameters.at(index)?.type ?? anyType },
  }));
}
