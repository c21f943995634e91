import type { Expression } from "../../program/lowered.ts";
import { define, refType } from "../../types/constructors.ts";
import { typesMatch } from "../../types/equality.ts";
import { admits, isPlaceholder } from "../../types/open-types.ts";
import { expectKind, referent, type Type } from "../../types/type.ts";
import { type Checked, constantValue, type InstructionUse } from "../analysis/checked.ts";
import { isNative } from "../analysis/symbols.ts";
import { convert, lowerConstructor } from "./constructors.ts";
import type { Frame } from "./frame.ts";

export function lowerExpression(frame: Frame, expression: Checked): Expression {
  const value = constantValue(expression);
  if (value !== undefined) return { kind: "constant", value };

  switch (expression.kind) {
    case "variable":
      return frame.place(expression);
    case "function":
      return frame.references.function(
        expression.symbol,
        expectKind(expression.type, "function"),
        frame.lineOf(expression.span),
      );
    case "type":
      return { kind: "constant", value: null };
    case "tuple":
      return { kind: "tuple", elements: expression.elements.map((element) => lowerExpression(frame, element)) };
    case "conversion":
      return convert(lowerExpression(frame, expression.value), expression.value.type, expression.type);
    case "use":
      return lowerUse(frame, expression.use);
    case "constant":
    case "label":
    case "invalid":
      throw new Error(`an expression of kind ${expression.kind} cannot be lowered`);
    default:
      return lowerConstructor(frame, expression);
  }
}

export function lowerUse(frame: Frame, use: InstructionUse): Expression {
  const { instruction, site, operands, span } = use;
  if (instruction.lowering === "newStruct") {
    const struct = expectKind(operands[0].type, "struct");
    return lowerConstructor(frame, { kind: "struct", struct, fields: [], type: refType(struct), span });
  }
  const lowered = instruction.operands.map(({ rule }, index) => {
    const operand = operands.at(index);
    return operand && (rule.form === "callee" ? lowerCallee(frame, operand, use) : lowerExpression(frame, operand));
  });
  const [made, callee] = lowered;
  const adapter = instruction.id === "new/callable" ? adapterFor(frame, use) : undefined;
  if (adapter && callee && operands[2].kind === "tuple") {
    const elements = [callee, ...operands[2].elements.map((argument) => lowerExpression(frame, argument))];
    return { kind: "apply", instruction, site, operands: [made, adapter, { kind: "tuple", elements }] };
  }
  return { kind: "apply", instruction, site, operands: lowered };
}

/** Undefined if the function's result is fit for the callable as it is. */
function adapterFor(frame: Frame, { operands, span }: InstructionUse): Expression | undefined {
  const { result } = expectKind(operands[0].type, "callable");
  const callee = expectKind(operands[1].type, "function");
  const isFit = isPlaceholder(callee.result) || admits(result, callee.result);
  return isFit ? undefined : frame.references.adapter(callee, result, frame.lineOf(span));
}

/** A native function is told the types that this use has in place of `any` and `tuple<*>`. */
export function lowerCallee(
  frame: Frame,
  callee: Checked,
  { instruction, operands, result }: InstructionUse,
): Expression {
  if (callee.kind !== "function" || !isNative(callee.symbol)) return lowerExpression(frame, callee);

  const given = operands[instruction.operands.findIndex(({ rule }) => rule.form === "arguments")];
  const bound = given?.kind === "tuple" ? given.elements.map(({ type }) => type) : [];
  const made = instruction.lowering !== "call" && result ? referent(result) : undefined;
  const callable = made?.kind === "callable" ? made : undefined;
  const actual = [...bound, ...(callable?.parameters ?? [])];

  const declared = expectKind(callee.type, "function");
  const type = define({
    ...declared,
    parameters: declared.parameters.map((parameter, index) => ({
      ...parameter,
      type: closed(parameter.type, actual[index]),
    })),
    result: closed(declared.result, made ? callable?.result : result),
  });
  return lowerExpression(frame, { ...callee, type });
}

function closed(declared: Type, actual: Type | undefined): Type {
  const isHole = declared.kind === "any" || referent(declared).kind === "wildcard";
  return isHole && actual && typesMatch(declared, actual) ? actual : declared;
}
