import type { Action, LoweredFunction, LoweredLocal, Place } from "../../program/lowered.ts";
import { defaultValue } from "../../runtime/value.ts";
import { define } from "../../types/constructors.ts";
import type { FunctionType, Parameter, Type } from "../../types/type.ts";
import { convert } from "./constructors.ts";

/**
 * What a callable binds in place of a function whose result has to be coerced. It takes that function, and then its
 * arguments.
 */
export function resultAdapter(name: string, callee: FunctionType, result: Type, line: number): LoweredFunction {
  const target: Parameter = { name: "<function>", type: callee, isConst: true, hasDefault: false };
  const parameters = [target, ...callee.parameters];
  const local = ({ name, type }: Pick<Parameter, "name" | "type">, role: LoweredLocal["role"]): LoweredLocal => ({
    name,
    type,
    line,
    role,
    initial: defaultValue(type),
  });
  const locals = [
    ...parameters.map((parameter) => local(parameter, "parameter")),
    local({ name: "<result>", type: callee.result }, "temporary"),
  ];
  const places = locals.map((_local, slot): Place => ({ kind: "local", slot }));
  const returned = places[parameters.length];
  const actions: Action[] = [
    { kind: "call", target: returned, callee: places[0], args: places.slice(1, -1) },
    { kind: "return", value: convert(returned, callee.result, result), stopsHook: false },
  ];
  const code = actions.map((action) => ({ ...action, line, column: 1, silent: true }));
  const type = define({ kind: "function", result, parameters, isHook: false });
  return { name, type, line, exported: false, locals, code, handlers: [] };
}
