import type { Checked } from "../../compiler/analysis/checked.ts";
import type { Span } from "../../syntax/source.ts";
import type { Token } from "../../syntax/token.ts";
import type * as tree from "../../syntax/tree.ts";
import { isHeapType } from "../../types/categories.ts";
import { referent } from "../../types/type.ts";
import { typeText } from "../describe.ts";
import { type Importable, importables } from "../imports.ts";
import { BODY_KEYWORDS, HEAP_TYPES, MODULE_KEYWORDS, STEP_KEYWORDS, TYPE_FORMS, VALUE_TYPES } from "../keywords.ts";
import { lastLine, type Probe, probe } from "../probe.ts";
import type { Query } from "../project.ts";
import { ANY_VALUE, type Slot, slotFor, slotsAt, targetType } from "../slots.ts";
import { expressionsOf, linesOf } from "../walk.ts";
import { type CompletionItem, Rank } from "./item.ts";
import { labelCandidates, namedCandidates, valueItems } from "./names.ts";
import { type TypePosition, typePosition } from "./type-position.ts";
import { attributeItems, keywordItems, mnemonicItems } from "./words.ts";

export interface Completions {
  /** What an item replaces. */
  readonly span: Span;
  /** Best first. They are not yet filtered by what is typed. */
  readonly items: readonly CompletionItem[];
}

interface Place extends Probe {
  readonly imports: readonly Importable[];
  /** The code behind the word, up to the end of its line. */
  readonly rest: string;
}

const WORDS: readonly Token["kind"][] = ["name", "qualified", "dotted", "keyword"];

