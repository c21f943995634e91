/** What may stand where a value is being written. The checker's own rules decide. */
import { type Checked, findNonValue, isInvalid, operandInfo } from "../compiler/analysis/checked.ts";
import type { Scope } from "../compiler/analysis/symbols.ts";
import { coerce } from "../compiler/resolve/coercion.ts";
import { resolveExpression, resolveName } from "../compiler/resolve/expressions.ts";
import { fitOperand } from "../compiler/resolve/operands.ts";
import type { Instruction } from "../instructions/record/instruction.ts";
import type { Site } from "../instructions/record/site.ts";
import { overloadsOf } from "../instructions/table.ts";
import type * as tree from "../syntax/tree.ts";
import { iteratedType } from "../types/categories.ts";
import { converts, elementTypes } from "../types/conversions.ts";
import { type Field, referent, type Type } from "../types/type.ts";
import { fieldsOf } from "./occurrences.ts";
import type { Probe } from "./probe.ts";

export interface Slot {
  readonly accepts: (value: Checked) => boolean;
  /** Set if the name of one of these is wanted. */
  readonly fields?: readonly Field[];
  readonly takesType?: boolean;
  readonly takesCallee?: boolean;
  /** Set if what fits may depend on the target. */
  readonly followsTarget?: boolean;
}

export const ANY_VALUE: Slot = { accepts: (value) => !findNonValue(value) };
const LABEL: Slot = { accepts: ({ kind }) => kind === "label" };
const TYPE: Slot = { accepts: ({ kind }) => kind === "type", takesType: true };
const ITERABLE: Slot = {
  accepts: ({ kind, type }) => kind !== "type" && type.kind === "ref" && iteratedType(type.to) !== undefined,
};

export function slotFor(type: Type | undefined): Slot {
  if (!type || type.kind === "invalid" || type.kind === "any") return ANY_VALUE;
  return { accepts: (value) => coerce(value, type) !== undefined };
}

export function targetType(scope: Scope, { target }: tree.Instruction | tree.Assignment): Type | undefined {
  const type = target && resolveName(scope, target).type;
  return type?.kind === "invalid" ? undefined : type;
}

/** An instruction that is written up to, and without, one operand. */
export class Beginning {
  readonly overloads: readonly Instruction[];
  readonly operands: readonly Checked[];
  readonly target: Type | undefined;

  constructor(
    private readonly scope: Scope,
    line: tree.Instruction,
    readonly index: number,
  ) {
    this.overloads = overloadsOf(line.mnemonic.text).filter(({ operands }) => operands.length > index);
    this.operands = line.operands.slice(0, index).map((operand) => resolveExpression(scope, operand));
    this.target = targetType(scope, line);
  }

  /** The overloads that the target and the operands so far allow. */
  viable(): Instruction[] {
    if (this.operands.some(isInvalid)) return [];
    return this.overloads.filter(
      (record) => this.allowsTarget(record) && this.operands.every((_, at) => this.fits(record, this.operands, at)),
    );
  }

  /** The slot of the next operand or, with `inner`, of the element at these indices in a tuple there. */
  slot(record: Instruction, inner: readonly number[]): Slot {
    const { rule } = record.operands[this.index];
    const site = this.operands.length > 0 ? this.siteOf(record, this.operands) : undefined;
    if (inner.length === 0) {
      const accepts = (value: Checked): boolean => {
        const operands = [...this.operands, value];
        return this.fits(record, operands, this.index) && this.mayFillTarget(record, operands);
      };
      const fields = rule.form === "field" ? fieldsOf(this.operands[0].type) : undefined;
      return {
        accepts,
        fields,
        takesType: rule.form === "type",
        takesCallee: rule.form === "callee",
        followsTarget: record.result?.rule.form === "matching",
      };
    }
    const [first, ...rest] = inner;
    if (rule.form === "arguments") return slotWithin(parameterTypes(this.operands[rule.of].type).at(first), rest);
    if (rule.form === "fitting" && site) return slotWithin(rule.type(site), inner);
    if (rule.form !== "clauses" || !site || rest.length === 0) return ANY_VALUE;
    const part = rest[0] === 0 ? rule.key : rule.choice;
    return part === "label" ? LABEL : part === "type" ? TYPE : slotWithin(part(site), rest.slice(1));
  }

