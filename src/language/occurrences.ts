/** Where names stand for symbols, across the files of a project. */
import type { Analysis, Reference } from "../compiler/analysis/analysis.ts";
import { type AnySymbol, memberSymbol } from "../compiler/analysis/symbols.ts";
import { lookUp, lookUpLabel } from "../compiler/scopes/lookup.ts";
import { overloadsOf } from "../instructions/table.ts";
import { tokenize } from "../syntax/lexer.ts";
import { parse } from "../syntax/parser.ts";
import { unqualified } from "../types/names.ts";
import { type Field, referent, type Type } from "../types/type.ts";
import { analyse, analysisOf, type FileSpan, type Query, type Sources, touches } from "./project.ts";
import { linesOf } from "./walk.ts";

export interface Occurrence extends FileSpan {
  readonly isDefinition: boolean;
}

export function fieldsOf(type: Type): readonly Field[] {
  const owner = referent(type);
  return owner.kind === "struct" || owner.kind === "union" || owner.kind === "overlay" ? owner.fields : [];
}

/** The checker notes a field's name only once the whole instruction is right. */
function* fieldsOfFaultyInstructions(analysis: Analysis): Generator<Reference> {
  for (const line of linesOf(analysis.module.items)) {
    if (line.kind !== "instruction" || analysis.overloads.has(line)) continue;
    const [subject, name] = line.operands;
    const takesField = overloadsOf(line.mnemonic.text).some(({ operands }) => operands.at(1)?.rule.form === "field");
    if (!takesField || name?.kind !== "text") continue;
    const type = analysis.expressionTypes.get(subject);
    const field = type && fieldsOf(type).find((candidate) => candidate.name === name.value);
    const span = { start: name.span.start + 1, end: name.span.end - 1 };
    if (field) yield { span, symbol: memberSymbol(field, referent(type)), isDefinition: false };
  }
}

/** The parser drops the rest of a line at a mistake, so the names there are looked up one by one. */
function* namesOnBrokenLines(analysis: Analysis): Generator<Reference> {
  const { file } = analysis;
  const lines = new Set(parse(file).diagnostics.map(({ span }) => analysis.lineOf(span)));
  for (const line of lines) {
    const lineStart = file.offsetAt({ line, column: 1 });
    for (const { kind, text, end: endInLine } of tokenize(file.lineText(line))) {
      if (kind !== "name" && kind !== "qualified" && kind !== "label") continue;
      const end = lineStart + endInLine;
      const symbol = (kind === "label" ? lookUpLabel : lookUp)(analysis.scopeAt(end), text);
      if (symbol) yield { span: { start: end - unqualified(text).length, end }, symbol, isDefinition: false };
    }
  }
}

/** The `Util` of `Util::twice`. */
function* qualifiers(analysis: Analysis): Generator<Reference> {
  const moduleSymbol = (home: Analysis): AnySymbol => ({
    kind: "module",
    name: home.name,
    home,
    definition: home.definitionOf(home.module.name),
  });
  if (analysis.name !== "")
    yield { span: analysis.module.name.span, symbol: moduleSymbol(analysis), isDefinition: true };
  for (const { kind, text, start } of tokenize(analysis.file.text)) {
    if (kind !== "qualified") continue;
    const [name] = text.split("::");
    const home = name === analysis.name ? analysis : analysis.imports.get(name)?.[0];
    if (home) yield { span: { start, end: start + name.length }, symbol: moduleSymbol(home), isDefinition: false };
  }
}

const REFERENCES = new WeakMap<Analysis, readonly Reference[]>();

/** In source order, one for each place. */
function referencesIn(analysis: Analysis): readonly Reference[] {
  let references = REFERENCES.get(analysis);
  if (!references) {
    const salvaged = analysis.hasErrors()
      ? [...fieldsOfFaultyInstructions(analysis), ...namesOnBrokenLines(analysis)]
      : [];
    const byStart = new Map<number, Reference>();
    for (const reference of [...analysis.references, ...salvaged, ...qualifiers(analysis)]) {
      const { start, end } = reference.span;
      if (start < end && !byStart.has(start)) byStart.set(start, reference);
    }
    references = [...byStart.values()].sort((a, b) => a.span.start - b.span.start);
    REFERENCES.set(analysis, references);
  }
  return references;
}

export function referenceAt(query: Query): Reference | undefined {
  return referencesIn(analysisOf(query)).findLast(({ span }) => touches(span, query.offset));
}

/** Whether the symbol only announces what another module defines. */
function isForward(symbol: AnySymbol): boolean {
  if (symbol.kind === "global") return symbol.declaration.storage === "declared";
  return symbol.kind === "function" && !symbol.declaration.body;
}

/** The linker joins a `declare` with its definition, and the bodies of a hook, by their qualified name. */
function areOne(a: AnySymbol, b: AnySymbol): boolean {
  if (a === b) return true;
  if (a.kind === "module" && b.kind === "module") return a.home === b.home;
  if (a.kind !== b.kind || !("qualifiedName" in a && "qualifiedName" in b)) return false;
  const isJoined = (symbol: AnySymbol): boolean =>
    isForward(symbol) || !symbol.definition || (symbol.kind === "function" && symbol.declaration.role === "hook");
  return a.qualifiedName === b.qualifiedName && (isJoined(a) || isJoined(b));
}

function referencesTo(symbol: AnySymbol, sources: Sources): (Reference & FileSpan)[] {
  return analyse(sources)
    .filter(({ file }) => sources.has(file.path))
    .flatMap((analysis) =>
      referencesIn(analysis)
        .filter((reference) => areOne(reference.symbol, symbol))
        .map((reference) => ({ ...reference, file: analysis.file.path })),
    );
}

/** Every place in the project that means the same as the name at the offset, its definitions included. */
export function findReferences(query: Query): Occurrence[] {
  const symbol = referenceAt(query)?.symbol;
  const references = symbol ? referencesTo(symbol, query.sources) : [];
  return references.map(({ file, span, isDefinition }) => ({ file, span, isDefinition }));
}

/** A hook has one for each body. A `declare` counts only if the project has nothing better. */
export function findDefinitions(query: Query): FileSpan[] {
  const symbol = referenceAt(query)?.symbol;
  const all = symbol ? referencesTo(symbol, query.sources).filter(({ isDefinition }) => isDefinition) : [];
  const forward = new Set(
    all.filter((found) => isForward(found.symbol) && found.span.start === found.symbol.definition?.span.start),
  );
  const proper = all.filter((found) => !forward.has(found));
  return (proper.length > 0 ? proper : all).map(({ file, span }) => ({ file, span }));
}