export function complete(query: Query): Completions {
  const { sources, file, offset } = query;
  const imports = importables(query);
  const found = probe(query, imports);
  if (!found) return { span: { start: offset, end: offset }, items: [] };

  const { token } = found;
  // A string that is still open runs to the end of the line, which must not be replaced with it.
  const span = token?.kind === "text" && token.problem ? { start: token.start, end: offset } : found.span;
  const rest = /^[^#\r\n]*/.exec(sources.get(file)?.slice(span.end) ?? "")?.[0].trim() ?? "";
  const items = itemsAt({ ...found, imports, rest }, offset);
  return { span, items: items.sort((a, b) => a.rank - b.rank) };
}

function itemsAt(place: Place, offset: number): CompletionItem[] {
  const { token, before, scope, line, path, span, imports } = place;
  const words = lastLine(before).map(({ text }) => text);
  if (token?.text.startsWith("&")) return attributeItems();
  if (token?.kind === "label")
    return words.length === 0 ? missingLabels(place) : labelCandidates(scope).map(({ item }) => item);
  if (token?.kind === "text") {
    const isInside = offset < token.end || token.problem !== undefined;
    return isInside && path.length > 0 ? operandItems(place).filter(({ kind }) => kind === "field") : [];
  }
  if (token && !WORDS.includes(token.kind)) return [];

  if (path.length > 0) return operandItems(place);
  if (words.join() === "import") return imports.map(({ name }) => ({ label: name, kind: "module", rank: Rank.Own }));
  if (words.join() === "export")
    return namedItems(place, ({ kind }, label) => kind !== "constant" && !label.includes("::"));
  if (line?.kind === "instruction" || line?.kind === "assignment") {
    if (line.target?.span.start === span.start) return namedItems(place, ({ kind }) => kind === "variable");
    if (line.kind === "instruction" && line.mnemonic.span.start === span.start) return mnemonicPlaceItems(place, line);
  }
  const position = typePosition(before);
  if (position) return typeItems(place, position);
  return words.length === 0 && line?.span.start === span.start ? moduleLevelItems(place) : [];
}

function namedItems({ scope, imports }: Place, keep: (value: Checked, label: string) => boolean): CompletionItem[] {
  return namedCandidates(scope, imports).flatMap(({ item, value }) => (keep(value, item.label) ? item : []));
}

function moduleLevelItems(place: Place): CompletionItem[] {
  return [...keywordItems(MODULE_KEYWORDS, Rank.Near), ...typeItems(place, "value")];
}

function mnemonicPlaceItems(place: Place, line: tree.Instruction): CompletionItem[] {
  const { scope, imports, rest } = place;
  if (line.target) {
    const type = targetType(scope, line);
    const values = rest === "" ? valueItems(scope, [slotFor(type)], imports, false) : [];
    return [...values, ...mnemonicItems({ type }, rest === "")];
  }
  return [
    ...(scope.kind === "module" ? moduleLevelItems(place) : keywordItems(BODY_KEYWORDS, Rank.Own)),
    ...keywordItems(STEP_KEYWORDS, Rank.Own),
    ...namedItems(place, ({ kind }) => kind === "variable"),
    ...mnemonicItems(undefined, rest === ""),
  ];
}

function operandItems(place: Place): CompletionItem[] {
  const { scope, imports, rest } = place;
  const slots = slotsAt(place);
  const items = [...valueItems(scope, slots, imports, rest.startsWith("(")), ...typeOperandItems(place, slots)];
  // Some operands take their type from a target, which may not be written yet.
  const lacksTarget = place.line?.kind === "instruction" && !targetType(scope, place.line);
  const isUndecided = items.length === 0 && lacksTarget && slots.some(({ followsTarget }) => followsTarget);
  return isUndecided ? valueItems(scope, [ANY_VALUE], imports, true) : items;
}

/** Behind `new`, the type of the target is nearly always the one that is meant. */
function typeOperandItems({ scope, line, span }: Place, slots: readonly Slot[]): CompletionItem[] {
  if (!slots.some(({ takesType }) => takesType)) return [];
  const target = line?.kind === "instruction" ? targetType(scope, line) : undefined;
  const type = target && referent(target);
  if (type && slots.some((slot) => slot.accepts({ kind: "type", type, attributes: [], span }))) {
    return "name" in type && type.name
      ? []
      : [{ label: typeText(type, scope.analysis), kind: "type", rank: Rank.Best }];
  }
  return [...keywordItems(HEAP_TYPES, Rank.Likely), ...keywordItems(VALUE_TYPES, Rank.Other)];
}

function typeItems(place: Place, position: TypePosition): CompletionItem[] {
  if (position === "packetSource") return namedItems(place, (_, label) => label.startsWith("Hilti::IOSrc::"));
  const named = namedItems(
    place,
    ({ kind, type }) => kind === "type" && (position === "definition" || isHeapType(type) === (position === "heap")),
  );
  if (position === "heap") return [...named, ...keywordItems(HEAP_TYPES, Rank.Likely)];
  if (position === "definition") {
    return [
      ...keywordItems(TYPE_FORMS, Rank.Best),
      ...named,
      ...keywordItems(new Map([...VALUE_TYPES, ...HEAP_TYPES]), Rank.Likely),
    ];
  }
  // A heap type is written behind `ref<>`, which newcomers forget.
  const heap = [
    ...namedItems(place, ({ kind, type }) => kind === "type" && isHeapType(type)),
    ...keywordItems(HEAP_TYPES, Rank.Likely),
  ];
  const references = heap.map((item) => ({
    ...item,
    label: `ref<${item.label}>`,
    rank: Math.max(item.rank, Rank.Imported),
    snippet: `ref<${item.snippet ?? item.label}>`,
  }));
  return [...named, ...keywordItems(VALUE_TYPES, Rank.Likely), ...references];
}

/** At the start of a line: the labels that the function jumps to and does not have yet. */
function missingLabels({ scope: { routine }, rest }: Place): CompletionItem[] {
  const used = [...linesOf(routine.declaration?.body?.statements ?? [])]
    .flatMap(expressionsOf)
    .flatMap((operand) => (operand.kind === "labelReference" ? operand.name.text : []));
  return [...new Set(used)]
    .filter((label) => !routine.labels.has(label) && !label.startsWith("@__"))
    .map((label) => ({ label, kind: "label", rank: Rank.Best, snippet: rest.startsWith(":") ? label : `${label}:` }));
}
