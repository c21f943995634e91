/** Resolves one instruction: its target, its operands, its overload, and the instructions it is made of. */
import type { Instruction } from "../../instructions/record/instruction.ts";
import { overloadsOf } from "../../instructions/table.ts";
import type * as tree from "../../syntax/tree.ts";
import { boolType, stringType } from "../../types/constructors.ts";
import { sameType } from "../../types/equality.ts";
import { memberNamed } from "../../types/members.ts";
import { referent } from "../../types/type.ts";
import {
  type Checked,
  type CheckedInstruction,
  type CheckedOf,
  constant,
  type InstructionUse,
  invalid,
} from "../analysis/checked.ts";
import { memberSymbol, type Scope } from "../analysis/symbols.ts";
import { quoted } from "../analysis/wording.ts";
import { libraryRecord } from "../scopes/built-in-modules.ts";
import { lookUp } from "../scopes/lookup.ts";
import { resolveExpression, resolveName } from "./expressions.ts";
import { chooseOverload } from "./overloads.ts";
import { checkPrinting } from "./printing.ts";
import { reportUnknownMnemonic } from "./unknown-mnemonics.ts";

export function resolveInstruction(
  scope: Scope,
  written: tree.Instruction | tree.Assignment,
): CheckedInstruction | undefined {
  const { span } = written;
  let target = written.target && resolveName(scope, written.target, "target");
  const { overloads, operands } = readRightSide(scope, written);
  if (!target && operands.length === 1 && overloads.some(({ targetAsOperand }) => targetAsOperand))
    target = operands.pop();
  const place = target && assignable(scope, target);
  if (overloads.length === 0 || (target && !place)) return undefined;

  const mnemonic =
    written.kind === "instruction" && overloads[0].name === written.mnemonic.text ? written.mnemonic : undefined;
  if (mnemonic?.text === "call" && !checkPrinting(scope, operands)) return undefined;

  let use = chooseOverload(scope, overloads, { operands, target: place, span, mnemonic: mnemonic?.span });
  if (use?.instruction.lowering === "call") use = asLibraryCall(scope, use, place);
  if (!use) return undefined;
  scope.analysis.overloads.set(written, use);
  referToFields(scope, use);

  const { lowering } = use.instruction;
  if (lowering === "clear" || lowering === "attach")
    return { kind: "instruction", span, use, target: assignable(scope, operands[0]) };
  const cases = lowering === "switch" || lowering === "dispatch" ? casesOf(scope, use) : undefined;
  return { kind: "instruction", span, target: place, use, cases };
}

function readRightSide(
  scope: Scope,
  written: tree.Instruction | tree.Assignment,
): { overloads: readonly Instruction[]; operands: Checked[] } {
  const assignment = (value: tree.Expression): ReturnType<typeof readRightSide> => ({
    overloads: overloadsOf("assign"),
    operands: [resolveExpression(scope, value)],
  });
  if (written.kind === "assignment") return assignment(written.value);

  const { mnemonic, target } = written;
  const overloads = overloadsOf(mnemonic.text);
  if (target && written.operands.length === 0 && isHiddenBy(overloads, scope, mnemonic.text)) {
    const { text, span } = mnemonic;
    const fix = { title: "Add assign", edits: [{ span, text: `assign ${text}` }] };
    scope.analysis.error(
      span,
      `\`${text}\` is read as the instruction here; for the variable, write \`assign ${text}\``,
      [fix],
    );
    return { overloads: [], operands: [] };
  }
  if (overloads.length === 0) {
    const isName = target && written.operands.length === 0 && !mnemonic.text.includes(".");
    if (isName) return assignment({ kind: "name", name: mnemonic, span: mnemonic.span });
    reportUnknownMnemonic(scope, written);
  }
  return { overloads, operands: written.operands.map((operand) => resolveExpression(scope, operand)) };
}

/** In `x = end`, the mnemonic wins over a variable of that name, and then lacks its operand. */
function isHiddenBy(overloads: readonly Instruction[], scope: Scope, name: string): boolean {
  return overloads.length > 0 && lookUp(scope, name) !== undefined;
}

function assignable({ analysis }: Scope, target: Checked): CheckedOf<"variable"> | undefined {
  if (target.kind === "variable" && !(target.symbol.kind === "local" && target.symbol.isConst)) return target;
  if (target.type.kind === "invalid") return undefined;
  const what = { variable: "a `const` parameter", function: "a function", type: "a type", label: "a label" };
  const found = Object.entries(what).find(([kind]) => kind === target.kind)?.[1] ?? "a constant";
  analysis.error(target.span, `only a variable can be assigned to, and this is ${found}`);
  return undefined;
}

function asLibraryCall(scope: Scope, call: InstructionUse, target: Checked | undefined): InstructionUse | undefined {
  const [callee, args] = call.operands;
  const record = callee.kind === "function" ? libraryRecord(callee.symbol) : undefined;
  if (!record || args.kind !== "tuple") return call;
  return chooseOverload(scope, [record], { operands: args.elements, target, span: call.span });
}

function referToFields({ analysis }: Scope, { instruction, operands }: InstructionUse): void {
  const name = operands[instruction.operands.findIndex(({ rule }) => rule.form === "field")];
  if (name?.kind !== "constant" || analysis.file.text[name.span.start] !== '"') return;
  const owner = referent(operands[0].type);
  if (owner.kind !== "struct" && owner.kind !== "union" && owner.kind !== "overlay") return;
  const field = memberNamed(owner.fields, String(name.value));
  const span = { start: name.span.start + 1, end: name.span.end - 1 };
  if (field) analysis.refer({ text: field.name, span }, memberSymbol(field, owner));
}

function casesOf(
  scope: Scope,
  { instruction, operands: [subject, , clauses] }: InstructionUse,
): CheckedInstruction["cases"] {
  const pairs = clauses.kind === "tuple" ? clauses.elements.filter((clause) => clause.kind === "tuple") : [];
  return pairs.flatMap(({ elements: [key, to] }) => {
    const conditions =
      instruction.lowering === "switch" ? [condition(scope, "equal", [subject, key])] : holdsType(scope, subject, key);
    return conditions.map((holds) => ({ condition: holds, to }));
  });
}

/** A test for each field of the union that has the type. */
function holdsType(scope: Scope, union: Checked, key: Checked): Checked[] {
  const fields = union.type.kind === "union" ? union.type.fields.filter(({ type }) => sameType(type, key.type)) : [];
  if (fields.length === 0)
    scope.analysis.error(key.span, `${quoted(union.type)} has no field of type ${quoted(key.type)}`);
  return fields.map(({ name }) =>
    condition(scope, "union.is_set", [union, name === "" ? key : constant(name, stringType, key.span)]),
  );
}

/** An instruction with a `bool` result, as an expression. */
export function condition(scope: Scope, mnemonic: string, operands: readonly [Checked, Checked]): Checked {
  const { span } = operands[1];
  const use = chooseOverload(scope, overloadsOf(mnemonic), { operands, target: { type: boolType, span }, span });
  return use ? { kind: "use", use, type: boolType, span } : invalid(span);
}
