import { defaultValue, toAddr, toInt, UNDEF } from "../../runtime/value.ts";
import type * as tree from "../../syntax/tree.ts";
import { isHeapType, isValueType } from "../../types/categories.ts";
import * as types from "../../types/constructors.ts";
import { Protocol } from "../../types/library-enums.ts";
import { memberNamed } from "../../types/members.ts";
import { unqualified } from "../../types/names.ts";
import type { Field, Type } from "../../types/type.ts";
import { attributeNames, attributesOf } from "../analysis/attributes.ts";
import { type Checked, constant, invalid, isInvalid, tuple, variable } from "../analysis/checked.ts";
import { reportMisspelt } from "../analysis/suggestions.ts";
import { DEFAULTS, memberSymbol, type Scope, type ScopedSymbol } from "../analysis/symbols.ts";
import { quoted } from "../analysis/wording.ts";
import { lookUp, lookUpLabel, LOOP_END, LOOP_NEXT } from "../scopes/lookup.ts";
import { coerce } from "./coercion.ts";
import { resolveCallable, resolveMap, resolveRegexp, resolveSequence, resolveUnion } from "./constructors.ts";
import { misfit } from "./misfit.ts";
import { reportUnknownName } from "./names.ts";
import { resolveType } from "./types.ts";

const PROTOCOLS = { tcp: "TCP", udp: "UDP", icmp: "ICMP" } as const;

export function resolveExpression(scope: Scope, written: tree.Expression): Checked {
  const checked = resolveForm(scope, written);
  scope.analysis.expressionTypes.set(written, checked.type);
  return checked;
}

/** Resolves an expression and coerces it. `subject` is what an error calls its place. */
export function resolveAs(scope: Scope, written: tree.Expression, type: Type, subject: string): Checked {
  return coerceOrReport(scope, resolveExpression(scope, written), type, subject);
}

export function coerceOrReport({ analysis }: Scope, value: Checked, type: Type, subject: string): Checked {
  if (type.kind === "invalid" || value.type.kind === "invalid") return invalid(value.span);
  const coerced = coerce(value, type);
  if (coerced) return coerced;
  const { span, message } = misfit(value, type, subject);
  analysis.error(span, message);
  return invalid(value.span);
}

/** A default is evaluated wherever it is needed, so it sees only module-level names. */
export function resolveDefault({ analysis }: Scope, member: Field, written: tree.Expression): void {
  analysis.whenDeclared(() => {
    const value = resolveAs(analysis.scope, written, member.type, `the default of \`${member.name}\``);
    DEFAULTS.set(member, value);
    analysis.defaults.push(value);
  });
}

function resolveForm(scope: Scope, written: tree.Expression): Checked {
  const { span } = written;
  switch (written.kind) {
    case "integer":
      return constant(toInt(written.value), types.int64Type, span);
    case "real":
      return constant(written.value, types.doubleType, span);
    case "text":
      return constant(written.value, types.stringType, span);
    case "bool":
      return constant(written.value, types.boolType, span);
    case "null":
      return constant(null, types.nullType, span);
    case "unset":
      return constant(null, types.unsetType, span);
    case "port":
      return constant(written.number + (Protocol.number(PROTOCOLS[written.protocol]) << 16), types.portType, span);
    case "address":
      return constant(toAddr(written.value), types.addrType, span);
    case "network":
      return constant([toAddr(written.prefix), written.length], types.netType, span);
    case "time":
      return constant(BigInt.asIntN(64, written.nanoseconds), types.timeType, span);
    case "interval":
      return constant(BigInt.asIntN(64, written.nanoseconds), types.intervalType, span);
    case "bytes":
      return { kind: "bytes", value: written.value, type: types.bytesRefType, span };
    case "name":
      return resolveName(scope, written.name);
    case "labelReference":
      return resolveLabel(scope, written.name);
    case "tuple":
      return tuple(
        written.elements.map((element) => resolveExpression(scope, element)),
        span,
      );
    case "regexp":
      return resolveRegexp(scope, written);
    case "sequence":
      return resolveSequence(scope, written);
    case "map":
      return resolveMap(scope, written);
    case "callable":
      return resolveCallable(scope, written);
    case "union":
      return resolveUnion(scope, written);
    case "typeOperand":
      return {
        kind: "type",
        type: resolveType(scope, written.type),
        attributes: attributeNames(written.type.attributes),
        span,
      };
    case "defaultValue": {
      const type = resolveType(scope, written.type);
      if (isValueType(type) && type.kind !== "wildcard") return constant(defaultValue(type), type, span);
      const advice = isHeapType(type) ? "; make an object with `new`" : "";
      scope.analysis.error(span, `${quoted(type)} is no value type, so it has no default value${advice}`);
      return invalid(span);
    }
    case "invalid":
      return invalid(span);
  }
}

