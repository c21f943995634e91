/** Code after resolving: names are symbols, overloads are chosen and coercions are spelt out. Lowering reads only this. */
import type { Instruction } from "../../instructions/record/instruction.ts";
import type { OperandInfo, Site } from "../../instructions/record/site.ts";
import type { Value } from "../../runtime/value.ts";
import type { Span } from "../../syntax/source.ts";
import { invalidType, tupleType } from "../../types/constructors.ts";
import type { ExceptionType, StructType, Type } from "../../types/type.ts";
import type { FunctionSymbol, GlobalSymbol, LabelSymbol, LocalSymbol } from "./symbols.ts";

type Form =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "variable"; readonly symbol: LocalSymbol | GlobalSymbol }
  | { readonly kind: "function"; readonly symbol: FunctionSymbol }
  /** `type` is the type that is named. */
  | { readonly kind: "type"; readonly attributes: readonly string[] }
  | { readonly kind: "label"; readonly symbol: LabelSymbol }
  | { readonly kind: "tuple"; readonly elements: readonly Checked[] }
  | { readonly kind: "bytes"; readonly value: Uint8Array }
  | { readonly kind: "regexp"; readonly patterns: readonly string[]; readonly attributes: readonly string[] }
  | { readonly kind: "sequence"; readonly elements: readonly Checked[] }
  | { readonly kind: "map"; readonly entries: readonly (readonly [Checked, Checked])[]; readonly fallback?: Checked }
  /** A field without a value gets its `&default` or stays unset. */
  | { readonly kind: "struct"; readonly struct: StructType; readonly fields: readonly (Checked | undefined)[] }
  | { readonly kind: "union"; readonly active?: { readonly field: number; readonly value: Checked } }
  /** A coercion that has to wait for the value. */
  | { readonly kind: "conversion"; readonly value: Checked }
  | { readonly kind: "use"; readonly use: InstructionUse }
  /** Already reported. */
  | { readonly kind: "invalid" };

export type Checked = Form & { readonly type: Type; readonly span: Span };
export type CheckedOf<K extends Checked["kind"]> = Extract<Checked, { kind: K }>;

/** An instruction with its overload chosen. */
export interface InstructionUse {
  readonly instruction: Instruction;
  readonly site: Site;
  /** After coercion. Omitted optional operands are missing from the end. */
  readonly operands: readonly Checked[];
  /** What it produces, before that is coerced to the target. */
  readonly result?: Type;
  readonly span: Span;
}

export interface CheckedInstruction {
  readonly kind: "instruction";
  readonly span: Span;
  readonly target?: CheckedOf<"variable">;
  readonly use: InstructionUse;
  /** For `switch` and `dispatch`: the test of each clause. */
  readonly cases?: readonly { readonly condition: Checked; readonly to: Checked }[];
}

export interface CheckedHandler {
  readonly span: Span;
  readonly caught?: { readonly type: ExceptionType; readonly variable: LocalSymbol };
  readonly body: readonly CheckedStatement[];
}

/** A `for`, as the instructions it stands for. */
export interface CheckedLoop {
  readonly kind: "for";
  readonly span: Span;
  readonly setup: readonly CheckedInstruction[];
  readonly finished: Checked;
  readonly fetch: readonly CheckedInstruction[];
  readonly body: readonly CheckedStatement[];
  readonly advance: readonly CheckedInstruction[];
  readonly labels: { readonly end: LabelSymbol; readonly next: LabelSymbol };
}

export type CheckedStatement =
  | CheckedInstruction
  | CheckedLoop
  | { readonly kind: "label"; readonly symbol: LabelSymbol }
  | {
      readonly kind: "try";
      readonly span: Span;
      readonly body: readonly CheckedStatement[];
      readonly handlers: readonly CheckedHandler[];
    };

export function invalid(span: Span): Checked {
  return { kind: "invalid", type: invalidType, span };
}

export function constant(value: Value, type: Type, span: Span): Checked {
  return { kind: "constant", value, type, span };
}

export function isInvalid(expression: Checked): boolean {
  return expression.type.kind === "invalid" || (expression.kind === "tuple" && expression.elements.some(isInvalid));
}

/** The first part that is a type, a label or a hook, and so cannot be stored or passed. */
export function findNonValue(expression: Checked): Checked | undefined {
  if (expression.kind === "tuple") return expression.elements.map(findNonValue).find((part) => part !== undefined);
  const isHook = expression.type.kind === "function" && expression.type.isHook;
  return isHook || expression.kind === "type" || expression.kind === "label" ? expression : undefined;
}

/** The value, if it is known now and not on the heap. */
export function constantValue(expression: Checked): Value | undefined {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "tuple": {
      const values = expression.elements.map(constantValue);
      return values.every((value) => value !== undefined) ? values : undefined;
    }
    case "union": {
      if (!expression.active) return null;
      const value = constantValue(expression.active.value);
      return value === undefined ? undefined : [expression.active.field, value];
    }
    default:
      return undefined;
  }
}

export function variable(symbol: LocalSymbol | GlobalSymbol, span: Span): CheckedOf<"variable"> {
  return { kind: "variable", symbol, type: symbol.type, span };
}

export function tuple(elements: readonly Checked[], span: Span): CheckedOf<"tuple"> {
  return { kind: "tuple", elements, type: tupleType(elements.map(({ type }) => type)), span };
}

/** What an instruction record may know of an operand. */
export function operandInfo(expression: Checked): OperandInfo {
  const { type } = expression;
  if (expression.kind === "type") return { type, attributes: expression.attributes };
  const elements = expression.kind === "tuple" ? expression.elements.map(operandInfo) : undefined;
  return { type, constant: constantValue(expression), elements };
}
