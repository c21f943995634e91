/** The names that can be written at a place, as completion items. */
import { type Checked, constant, isInvalid } from "../../compiler/analysis/checked.ts";
import { memberSymbol, type Scope, type ScopedSymbol } from "../../compiler/analysis/symbols.ts";
import { resolveName } from "../../compiler/resolve/expressions.ts";
import { libraryRecord } from "../../compiler/scopes/built-in-modules.ts";
import { lookUp, lookUpLabel, LOOP_END, LOOP_NEXT, visibleSymbols } from "../../compiler/scopes/lookup.ts";
import { boolType, labelType, nullType } from "../../types/constructors.ts";
import { commentOn, declarationText, typeText } from "../describe.ts";
import type { Importable } from "../imports.ts";
import type { Slot } from "../slots.ts";
import { type CompletionItem, Rank } from "./item.ts";

const NOWHERE = { start: 0, end: 0 };

export interface Candidate {
  readonly item: CompletionItem;
  readonly value: Checked;
  readonly symbol?: ScopedSymbol;
}

function itemOf(
  name: string,
  symbol: ScopedSymbol,
  { analysis }: Scope,
  imports: readonly Importable[],
): CompletionItem {
  const importEdit = imports.find(({ qualifier }) => name.startsWith(`${qualifier}::`))?.edit;
  const isImported = symbol.kind !== "local" && symbol.home !== analysis;
  const isVariable = symbol.kind === "local" || symbol.kind === "global";
  const record = symbol.kind === "function" ? libraryRecord(symbol) : undefined;
  return {
    label: name,
    kind: symbol.kind,
    rank: importEdit ? Rank.Unimported : isImported ? Rank.Imported : symbol.kind === "local" ? Rank.Near : Rank.Own,
    detail: isVariable ? typeText(symbol.type, analysis) : declarationText(symbol, analysis).replace(/\s+/g, " "),
    doc: record?.doc,
    comment: commentOn(symbol),
    importEdit,
  };
}

/** Linking refuses what another module keeps to itself. */
function isPrivate(symbol: ScopedSymbol, { analysis }: Scope): boolean {
  if (symbol.kind !== "function" || symbol.home === analysis) return false;
  const { body, role } = symbol.declaration;
  return body !== undefined && role !== "hook" && !symbol.home.exports.has(symbol.name);
}

/** Module `Hilti` has second names for some types, so that old programs compile. */
function isSecondName(symbol: ScopedSymbol): boolean {
  if (symbol.kind !== "type" || symbol.declaration || !symbol.type) return false;
  return "name" in symbol.type && symbol.type.name !== symbol.qualifiedName;
}

/** The manual's spelling, which needs no import. */
const EXPIRE = "Expire";

/** Variables, constants, functions, types, and the labels of enums and bitsets. */
export function namedCandidates(scope: Scope, imports: readonly Importable[]): Candidate[] {
  const valueOf = (text: string): Checked => resolveName(scope, { text, span: NOWHERE });
  const visible = [...visibleSymbols(scope)].filter(
    ([name, symbol]) => name !== "" && !isPrivate(symbol, scope) && !isSecondName(symbol),
  );
  const symbols = new Map([[EXPIRE, lookUp(scope, EXPIRE)], ...visible]);
  return [...symbols].flatMap(([name, symbol]) => {
    if (!symbol) return [];
    const item = itemOf(name, symbol, scope, imports);
    const type = symbol.kind === "type" ? symbol.type : undefined;
    const labels = type?.kind === "enum" || type?.kind === "bitset" ? type.labels : [];
    const members = labels.map((member): Candidate => {
      const label = `${name}::${member.name}`;
      const comment = type && commentOn(memberSymbol(member, type));
      const rank = Math.max(item.rank, Rank.Likely);
      return { item: { ...item, label, kind: "enumerator", rank, detail: name, comment }, value: valueOf(label) };
    });
    return [{ item, symbol, value: valueOf(name) }, ...members];
  });
}

export function labelCandidates(scope: Scope): Candidate[] {
  return [...scope.routine.labels.keys(), LOOP_END, LOOP_NEXT].flatMap((label) => {
    const symbol = lookUpLabel(scope, label);
    if (!symbol) return [];
    const item: CompletionItem = {
      label,
      kind: "label",
      rank: symbol.definition ? Rank.Near : Rank.Own,
      comment: commentOn(symbol),
    };
    return { item, value: { kind: "label", symbol, type: labelType, span: NOWHERE } };
  });
}

const LITERALS: readonly Candidate[] = Object.entries({
  True: constant(true, boolType, NOWHERE),
  False: constant(false, boolType, NOWHERE),
  Null: constant(null, nullType, NOWHERE),
}).map(([label, value]) => ({ item: { label, kind: "keyword", rank: Rank.Likely }, value }));

/** Whatever one of the slots accepts. `hasParenthesis` says that one follows the cursor already. */
export function valueItems(
  scope: Scope,
  slots: readonly Slot[],
  imports: readonly Importable[],
  hasParenthesis: boolean,
): CompletionItem[] {
  const addsCall = !hasParenthesis && slots.some(({ takesCallee }) => takesCallee);
  const values = [...namedCandidates(scope, imports), ...labelCandidates(scope), ...LITERALS]
    .filter(({ value }) => !isInvalid(value) && slots.some((slot) => slot.accepts(value)))
    .map(({ item, value: { type } }) => {
      if (!addsCall || type.kind !== "function") return item;
      const continues = type.parameters.length > 0;
      return { ...item, snippet: `${item.label}(${continues ? "$1" : ""})`, continues };
    });
  const fields = new Set(slots.flatMap((slot) => slot.fields ?? []).filter(({ name }) => name !== ""));
  if (fields.size === 0) return values;
  return [...fields].map((field) => ({
    label: `"${field.name}"`,
    kind: "field",
    rank: Rank.Best,
    detail: typeText(field.type, scope.analysis),
    comment: commentOn(memberSymbol(field, field.type)),
  }));
}