  private allowsTarget(record: Instruction): boolean {
    const rule = record.result?.rule;
    if (!this.target || !rule) return !this.target;
    return (
      rule.form !== "matching" ||
      this.operands.length === 0 ||
      rule.test(this.target, this.siteOf(record, this.operands))
    );
  }

  /** The result is known once no operand is missing, or as soon as `new` has its type. */
  private mayFillTarget(record: Instruction, operands: readonly Checked[]): boolean {
    const rule = record.result?.rule;
    const isComplete = record.operands.slice(operands.length).every(({ optional }) => optional);
    const isKnown = isComplete || record.name === "new";
    if (!this.target || !isKnown || rule?.form !== "fitting") return true;
    const result = rule.type(this.siteOf(record, operands));
    return result !== undefined && converts(result, this.target);
  }

  private fits(record: Instruction, operands: readonly Checked[], at: number): boolean {
    const position = { site: this.siteOf(record, operands), operands, subject: "" };
    return "value" in fitOperand(record.operands[at], operands[at], position);
  }

  /** A rule may look at any operand, as in `int.eq a b`, so the last one stands in for those still to come. */
  private siteOf(record: Instruction, operands: readonly Checked[]): Site {
    const known = operands.map(operandInfo);
    const written = record.operands.flatMap(({ optional }, at) => known[at] ?? (optional ? [] : known.slice(-1)));
    const { routine, analysis } = this.scope;
    return { operands: written, written, target: this.target, within: routine.type, context: analysis.threadContext };
  }
}

export function parameterTypes(callee: Type): readonly Type[] {
  const called = referent(callee);
  if (called.kind === "function") return called.parameters.map(({ type }) => type);
  return called.kind === "callable" ? called.parameters : [];
}

function slotWithin(type: Type | undefined, indices: readonly number[]): Slot {
  return slotFor(indices.reduce((outer, index) => outer && elementTypes(outer)?.at(index), type));
}

/** One for each way in which the line could go on. */
export function slotsAt({ scope, line, path }: Probe): Slot[] {
  const constructor = path.findLastIndex(({ expression }) => expression.kind !== "tuple" && expression.kind !== "name");
  const [index, ...inner] = path.slice(constructor + 1).map((step) => step.index);
  if (constructor >= 0) return [constructorSlot(scope, path[constructor].expression, index, inner)];

  switch (line?.kind) {
    case "instruction": {
      const beginning = new Beginning(scope, line, index);
      const slots = beginning.viable().map((record) => beginning.slot(record, inner));
      const isFull = beginning.overloads.length === 0 && overloadsOf(line.mnemonic.text).length > 0;
      if (slots.length > 0 || isFull) return slots;
      const takesLabel = beginning.overloads.some(({ operands }) => operands[index].rule.form === "label");
      return [takesLabel ? LABEL : ANY_VALUE];
    }
    case "assignment":
      return [slotWithin(targetType(scope, line), inner)];
    case "variable":
    case "constant":
      return [slotWithin(scope.analysis.writtenTypes.get(line.type), inner)];
    case "for":
      return [ITERABLE];
    default:
      return [ANY_VALUE, TYPE];
  }
}

function constructorSlot(scope: Scope, written: tree.Expression, index: number, inner: readonly number[]): Slot {
  if (written.kind === "callable") {
    if (index === 0) return { accepts: ({ type }) => type.kind === "function" };
    return slotWithin(parameterTypes(resolveExpression(scope, written.callee).type).at(index - 1), inner);
  }
  const type = "type" in written && written.type ? scope.analysis.writtenTypes.get(written.type) : undefined;
  if (type?.kind === "map") return slotWithin(index % 2 === 0 ? type.key : type.value, inner);
  return slotWithin(type && "element" in type ? type.element : undefined, inner);
}
