/** The implicit conversions. Whatever can be done at compile time is; nothing here reports an error. */
import { wrap } from "../../runtime/integers.ts";
import { defaultValue, type Value } from "../../runtime/value.ts";
import { converts, elementTypes, structBehind } from "../../types/conversions.ts";
import { sameType, typesMatch } from "../../types/equality.ts";
import { memberIndex } from "../../types/members.ts";
import { admits, isPlaceholder, serves, signatureOf } from "../../types/open-types.ts";
import { expectKind, type Field, type FunctionType, type Type, type UnionType } from "../../types/type.ts";
import { type Checked, type CheckedOf, constant, findNonValue, tuple } from "../analysis/checked.ts";
import { isNative } from "../analysis/symbols.ts";

/** Undefined if the expression does not fit the type. */
export function coerce(expression: Checked, to: Type): Checked | undefined {
  const { type, span } = expression;
  if (expression.kind === "type" && to.kind === "type") return constant(null, to, span);
  if (findNonValue(expression)) return undefined;
  // A native function learns from its destination what stands in place of `any`.
  if (expression.kind === "function" && isNative(expression.symbol) && to.kind === "function")
    return nativeServes(expectKind(type, "function"), to) ? { ...expression, type: to } : undefined;
  if (admits(to, type)) return expression;
  if (type.kind === "unset" || type.kind === "null")
    return converts(type, to) ? constant(defaultValue(to), to, span) : undefined;

  if (expression.kind === "tuple") return coerceTuple(expression, to);
  if (expression.kind === "union" && to.kind === "union") return coerceUnion(expression, to);
  if (expression.kind === "constant") {
    const value = coerceConstant(expression.value, type, to);
    if (value !== undefined) return constant(value, to, span);
  }
  return converts(type, to) ? { kind: "conversion", value: expression, type: to, span } : undefined;
}

function nativeServes(declared: FunctionType, wanted: FunctionType): boolean {
  const result = isPlaceholder(declared.result) ? wanted.result : declared.result;
  return (
    typesMatch(declared, wanted) &&
    isPlaceholder(result) === isPlaceholder(wanted.result) &&
    serves({ ...signatureOf(declared), result }, signatureOf(wanted))
  );
}

function coerceConstant(value: Value, from: Type, to: Type): Value | undefined {
  if (from.kind === "addr" && to.kind === "net") return [value, 128];
  if (from.kind !== "int" || (typeof value !== "number" && typeof value !== "bigint")) return undefined;
  switch (to.kind) {
    case "int":
      return -(2 ** to.width) <= value && value <= 2 ** to.width ? wrap(value, to.width) : undefined;
    case "double":
      return Number(value);
    case "bool":
      return value !== 0;
    default:
      return undefined;
  }
}

function coerceTuple({ elements, span }: CheckedOf<"tuple">, to: Type): Checked | undefined {
  const struct = structBehind(to);
  if (struct && elements.length === 0) return { kind: "struct", struct, fields: [], type: to, span };
  const types = elementTypes(to);
  if (types?.length !== elements.length) return undefined;

  const coerced = elements.map((element, index) => coerce(element, types[index]));
  if (!coerced.every((element) => element !== undefined)) return undefined;
  if (!struct) return tuple(coerced, span);
  const fields = coerced.map((element, index) => (elements[index].type.kind === "unset" ? undefined : element));
  return { kind: "struct", struct, fields, type: to, span };
}

function coerceUnion({ active, type, span }: CheckedOf<"union">, to: UnionType): Checked | undefined {
  if (!active || type.kind !== "union") return { kind: "union", type: to, span };
  const field = unionField(to, type.fields[active.field].name, active.value.type);
  const value = field < 0 ? undefined : coerce(active.value, to.fields[field].type);
  return value && { kind: "union", active: { field, value }, type: to, span };
}

/** The index of the field with this name or, for the empty name, of the only one with exactly this type; or -1. */
function unionField({ fields }: UnionType, name: string, type: Type): number {
  if (name !== "") return memberIndex(fields, name);
  const fits = (field: Field): boolean => sameType(field.type, type);
  const index = fields.findIndex(fits);
  return index === fields.findLastIndex(fits) ? index : -1;
}