export function resolveName(scope: Scope, name: tree.Name, role: "value" | "target" = "value"): Checked {
  const symbol = lookUp(scope, name.text);
  if (symbol) {
    scope.analysis.refer(name, symbol);
    return useOf(scope, symbol, name);
  }
  const label = resolveEnumerator(scope, name);
  if (!label) reportUnknownName(scope, name, role);
  return label ?? invalid(name.span);
}

function useOf({ analysis }: Scope, symbol: ScopedSymbol, { span, text }: tree.Name): Checked {
  switch (symbol.kind) {
    case "local":
    case "global":
      if (symbol.type.kind !== "any" && symbol.type.kind !== "wildcard") return variable(symbol, span);
      analysis.error(
        span,
        `\`${text}\` cannot be used: its type is ${quoted(symbol.type)}, so nothing is known of its value`,
      );
      return invalid(span);
    case "constant":
      return symbol.value && !isInvalid(symbol.value) ? { ...symbol.value, type: symbol.type, span } : invalid(span);
    case "function":
      return { kind: "function", symbol, type: symbol.type, span };
    case "type": {
      const attributes = symbol.declaration?.kind === "typeDeclaration" ? attributesOf(symbol.declaration) : [];
      return { kind: "type", type: symbol.type ?? types.invalidType, attributes: attributeNames(attributes), span };
    }
  }
}

/** `Color::Red`. Undefined if the part before the last `::` names no enum or bitset. */
function resolveEnumerator(scope: Scope, name: tree.Name): Checked | undefined {
  const { analysis } = scope;
  const { span } = name;
  const member = unqualified(name.text);
  if (member === name.text) return undefined;
  const owner = {
    text: name.text.slice(0, -member.length - 2),
    span: { start: span.start, end: span.end - member.length - 2 },
  };
  const symbol = lookUp(analysis.scope, owner.text);
  const type = symbol?.kind === "type" ? symbol.type : undefined;
  if (!symbol || (type?.kind !== "enum" && type?.kind !== "bitset"))
    return type?.kind === "invalid" ? invalid(span) : undefined;

  analysis.refer(owner, symbol);
  if (type.kind === "enum" && member === "Undef") return constant(UNDEF, type, span);
  const label = memberNamed(type.labels, member);
  if (label) {
    analysis.refer(name, memberSymbol(label, type));
    return constant(type.kind === "enum" ? label.value : 1n << BigInt(label.value), type, span);
  }
  if (!analysis.mayBeLost(member)) {
    const candidates = (): string[] => type.labels.map((other) => `${owner.text}::${other.name}`);
    reportMisspelt(analysis, name, `\`${owner.text}\` has no label \`${member}\``, candidates);
  }
  return invalid(span);
}

function resolveLabel(scope: Scope, name: tree.Name): Checked {
  const { analysis, routine } = scope;
  const symbol = lookUpLabel(scope, name.text);
  if (symbol) {
    analysis.refer(name, symbol);
    return { kind: "label", symbol, type: types.labelType, span: name.span };
  }
  if (name.text === LOOP_END || name.text === LOOP_NEXT) {
    analysis.error(name.span, `\`${name.text}\` exists only inside a \`for\` loop`);
  } else if (!analysis.mayBeLost(name.text)) {
    reportMisspelt(analysis, name, `this function has no label \`${name.text}\``, () => [
      ...routine.labels.keys(),
      LOOP_END,
      LOOP_NEXT,
    ]);
  }
  return invalid(name.span);
}
