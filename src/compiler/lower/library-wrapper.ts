import type { Instruction } from "../../instructions/record/instruction.ts";
import type { Action, Expression, LoweredFunction, LoweredLocal } from "../../program/lowered.ts";
import { defaultValue } from "../../runtime/value.ts";
import type { FunctionType } from "../../types/type.ts";

/** A function whose body is one library record, for `thread.schedule Hilti::print ("hi") 1` and the like. */
export function libraryWrapper(
  name: string,
  instruction: Instruction,
  type: FunctionType,
  line: number,
): LoweredFunction {
  const locals = type.parameters.map((parameter): LoweredLocal => ({
    name: parameter.name,
    type: parameter.type,
    line,
    role: "parameter",
    initial: defaultValue(parameter.type),
  }));
  const infos = locals.map((local) => ({ type: local.type }));
  const isVoid = type.result.kind === "void";
  const value: Expression = {
    kind: "apply",
    instruction,
    site: { operands: infos, written: infos, target: isVoid ? undefined : type.result, within: type },
    operands: locals.map((_local, slot) => ({ kind: "local", slot })),
  };
  const actions: Action[] = isVoid
    ? [
        { kind: "evaluate", value },
        { kind: "return", stopsHook: false },
      ]
    : [{ kind: "return", value, stopsHook: false }];
  const code = actions.map((action, index) => ({ ...action, line, column: 1, silent: index > 0 }));
  return { name, type, line, exported: false, locals, code, handlers: [] };
}
