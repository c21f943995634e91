import type { Field, NumberedLabel, Type } from "./type.ts";

/** Type equality. `any` equals everything, and so does `invalid`, which keeps one mistake from causing more errors. */
export function sameType(a: Type, b: Type): boolean {
  if (a === b || matchesAll(a) || matchesAll(b)) return true;
  if (a.kind === "wildcard") return a.of === (b.kind === "wildcard" ? b.of : b.kind);
  if (b.kind === "wildcard") return b.of === a.kind;

  switch (a.kind) {
    case "int":
      return b.kind === a.kind && a.width === b.width;
    case "ref":
      return b.kind === a.kind && sameType(a.to, b.to);
    case "iterator":
      return b.kind === a.kind && sameType(a.over, b.over);
    case "list":
    case "set":
    case "vector":
    case "channel":
      return b.kind === a.kind && sameType(a.element, b.element);
    case "map":
      return b.kind === a.kind && sameType(a.key, b.key) && sameType(a.value, b.value);
    case "classifier":
      return b.kind === a.kind && sameType(a.rule, b.rule) && sameType(a.value, b.value);
    case "callable":
      return b.kind === a.kind && sameType(a.result, b.result) && pairwise(a.parameters, b.parameters, sameType);
    case "iosrc":
      return b.kind === a.kind && a.source === b.source;
    case "tuple":
      return b.kind === a.kind && pairwise(a.elements, b.elements, sameType);
    case "enum":
      return b.kind === a.kind && sameLabels(a.labels, b.labels);
    case "bitset":
      return b.kind === a.kind && a.name === b.name && sameLabels(a.labels, b.labels);
    case "struct":
    case "union":
    case "overlay":
      return (
        b.kind === a.kind && a.name === b.name && (a.name !== undefined || pairwise(a.fields, b.fields, sameField))
      );
    case "scope":
      return b.kind === a.kind && a.name === b.name && pairwise(a.fields, b.fields, Object.is);
    case "exception":
      return (
        b.kind === a.kind && (a.argument && b.argument ? sameType(a.argument, b.argument) : a.argument === b.argument)
      );
    case "function":
      return (
        b.kind === a.kind &&
        sameType(a.result, b.result) &&
        pairwise(a.parameters, b.parameters, (x, y) => x.isConst === y.isConst && sameType(x.type, y.type))
      );
    default:
      return a.kind === b.kind;
  }
}

function matchesAll(type: Type): boolean {
  return type.kind === "any" || type.kind === "invalid";
}

function pairwise<T>(a: readonly T[], b: readonly T[], same: (x: T, y: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

function sameField(a: Field, b: Field): boolean {
  return a.name === b.name && sameType(a.type, b.type);
}

function sameLabels(a: readonly NumberedLabel[], b: readonly NumberedLabel[]): boolean {
  const numbers = new Map(b.map((label) => [label.name, label.value]));
  return a.length === b.length && a.every((label) => numbers.get(label.name) === label.value);
}
