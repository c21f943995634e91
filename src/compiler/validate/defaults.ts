/** A field's default is written into the code of each `new`, and may itself make structs. That must come to an end. */
import { MAX_NESTING } from "../../syntax/limits.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { Checked } from "../analysis/checked.ts";
import { DEFAULTS } from "../analysis/symbols.ts";

const MAX_STRUCTS = 1000;

export function checkDefaults(analysis: Analysis): void {
  const counts = new Map<Checked, number>();
  for (const value of analysis.defaults) {
    if (structsMade(value, counts, 0) <= MAX_STRUCTS) continue;
    analysis.error(
      value.span,
      "this default makes structs whose own defaults make more, without end or beyond reason; set the field after `new`",
    );
  }
}

function structsMade(value: Checked, counts: Map<Checked, number>, level: number): number {
  let count = counts.get(value);
  if (count === undefined) {
    counts.set(value, Infinity);
    const own = Number(value.kind === "struct");
    count =
      level > MAX_NESTING
        ? Infinity
        : partsOf(value).reduce((sum, part) => sum + structsMade(part, counts, level + 1), own);
    counts.set(value, count);
  }
  return count;
}

function partsOf(value: Checked): readonly Checked[] {
  switch (value.kind) {
    case "struct":
      return value.struct.fields.flatMap((field, index) => value.fields[index] ?? DEFAULTS.get(field) ?? []);
    case "tuple":
    case "sequence":
      return value.elements;
    case "map":
      return [...value.entries.flat(), ...(value.fallback ? [value.fallback] : [])];
    case "union":
      return value.active ? [value.active.value] : [];
    case "conversion":
      return [value.value];
    case "use":
      return value.use.operands;
    default:
      return [];
  }
}
