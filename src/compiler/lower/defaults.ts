import { defaultsName, type LoweredFunction } from "../../program/lowered.ts";
import { define } from "../../types/constructors.ts";
import { requiredCount } from "../../types/members.ts";
import { expectKind } from "../../types/type.ts";
import { tuple } from "../analysis/checked.ts";
import { DEFAULTS, type FunctionSymbol } from "../analysis/symbols.ts";
import { Assembler } from "./assembler.ts";
import { lowerExpression } from "./expressions.ts";
import { Frame } from "./frame.ts";
import { linkName, type References } from "./references.ts";

/** The companion that `defaultsName` describes, if the function needs one. */
export function lowerDefaults(references: References, symbol: FunctionSymbol): LoweredFunction | undefined {
  const { analysis } = references;
  const { body, name } = symbol.declaration;
  const { parameters, isHook } = expectKind(symbol.type, "function");
  const values = parameters.slice(requiredCount(parameters)).flatMap((parameter) => DEFAULTS.get(parameter) ?? []);
  if (values.length === 0 || !(isHook || (body && analysis.exports.has(symbol.name)))) return undefined;

  const line = analysis.lineOf(name.span);
  const frame = new Frame(references, [], line);
  const code = new Assembler(analysis.file);
  const result = tuple(values, name.span);
  code.emit({ kind: "return", value: lowerExpression(frame, result), stopsHook: false }, name.span.start, true);
  return {
    name: defaultsName(linkName(symbol)),
    type: define({ kind: "function", result: result.type, parameters: [], isHook: false }),
    line,
    exported: false,
    locals: frame.locals,
    code: code.finish(),
    handlers: [],
  };
}
