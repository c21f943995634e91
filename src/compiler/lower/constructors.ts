/** Constructor expressions and coercions, as applications of the builders. */
import { builders } from "../../instructions/builders.ts";
import { bytesLiteral, regexpLiteral } from "../../instructions/literal-builders.ts";
import type { Instruction } from "../../instructions/record/instruction.ts";
import type { Expression } from "../../program/lowered.ts";
import { toByteString } from "../../runtime/byte-string.ts";
import type { Value } from "../../runtime/value.ts";
import { boolType, define, int64Type, stringType, tupleType, voidType } from "../../types/constructors.ts";
import { type FunctionType, referent, type Type } from "../../types/type.ts";
import { type Checked, type CheckedOf, constant, tuple } from "../analysis/checked.ts";
import { DEFAULTS } from "../analysis/symbols.ts";
import { lowerExpression } from "./expressions.ts";
import type { Frame } from "./frame.ts";

type Constructor = CheckedOf<"bytes" | "regexp" | "sequence" | "map" | "struct" | "union">;

/** No builder asks which function it is in. */
const ANYWHERE: FunctionType = define({ kind: "function", result: voidType, parameters: [], isHook: false });

export function build(
  instruction: Instruction | undefined,
  target: Type,
  operands: readonly (readonly [Expression, Type])[],
): Expression {
  if (!instruction) throw new Error("the compiler needs an instruction that is not in the table");
  const known = operands.map(([operand, type]) =>
    operand.kind === "constant" ? { type, constant: operand.value } : { type },
  );
  return {
    kind: "apply",
    instruction,
    site: { operands: known, written: known, target, within: ANYWHERE },
    operands: instruction.operands.map((_rule, index) => operands.at(index)?.[0]),
  };
}

export function convert(value: Expression, from: Type, to: Type): Expression {
  return build(builders.coerce, to, [[value, from]]);
}

export function lowerConstructor(frame: Frame, expression: Constructor): Expression {
  const { type, span } = expression;
  const apply = (builder: Instruction, ...operands: Checked[]): Expression =>
    build(
      builder,
      type,
      operands.map((operand) => [lowerExpression(frame, operand), operand.type]),
    );
  const constants = (values: readonly Value[], of: Type): Checked =>
    constant(values, tupleType(values.map(() => of)), span);

  switch (expression.kind) {
    case "bytes":
      return apply(bytesLiteral, constant(toByteString(expression.value), stringType, span));
    case "regexp": {
      const has = (attribute: string): Checked => constant(expression.attributes.includes(attribute), boolType, span);
      return apply(regexpLiteral, constants(expression.patterns, stringType), has("nosub"), has("first_match"));
    }
    case "sequence": {
      const { kind } = referent(type);
      return apply(builders[kind === "set" || kind === "vector" ? kind : "list"], tuple(expression.elements, span));
    }
    case "map": {
      const entries = tuple(
        expression.entries.map((pair) => tuple(pair, span)),
        span,
      );
      return apply(builders.map, entries, ...(expression.fallback ? [expression.fallback] : []));
    }
    case "struct": {
      const values = expression.struct.fields.map((field, index) => expression.fields[index] ?? DEFAULTS.get(field));
      const indices = values.flatMap((value, index) => (value ? index : []));
      return apply(
        builders.struct,
        constants(indices, int64Type),
        tuple(
          values.filter((value) => value !== undefined),
          span,
        ),
      );
    }
    case "union": {
      const { active } = expression;
      if (!active) return { kind: "constant", value: null };
      return {
        kind: "tuple",
        elements: [{ kind: "constant", value: active.field }, lowerExpression(frame, active.value)],
      };
    }
  }
}
