/** The implicit conversions that depend on types alone. */
import { isValueType } from "./categories.ts";
import { admits, narrows } from "./open-types.ts";
import type { StructType, Type } from "./type.ts";

/** Whether every value of one type, constant or not, can become one of the other. */
export function converts(from: Type, to: Type): boolean {
  if (admits(to, from) || narrows(from, to)) return true;
  if (from.kind === "unset") return isValueType(to);
  if (from.kind === "null") return ["ref", "caddr", "bool"].includes(to.kind);
  if (to.kind === "bool") return ["int", "ref", "caddr", "union"].includes(from.kind);
  if (from.kind !== "tuple") return from.kind === "addr" && to.kind === "net";
  const parts = elementTypes(to);
  return parts?.length === from.elements.length && from.elements.every((element, i) => converts(element, parts[i]));
}

/** What the elements of a tuple must fit, for the tuple to fit this type. */
export function elementTypes(type: Type): readonly Type[] | undefined {
  return type.kind === "tuple" ? type.elements : structBehind(type)?.fields.map((field) => field.type);
}

export function structBehind(type: Type): StructType | undefined {
  return type.kind === "ref" && type.to.kind === "struct" ? type.to : undefined;
}
