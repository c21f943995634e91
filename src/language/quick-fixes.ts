import type { Analysis } from "../compiler/analysis/analysis.ts";
import { PRINTING_WORDS } from "../compiler/resolve/unknown-mnemonics.ts";
import { lookUp, lookUpImported } from "../compiler/scopes/lookup.ts";
import type { Diagnostic, QuickFix } from "../syntax/diagnostic.ts";
import type { Span } from "../syntax/source.ts";
import type * as tree from "../syntax/tree.ts";
import { analyseDraft, importables } from "./imports.ts";
import { analyse, analysisOf, type FileQuery } from "./project.ts";
import { linesOf } from "./walk.ts";

/** The fixes for the errors on the lines of a span, those that touch the span first. */
export function quickFixes(query: FileQuery & { readonly span: Span }): QuickFix[] {
  const analysis = analysisOf(query);
  const { start, end } = query.span;
  const [first, last] = [start, end].map((offset) => analysis.file.positionAt(offset).line);
  const isAside = ({ span }: Diagnostic): number => Number(span.end < start || end < span.start);
  // A missing `export` is found by the module that uses the name.
  const fixes = analyse(query.sources)
    .flatMap((module) => module.diagnostics())
    .filter(
      ({ file, span }) => file === analysis.file && first <= analysis.lineOf(span) && analysis.lineOf(span) <= last,
    )
    .sort((a, b) => isAside(a) - isAside(b))
    .flatMap(({ span, fixes = [] }) => [
      ...importFixes(query, analysis, span),
      ...printFixes(query, analysis, span),
      ...fixes,
    ]);
  return [...new Map(fixes.map((fix) => [JSON.stringify(fix.edits), fix])).values()];
}

/** For a plain name that a module defines which is not imported. The checker cannot know of those. */
function importFixes(query: FileQuery, analysis: Analysis, span: Span): QuickFix[] {
  const { text } = analysis.file;
  const name = text.slice(span.start, span.end);
  if (!/^[A-Za-z_]\w*$/.test(name) || lookUp(analysis.scopeAt(span.start), name)) return [];
  const modules = importables(query);
  const draft = analyseDraft(query, text, modules);
  const isMnemonic = instructionNamedAt(analysis, span) !== undefined;
  return modules
    .filter(({ qualifier }) => !isMnemonic && lookUpImported(draft, `${qualifier}::${name}`))
    .map(({ name: module, qualifier, edit }) => ({
      title: `Import ${module} and use ${qualifier}::${name}`,
      edits: [edit, { span, text: `${qualifier}::${name}` }],
    }));
}

function instructionNamedAt({ module }: Analysis, { start }: Span): tree.Instruction | undefined {
  for (const line of linesOf(module.items)) {
    const isStep = line.kind === "instruction" && (!line.target || line.operands.length > 0);
    if (isStep && line.mnemonic.span.start === start) return line;
  }
  return undefined;
}

/** `print x` is what most newcomers try first. */
function printFixes(query: FileQuery, analysis: Analysis, span: Span): QuickFix[] {
  const { text } = analysis.file;
  const word = text.slice(span.start, span.end);
  const line = PRINTING_WORDS.test(word) && word !== "printf" ? instructionNamedAt(analysis, span) : undefined;
  if (line?.operands.length !== 1 || lookUp(analysis.scope, word)) return [];
  const written = text.slice(span.end, line.span.end).trim();
  const [operand] = line.operands;
  const isWrapped = operand.kind === "tuple" && operand.elements.length === 1;
  const call = `call Hilti::print${isWrapped ? written : `(${written})`}`;
  const missing = importables(query).filter(({ name }) => name === "Hilti");
  const edits = [...missing.map(({ edit }) => edit), { span: { start: span.start, end: line.span.end }, text: call }];
  return [{ title: "Call Hilti::print", edits }];
}
