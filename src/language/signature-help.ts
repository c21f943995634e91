import { type Checked, constant } from "../compiler/analysis/checked.ts";
import type { Scope } from "../compiler/analysis/symbols.ts";
import { libraryRecord } from "../compiler/scopes/built-in-modules.ts";
import type { Instruction } from "../instructions/record/instruction.ts";
import { printParameters } from "../syntax/print-terms.ts";
import type { Span } from "../syntax/source.ts";
import { referent } from "../types/type.ts";
import { commentOn, headOf, nameIn, typeText } from "./describe.ts";
import { probe } from "./probe.ts";
import { analysisOf, type Query } from "./project.ts";
import { type Form, formOf } from "./reference.ts";
import { Beginning, parameterTypes } from "./slots.ts";
import { linesOf } from "./walk.ts";

export interface Signature extends Form {
  /** Where each operand or parameter starts and ends in `signature`. */
  readonly parts: readonly (readonly [number, number])[];
  /** The program's own comment: plain text. */
  readonly comment?: string;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  /** The one that suits what is written so far. */
  readonly activeSignature: number;
  readonly activePart: number;
}

/** The operands of the instruction at the cursor or, between the parentheses of a call, the callee's parameters. */
export function signatureHelp(query: Query): SignatureHelp | undefined {
  const found = probe(query);
  if (found?.line?.kind !== "instruction" || found.path.length === 0) return undefined;
  const [{ index, expression }, element] = found.path;
  const beginning = new Beginning(found.scope, found.line, index);
  const record = likeliestForm(query, beginning, found.span);
  if (!record) return undefined;

  const { rule } = record.operands[index];
  const callee = rule.form === "arguments" && expression.kind === "tuple" ? beginning.operands[rule.of] : undefined;
  const called = callee && calleeSignature(callee, found.scope);
  if (called) return { signatures: [called], activeSignature: 0, activePart: element.index };
  const { overloads } = beginning;
  return {
    signatures: overloads.map(instructionSignature),
    activeSignature: overloads.indexOf(record),
    activePart: index,
  };
}

/** The draft has a placeholder for the word at the cursor, so what that word tells is taken from the real text. */
function likeliestForm(query: Query, beginning: Beginning, span: Span): Instruction | undefined {
  const { index, target, overloads } = beginning;
  const analysis = analysisOf(query);
  const line = [...linesOf(analysis.module.items)].findLast((other) => other.span.start <= span.start);
  const written = line?.kind === "instruction" ? line : undefined;
  const chosen = written && analysis.overloads.get(written)?.instruction;
  if (chosen && overloads.includes(chosen)) return chosen;
  const viable = beginning.viable();
  if (chosen && viable.length === 0) return undefined;

  const operand = written?.operands.at(index);
  const type = operand && analysis.expressionTypes.get(operand);
  const guesses = [type, target].flatMap((known): Checked[] =>
    known && known.kind !== "invalid"
      ? [constant(null, known, span), { kind: "type", type: referent(known), attributes: [], span }]
      : [],
  );
  const fitting = guesses.flatMap((guess) => viable.filter((record) => beginning.slot(record, []).accepts(guess)));
  return [...fitting, ...viable, ...overloads].at(0);
}

function joined(
  head: string,
  texts: readonly string[],
  separator: string,
  tail = "",
): Pick<Signature, "signature" | "parts"> {
  let start = head.length;
  const parts = texts.map(({ length }) => {
    const part = [start, start + length] as const;
    start += length + separator.length;
    return part;
  });
  return { signature: head + texts.join(separator) + tail, parts };
}

function instructionSignature(record: Instruction): Signature {
  const { name, operands, result } = record;
  const texts = operands.map(({ spelling, optional }) => (optional ? `[${spelling}]` : spelling));
  return { ...formOf(record), ...joined(`${result ? `${result.spelling} = ` : ""}${name} `, texts, " ") };
}

function calleeSignature(callee: Checked, { analysis }: Scope): Signature | undefined {
  if (callee.kind === "variable") {
    const texts = parameterTypes(callee.type).map((type) => typeText(type, analysis));
    return { doc: "", raises: [], ...joined(`${callee.symbol.name}(`, texts, ", ", ")") };
  }
  if (callee.kind !== "function") return undefined;
  const { symbol } = callee;
  const record = libraryRecord(symbol);
  const texts = symbol.declaration.parameters.map((parameter) => printParameters([parameter]).slice(1, -1));
  return {
    ...(record ? formOf(record) : { doc: "", raises: [], comment: commentOn(symbol) }),
    ...joined(`${headOf(symbol.declaration, nameIn(analysis, symbol))}(`, texts, ", ", ")"),
  };
}
