/**
 * The vocabulary of signatures. A rule tells the checker what may stand in a position, and its type parameter tells
 * TypeScript what the instruction's behaviour then receives.
 */
import type { FunctionValue, Tuple, Value } from "../../runtime/value.ts";
import type { Type } from "../../types/type.ts";
import type { Site } from "./site.ts";

/** Derives a type from the target and the operands. Undefined means that this overload does not apply. */
export type TypeRule = (site: Site) => Type | undefined;

export type OperandRule =
  /** A value whose own type passes the test. Nothing is coerced. */
  | { readonly form: "matching"; readonly test: (type: Type, site: Site) => boolean }
  /** A value that has the type or can be coerced to it. */
  | { readonly form: "fitting"; readonly type: TypeRule }
  /** A type's name or spelling. The behaviour receives null and finds the type in the site. */
  | { readonly form: "type"; readonly test: (type: Type) => boolean }
  /** A string literal that names a field of what the first operand is or refers to. */
  | { readonly form: "field" }
  | { readonly form: "label" }
  /** A function or hook by name, or a variable of function type. */
  | { readonly form: "callee"; readonly accepts: "function" | "hook" | "either" }
  /**
   * A tuple written in place, matched against the parameters of the function or callable in operand `of`.
   * With `all`, defaults fill in the rest; with `leading`, the rest stay unbound.
   */
  | { readonly form: "arguments"; readonly of: number; readonly covers: "all" | "leading" }
  /**
   * A tuple of pairs written in place. A key is a value that fits the type, or a type's name; a choice is a value
   * that fits the type, or a label.
   */
  | { readonly form: "clauses"; readonly key: TypeRule | "type"; readonly choice: TypeRule | "label" };

export interface Operand<V> {
  /** As the reference shows it, such as `ref<map<K, V>>`. */
  readonly spelling: string;
  readonly rule: OperandRule;
  readonly optional?: boolean;
  /** The engines raise NullReference for a null here, so the behaviour never sees one. */
  readonly nonNull?: boolean;
  /** Never set: it only carries the type. */
  readonly received?: (value: never) => V;
}

export function matching<V extends Value>(spelling: string, test: (type: Type, site: Site) => boolean): Operand<V> {
  return { spelling, rule: { form: "matching", test } };
}

export function fitting<V extends Value>(spelling: string, type: Type | TypeRule): Operand<V> {
  return { spelling, rule: { form: "fitting", type: typeof type === "function" ? type : () => type } };
}

export function typeName(spelling: string, test: (type: Type) => boolean): Operand<null> {
  return { spelling, rule: { form: "type", test } };
}

export const fieldName: Operand<string> = { spelling: '"field"', rule: { form: "field" } };

export const label: Operand<never> = { spelling: "label", rule: { form: "label" } };

export function callee(accepts: "function" | "hook" | "either"): Operand<FunctionValue> {
  return { spelling: accepts === "hook" ? "hook" : "function", rule: { form: "callee", accepts }, nonNull: true };
}

export function argumentsOf(of: number, covers: "all" | "leading" = "all"): Operand<Tuple> {
  return { spelling: "(arguments)", rule: { form: "arguments", of, covers } };
}

export function clauses(
  spelling: string,
  key: TypeRule | "type",
  choice: TypeRule | "label",
): Operand<readonly (readonly [Value, Value])[]> {
  return { spelling, rule: { form: "clauses", key, choice } };
}

/** The behaviour receives undefined for an omitted operand. Omitted `arguments` are checked and passed as `()`. */
export function optional<V>(operand: Operand<V>): Operand<V | undefined> {
  return { ...operand, optional: true };
}

export function nonNull<V>(operand: Operand<V | null>): Operand<V> {
  return { spelling: operand.spelling, rule: operand.rule, nonNull: true };
}

export function nullable<V>(operand: Operand<V>): Operand<V | null> {
  return { ...operand, nonNull: false };
}
