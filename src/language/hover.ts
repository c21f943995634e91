import type { Analysis } from "../compiler/analysis/analysis.ts";
import type { AnySymbol } from "../compiler/analysis/symbols.ts";
import { libraryRecord } from "../compiler/scopes/built-in-modules.ts";
import { overloadsOf } from "../instructions/table.ts";
import { tokenize } from "../syntax/lexer.ts";
import type { Span } from "../syntax/source.ts";
import type * as tree from "../syntax/tree.ts";
import { commentOn, declarationText, typeText } from "./describe.ts";
import { keywordDoc } from "./keywords.ts";
import { referenceAt } from "./occurrences.ts";
import { analysisOf, type Query, touches } from "./project.ts";
import { type Form, formOf } from "./reference.ts";
import { linesOf, pathTo } from "./walk.ts";

export interface Hover {
  readonly span: Span;
  /** One, or each overload of an instruction whose operands fit none. */
  readonly forms: readonly Form[];
  /** The program's own comment: plain text. */
  readonly comment?: string;
  /** The entry of the reference that says more. */
  readonly entry?: string;
}

export function hover(query: Query): Hover | undefined {
  const analysis = analysisOf(query);
  const { offset } = query;
  const reference = referenceAt(query);
  if (reference) return { span: reference.span, ...explainSymbol(reference.symbol, analysis) };

  const line = [...linesOf(analysis.module.items)].findLast(({ span }) => touches(span, offset));
  if (line?.kind === "instruction" && touches(line.mnemonic.span, offset)) return explainMnemonic(line, analysis);

  const token = tokenize(analysis.file.text).find(({ start, end }) => start <= offset && offset < end);
  const doc = token?.kind === "keyword" ? keywordDoc(token.text) : undefined;
  if (token && doc) return { span: { start: token.start, end: token.end }, forms: [plain(token.text, doc)] };

  const expression = line && pathTo(line, offset).at(-1)?.expression;
  const type = expression && "spelling" in expression ? analysis.expressionTypes.get(expression) : undefined;
  return expression && type && { span: expression.span, forms: [plain(typeText(type, analysis))] };
}

function plain(signature: string, doc = ""): Form {
  return { signature, doc, raises: [] };
}

function explainSymbol(symbol: AnySymbol, reader: Analysis): Omit<Hover, "span"> {
  const signature = declarationText(symbol, reader);
  const record = symbol.kind === "function" ? libraryRecord(symbol) : undefined;
  if (record) return { forms: [{ ...formOf(record), signature }], entry: record.name };
  return { forms: [plain(signature)], comment: commentOn(symbol) };
}

function explainMnemonic(line: tree.Instruction, analysis: Analysis): Hover | undefined {
  const { text, span } = line.mnemonic;
  const overloads = overloadsOf(text);
  const chosen = overloads.filter((record) => record === analysis.overloads.get(line)?.instruction);
  const forms = (chosen.length > 0 ? chosen : overloads).map(formOf);
  return forms.length > 0 ? { span, forms, entry: text } : undefined;
}
