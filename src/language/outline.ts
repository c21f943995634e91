import { printParameters, printType } from "../syntax/print-terms.ts";
import type { Span } from "../syntax/source.ts";
import type * as tree from "../syntax/tree.ts";
import { analysisOf, type FileQuery } from "./project.ts";
import { type Line, linesOf } from "./walk.ts";

export interface OutlineEntry {
  readonly name: string;
  readonly kind: "function" | "hook" | "variable" | "constant" | "type" | "field" | "enumerator" | "label";
  readonly detail: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineEntry[];
}

/** What a file declares, in source order. A function holds its variables and labels, and a type its members. */
export function outline(query: FileQuery): OutlineEntry[] {
  return analysisOf(query).module.items.flatMap(entriesOf);
}

function entry(
  kind: OutlineEntry["kind"],
  { name, span }: { readonly name: tree.Name; readonly span: Span },
  detail = "",
  children: readonly OutlineEntry[] = [],
): OutlineEntry {
  return { name: name.text, kind, detail, span, nameSpan: name.span, children };
}

function entriesOf(line: Line): OutlineEntry[] {
  switch (line.kind) {
    case "function": {
      const detail = `${printParameters(line.parameters)} -> ${printType(line.result)}`;
      const children = [...linesOf(line.body?.statements ?? [])].flatMap(entriesOf);
      return [entry(line.role === "hook" ? "hook" : "function", line, detail, children)];
    }
    case "variable":
    case "constant":
      return [entry(line.kind, line, printType(line.type))];
    case "typeDeclaration": {
      const members = membersOf(line.type);
      return [
        entry("type", line, members.length > 0 ? line.type.kind.replace("Type", "") : printType(line.type), members),
      ];
    }
    case "context": {
      const name = { text: "context", span: { start: line.span.start, end: line.span.start + "context".length } };
      return [entry("type", { name, span: line.span }, "", line.fields.map(fieldEntry))];
    }
    case "label":
      return [entry("label", line)];
    default:
      return [];
  }
}

function fieldEntry(field: tree.Field | tree.OverlayField): OutlineEntry {
  return entry("field", field, printType(field.type));
}

function membersOf(type: tree.TypeExpression): OutlineEntry[] {
  if ("labels" in type) return type.labels.map((label) => entry("enumerator", label));
  return "fields" in type && type.kind !== "scopeType" ? type.fields.map(fieldEntry) : [];
}
