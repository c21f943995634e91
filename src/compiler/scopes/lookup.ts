/** What a name means at a place in the program. Nothing here reports or records anything. */
import type { Analysis } from "../analysis/analysis.ts";
import type { LabelSymbol, Scope, ScopedSymbol } from "../analysis/symbols.ts";
import { UNQUALIFIED_TYPES } from "./built-in-modules.ts";

export const LOOP_END = "@__LOOP_END";
export const LOOP_NEXT = "@__LOOP_NEXT";

/** A module's own name may qualify its members, in any case. */
export function withoutOwnQualifier(analysis: Analysis, name: string): string {
  const qualifier = `${analysis.name}::`;
  return name.slice(0, qualifier.length).toLowerCase() === qualifier.toLowerCase()
    ? name.slice(qualifier.length)
    : name;
}

export function lookUp(scope: Scope, name: string): ScopedSymbol | undefined {
  const { analysis } = scope;
  if (name.includes("::")) {
    const own = analysis.scope.symbols.get(withoutOwnQualifier(analysis, name));
    return own ?? analysis.scope.symbols.get(name) ?? lookUpImported(analysis, name);
  }
  for (let next: Scope | undefined = scope; next; next = next.parent) {
    const symbol = next.symbols.get(name);
    if (symbol) return symbol;
  }
  return scope.routine.locals.get(name) ?? manualSpelling(analysis, name);
}

export function lookUpImported(analysis: Analysis, name: string): ScopedSymbol | undefined {
  const cut = name.indexOf("::");
  for (const imported of analysis.imports.get(name.slice(0, cut)) ?? []) {
    const symbol = imported.scope.symbols.get(name.slice(cut + 2));
    if (symbol) return symbol;
  }
  return undefined;
}

function manualSpelling(home: Analysis, name: string): ScopedSymbol | undefined {
  const type = UNQUALIFIED_TYPES.get(name);
  const qualifiedName = `Hilti::${name}`;
  return type && (lookUpImported(home, qualifiedName) ?? { kind: "type", name, qualifiedName, home, type });
}

export function lookUpLabel(scope: Scope, name: string): LabelSymbol | undefined {
  if (name === LOOP_END || name === LOOP_NEXT) {
    for (let next: Scope | undefined = scope; next; next = next.parent) {
      if (next.loop) return name === LOOP_END ? next.loop.end : next.loop.next;
    }
  }
  return scope.routine.labels.get(name);
}

/** Every name that can be written in a scope, as it must be written there. Enum labels are left to the caller. */
export function visibleSymbols(scope: Scope): Map<string, ScopedSymbol> {
  const visible = new Map<string, ScopedSymbol>();
  const add = (symbols: ReadonlyMap<string, ScopedSymbol>, qualifier = ""): void => {
    for (const [name, symbol] of symbols) if (!visible.has(qualifier + name)) visible.set(qualifier + name, symbol);
  };
  for (let next: Scope | undefined = scope; next; next = next.parent) add(next.symbols);
  add(scope.routine.locals);
  for (const [name, modules] of scope.analysis.imports) {
    for (const imported of modules) add(imported.scope.symbols, `${name}::`);
  }
  return visible;
}
