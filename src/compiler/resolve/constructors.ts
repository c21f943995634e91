/** Expressions that make an object or a union. */
import { overloadsOf } from "../../instructions/table.ts";
import { patternProblem, patternWarning } from "../../runtime/regexp/diagnose.ts";
import type * as tree from "../../syntax/tree.ts";
import { define, refType, regexpType } from "../../types/constructors.ts";
import { memberNamed } from "../../types/members.ts";
import { attributeNames, attributeValue } from "../analysis/attributes.ts";
import { type Checked, findNonValue, invalid, isInvalid, tuple } from "../analysis/checked.ts";
import { memberSymbol, type Scope } from "../analysis/symbols.ts";
import { describe, quoted } from "../analysis/wording.ts";
import { coerceOrReport, resolveAs, resolveExpression } from "./expressions.ts";
import { chooseOverload } from "./overloads.ts";
import { resolveType } from "./types.ts";

type Written<K extends tree.Expression["kind"]> = Extract<tree.Expression, { kind: K }>;

export function resolveRegexp({ analysis }: Scope, { patterns, attributes, span }: Written<"regexp">): Checked {
  for (const pattern of patterns) {
    // A bad pattern is legal: making the regexp raises PatternError, which a program may catch.
    const warning = patternProblem(pattern.text) ?? patternWarning(pattern.text);
    if (warning) analysis.warn(pattern.span, warning);
  }
  const texts = patterns.map(({ text }) => text);
  return { kind: "regexp", patterns: texts, attributes: attributeNames(attributes), type: refType(regexpType), span };
}

export function resolveSequence(scope: Scope, written: Written<"sequence">): Checked {
  const type = resolveType(scope, written.type);
  const element = "element" in type ? type.element : type;
  const elements = written.elements.map((part) => resolveAs(scope, part, element, `an element of this ${type.kind}`));
  return type.kind === "invalid"
    ? invalid(written.span)
    : { kind: "sequence", elements, type: refType(type), span: written.span };
}

export function resolveMap(scope: Scope, written: Written<"map">): Checked {
  const { span } = written;
  const type = resolveType(scope, written.type);
  const [keyType, valueType] = type.kind === "map" ? [type.key, type.value] : [type, type];
  const entries = written.entries.map(
    ({ key, value }) =>
      [
        resolveAs(scope, key, keyType, "a key of this map"),
        resolveAs(scope, value, valueType, "a value of this map"),
      ] as const,
  );
  const writtenDefault = attributeValue(written.attributes, "default");
  const fallback = writtenDefault && resolveExpression(scope, writtenDefault);
  if (type.kind === "invalid") return invalid(span);

  const map: Checked = { kind: "map", entries, type: refType(type), span };
  // `&default` acts as `map.default`, so that instruction's rules apply.
  const use =
    fallback && chooseOverload(scope, overloadsOf("map.default"), { operands: [map, fallback], span: fallback.span });
  return use ? { ...map, fallback: use.operands[1] } : map;
}

/** `callable<R>(f, (args))` is `new callable<R> f (args)`. */
export function resolveCallable(scope: Scope, written: Written<"callable">): Checked {
  const { span } = written;
  const type = resolveType(scope, written.type);
  const operands: Checked[] = [
    { kind: "type", type, attributes: [], span: written.type.span },
    resolveExpression(scope, written.callee),
    tuple(
      written.bound.map((argument) => resolveExpression(scope, argument)),
      span,
    ),
  ];
  const target = refType(type);
  const use = chooseOverload(scope, overloadsOf("new"), { operands, target: { type: target, span }, span });
  return use ? { kind: "use", use, type: target, span } : invalid(span);
}

/** Without a type in `<>`, it is a union of its one field, which coercion may make into another. */
export function resolveUnion(scope: Scope, written: Written<"union">): Checked {
  const { span } = written;
  const type = written.type && resolveType(scope, written.type);
  const value = written.value && resolveExpression(scope, written.value);
  if (!value) return { kind: "union", type: define({ kind: "union", fields: [] }), span };
  if (isInvalid(value)) return invalid(span);
  const nonValue = findNonValue(value);
  if (nonValue) {
    scope.analysis.error(nonValue.span, `a union holds a value, but this is ${describe(nonValue)}`);
    return invalid(span);
  }

  const fields = [{ name: written.field?.text ?? "", type: value.type }];
  const literal: Checked = {
    kind: "union",
    active: { field: 0, value },
    type: define({ kind: "union", fields }),
    span,
  };
  if (!type) return literal;
  if (type.kind !== "union" && type.kind !== "invalid") {
    scope.analysis.error(span, `\`union<T>(...)\` needs a union type for T, but ${quoted(type)} is none`);
    return invalid(span);
  }
  const field = written.field && type.kind === "union" ? memberNamed(type.fields, written.field.text) : undefined;
  if (written.field && field) scope.analysis.refer(written.field, memberSymbol(field, type));
  return coerceOrReport(scope, literal, type, "this union");
}
