import type { NumberedLabel, Type } from "./type.ts";

/** Type equality. `invalid` equals everything, which keeps one mistake from causing more errors. */
export function sameType(a: Type, b: Type): boolean {
  return a === b || a.kind === "invalid" || b.kind === "invalid" || alike(a, b, sameType);
}

/** Equality where `any` stands for every type, and a wildcard for every type of its kind. */
export function typesMatch(a: Type, b: Type): boolean {
  if (a === b || matchesAll(a) || matchesAll(b)) return true;
  if (a.kind === "wildcard") return a.of === (b.kind === "wildcard" ? b.of : b.kind);
  return b.kind === "wildcard" ? b.of === a.kind : alike(a, b, typesMatch);
}

/**
 * Equality that does not trust names: two files can each declare `Mod::T`, and with other fields. A struct's
 * declaration may leave out fields at the end.
 */
export function sameLayout(a: Type, b: Type): boolean {
  const met = new Map<Type, Set<Type>>();
  const pending: (readonly [Type, Type])[] = [[a, b]];
  const later = (x: Type, y: Type): boolean => pending.push([x, y]) > 0;
  for (const [x, y] of pending) {
    const partners = met.get(x) ?? new Set();
    if (x === y || partners.has(y) || isHole(x) || isHole(y)) continue;
    met.set(x, partners.add(y));
    if (!alike(x, y, later)) return false;
    if (x.kind === "struct" && y.kind === "struct")
      x.fields.slice(0, y.fields.length).forEach(({ type }, index) => later(type, y.fields[index].type));
    if (x.kind === "union" && y.kind === "union" && !pairwise(x.fields, y.fields, (f, g) => later(f.type, g.type)))
      return false;
  }
  return true;
}

/** Compares one level, and leaves the parts to `same`. */
function alike(a: Type, b: Type, same: (x: Type, y: Type) => boolean): boolean {
  switch (a.kind) {
    case "int":
      return b.kind === a.kind && a.width === b.width;
    case "ref":
      return b.kind === a.kind && same(a.to, b.to);
    case "iterator":
      return b.kind === a.kind && same(a.over, b.over);
    case "list":
    case "set":
    case "vector":
    case "channel":
      return b.kind === a.kind && same(a.element, b.element);
    case "map":
      return b.kind === a.kind && same(a.key, b.key) && same(a.value, b.value);
    case "classifier":
      return b.kind === a.kind && same(a.rule, b.rule) && same(a.value, b.value);
    case "callable":
      return b.kind === a.kind && same(a.result, b.result) && pairwise(a.parameters, b.parameters, same);
    case "iosrc":
      return b.kind === a.kind && a.source === b.source;
    case "tuple":
      return b.kind === a.kind && pairwise(a.elements, b.elements, same);
    case "enum":
      return b.kind === a.kind && sameLabels(a.labels, b.labels);
    case "bitset":
      return b.kind === a.kind && a.name === b.name && sameLabels(a.labels, b.labels);
    case "struct":
    case "union":
    case "overlay":
      return (
        b.kind === a.kind &&
        a.name === b.name &&
        (a.name !== undefined || pairwise(a.fields, b.fields, (x, y) => x.name === y.name && same(x.type, y.type)))
      );
    case "scope":
      return b.kind === a.kind && a.name === b.name && pairwise(a.fields, b.fields, Object.is);
    case "exception":
      return b.kind === a.kind && (a.argument && b.argument ? same(a.argument, b.argument) : a.argument === b.argument);
    case "function":
      return (
        b.kind === a.kind &&
        same(a.result, b.result) &&
        pairwise(a.parameters, b.parameters, (x, y) => x.isConst === y.isConst && same(x.type, y.type))
      );
    case "wildcard":
      return b.kind === a.kind && a.of === b.of;
    default:
      return a.kind === b.kind;
  }
}

function matchesAll(type: Type): boolean {
  return type.kind === "any" || type.kind === "invalid";
}

function isHole(type: Type): boolean {
  return matchesAll(type) || type.kind === "wildcard";
}

function pairwise<T>(a: readonly T[], b: readonly T[], same: (x: T, y: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

function sameLabels(a: readonly NumberedLabel[], b: readonly NumberedLabel[]): boolean {
  const numbers = new Map(b.map((label) => [label.name, label.value]));
  return a.length === b.length && a.every((label) => numbers.get(label.name) === label.value);
}
