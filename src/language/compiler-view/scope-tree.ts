import type { Analysis } from "../../compiler/analysis/analysis.ts";
import type { LabelSymbol, Scope, ScopedSymbol } from "../../compiler/analysis/symbols.ts";
import { typeText } from "../describe.ts";
import type { Branch } from "./branch.ts";

/** The scopes of a module as they stand, each with its names, and then the names that its imports bring. */
export function scopeTree(analysis: Analysis): Branch[] {
  if (!analysis.reached("scopes")) return [];
  const imported = [...analysis.imports.values()].flat().map((module): Branch => ({
    kind: "imported",
    text: module.name,
    children: [...module.scope.symbols.values()].map((symbol) => symbolBranch(symbol, analysis)),
    folded: true,
  }));
  return [scopeBranch(analysis.scope), ...imported];
}

function scopeBranch({ kind, span, analysis, routine, symbols, children, loop }: Scope): Branch {
  const labels = kind === "function" ? [...routine.labels.values()] : loop ? [loop.next, loop.end] : [];
  return {
    kind: `${kind} scope`,
    text: kind === "module" ? analysis.name : kind === "function" ? routine.qualifiedName : undefined,
    span,
    children: [
      ...[...symbols.values(), ...labels].map((symbol) => symbolBranch(symbol, analysis)),
      ...children.map(scopeBranch),
    ],
  };
}

function symbolBranch(symbol: ScopedSymbol | LabelSymbol, reader: Analysis): Branch {
  const { name, definition } = symbol;
  const type = symbol.kind === "label" || symbol.type?.kind === "invalid" ? undefined : symbol.type;
  return {
    kind: symbol.kind === "local" ? symbol.role : symbol.kind,
    text: name,
    note: type && (symbol.kind === "type" && "name" in type ? type.kind : typeText(type, reader)),
    span: definition?.file === reader.file ? definition.span : undefined,
  };
}
