/** Turns type expressions into types. A type with a faulty part is `invalid` as a whole. */
import type * as tree from "../../syntax/tree.ts";
import { isHeapType, isValueType, iteratedType } from "../../types/categories.ts";
import { define, intType, invalidType, iteratorType, refType, tupleType } from "../../types/constructors.ts";
import type { FunctionType, Parameter, Type } from "../../types/type.ts";
import { describeKind, type Scope } from "../analysis/symbols.ts";
import { quoted } from "../analysis/wording.ts";
import { lookUp } from "../scopes/lookup.ts";
import { exceptionType, labelledType, recordType, scopeType } from "./declared-types.ts";
import { resolveDefault, resolveExpression } from "./expressions.ts";
import { reportUnknownName } from "./names.ts";
import { overlayType } from "./overlays.ts";
import { partsOf, sizeProblem } from "./type-size.ts";

const WIDTHS = [8, 16, 32, 64] as const;

export interface TypePlace {
  /** The qualified name that a `type` declaration gives it. */
  readonly name?: string;
  /** Wildcard containers may only be written in signatures. */
  readonly inSignature?: boolean;
}

export function resolveType(scope: Scope, written: tree.TypeExpression, place: TypePlace = {}): Type {
  const formed = formType(scope, written, place);
  const problem = sizeProblem(formed);
  const isFaulty = written.kind === "genericType" && partsOf(formed).includes(invalidType);
  const type = problem ? reject(scope, written, problem) : isFaulty ? invalidType : formed;
  scope.analysis.writtenTypes.set(written, type);
  return type;
}

/** For what is stored: a variable, a field or an element. `holder` is what the message calls it. */
export function resolveValueType(scope: Scope, written: tree.TypeExpression, holder: string, place?: TypePlace): Type {
  const type = resolveType(scope, written, place);
  if (isValueType(type) && (type.kind !== "wildcard" || place?.inSignature)) return type;
  return rejectNonValue(scope, written, type, holder);
}

function rejectNonValue({ analysis }: Scope, { span }: tree.TypeExpression, type: Type, holder: string): Type {
  if (type.kind === "wildcard") {
    analysis.error(span, `${holder} cannot have the wildcard type ${quoted(type)}; write out its parameters`);
  } else if (isHeapType(type)) {
    const reference = `ref<${analysis.file.text.slice(span.start, span.end)}>`;
    const fix = { title: `Change to ${reference}`, edits: [{ span, text: reference }] };
    const message = `${holder} must have a value type, but ${quoted(type)} lives on the heap; use ${quoted(refType(type))}`;
    analysis.error(span, message, [fix]);
  } else {
    analysis.error(span, `${holder} must have a value type, but ${quoted(type)} is none`);
  }
  return invalidType;
}

export function reject({ analysis }: Scope, { span }: Pick<tree.Name, "span">, message: string): Type {
  analysis.error(span, message);
  return invalidType;
}

function formType(scope: Scope, written: tree.TypeExpression, place: TypePlace): Type {
  switch (written.kind) {
    case "invalidType":
      return invalidType;
    case "namedType":
      return namedType(scope, written.name);
    case "simpleType":
      if (written.name !== "context") return define({ kind: written.name });
      return scope.analysis.threadContext ?? reject(scope, written, "this module declares no `context`");
    case "intType": {
      const width = WIDTHS.find((allowed) => allowed === written.width);
      return width
        ? intType(width)
        : reject(scope, written, `an integer's width must be 8, 16, 32 or 64, not ${written.width}`);
    }
    case "wildcardType":
      return wildcardType(scope, written, place);
    case "genericType":
      return genericType(scope, written, place);
    case "enumType":
    case "bitsetType":
      return labelledType(scope, written, place.name);
    case "structType":
    case "unionType":
      return recordType(scope, written.kind === "structType" ? "struct" : "union", written.fields);
    case "exceptionType":
      return exceptionType(scope, written, place.name);
    case "scopeType":
      return scopeType(scope, written, place.name);
    case "overlayType":
      return overlayType(scope, written.fields, place.name);
    case "functionType":
      return resolveSignature(scope, written);
  }
}

function namedType(scope: Scope, name: tree.Name): Type {
  // A variable may have the name of its type, so types are looked for at module level first.
  const symbol = lookUp(scope.analysis.scope, name.text) ?? lookUp(scope, name.text);
  if (!symbol) {
    reportUnknownName(scope, name, "type");
    return invalidType;
  }
  scope.analysis.refer(name, symbol);
  if (symbol.kind !== "type") return reject(scope, name, `\`${name.text}\` is ${describeKind(symbol)}, not a type`);
  return symbol.type ?? invalidType;
}

function wildcardType(scope: Scope, written: tree.TypeExpression & { kind: "wildcardType" }, place: TypePlace): Type {
  const { name } = written;
  if (name === "ref" || name === "iterator") {
    return reject(
      scope,
      written,
      `\`${name}<*>\` is no type; say what it ${name === "ref" ? "refers to" : "runs over"}`,
    );
  }
  if (!place.inSignature && ["list", "set", "vector", "map"].includes(name)) {
    return reject(scope, written, `the wildcard \`${name}<*>\` is only for signatures; write out its parameters`);
  }
  return define({ kind: "wildcard", of: name });
}

function genericType(scope: Scope, written: tree.TypeExpression & { kind: "genericType" }, place: TypePlace): Type {
  const inner = { inSignature: place.inSignature };
  const parts = written.arguments.map(({ type }) => type);
  const value = (part: tree.TypeExpression, holder: string): Type => resolveValueType(scope, part, holder, inner);
  const plainValue = (part: tree.TypeExpression, holder: string): Type => {
    const type = value(part, holder);
    return type.kind === "function" ? reject(scope, part, `${holder} cannot be a function; use a \`callable\``) : type;
  };

  switch (written.name) {
    case "ref": {
      const to = resolveType(scope, parts[0], inner);
      if (to === invalidType || isHeapType(to)) return refType(to);
      return reject(scope, written, `\`ref\` needs a heap type, but ${quoted(to)} is none; use it without \`ref\``);
    }
    case "iterator": {
      const over = resolveType(scope, parts[0], inner);
      if (over === invalidType || over.kind === "wildcard" || iteratedType(over)) return iteratorType(over);
      const advice = over.kind === "ref" ? "write the container without `ref`" : `${ITERABLE} can`;
      return reject(scope, written, `${quoted(over)} cannot be iterated; ${advice}`);
    }
    case "list":
    case "vector":
    case "channel":
      return define({ kind: written.name, element: value(parts[0], `a ${written.name}'s element`) });
    case "set":
      return define({ kind: "set", element: plainValue(parts[0], "a set's element") });
    case "map":
      return define({ kind: "map", key: value(parts[0], "a map's key"), value: plainValue(parts[1], "a map's value") });
    case "classifier":
      return define({
        kind: "classifier",
        rule: resolveType(scope, parts[0]),
        value: value(parts[1], "a classifier's value"),
      });
    case "callable":
      return define({
        kind: "callable",
        result: signaturePart(scope, parts[0], "result", true),
        parameters: parts.slice(1).map((part) => signaturePart(scope, part, "parameter", true)),
      });
    case "iosrc":
      return sourceType(scope, parts[0]);
    case "tuple":
      return tupleType(
        parts.map((part) => value(part, "a tuple's element")),
        written.arguments.map(({ name }) => name?.text),
      );
    case "union":
      return define({ kind: "union", fields: parts.map((part) => ({ name: "", type: resolveType(scope, part) })) });
  }
}

export const ITERABLE = "only bytes, lists, sets, maps, vectors and I/O sources";

function sourceType(scope: Scope, kind: tree.TypeExpression): Type {
  if (kind.kind !== "namedType") return invalidType;
  const source = (["PcapLive", "PcapOffline"] as const).find((label) => kind.name.text === `Hilti::IOSrc::${label}`);
  if (!source)
    return reject(scope, kind, "the kind of an `iosrc` is `Hilti::IOSrc::PcapOffline` or `Hilti::IOSrc::PcapLive`");
  resolveExpression(scope, { kind: "name", name: kind.name, span: kind.span });
  return define({ kind: "iosrc", source });
}

type Signature = Pick<tree.FunctionDeclaration, "convention" | "result" | "parameters">;

export function resolveSignature(scope: Scope, signature: Signature, isHook = false): FunctionType {
  const isOpen = isHook || (signature.convention ?? "HILTI") !== "HILTI";
  const parameters = signature.parameters.map(({ name, type, isConst, defaultValue }): Parameter => {
    const hasDefault = defaultValue !== undefined;
    const parameter = { name: name.text, type: signaturePart(scope, type, "parameter", isOpen), isConst, hasDefault };
    if (defaultValue) resolveDefault(scope, parameter, defaultValue);
    return parameter;
  });
  return define({
    kind: "function",
    result: signaturePart(scope, signature.result, "result", isOpen),
    parameters,
    isHook,
  });
}

/** An open signature may leave types to each use, with `any` and `tuple<*>`. */
function signaturePart(
  scope: Scope,
  written: tree.TypeExpression,
  role: "parameter" | "result",
  isOpen: boolean,
): Type {
  const type = resolveType(scope, written, { inSignature: true });
  if (type.kind === "any" || (type.kind === "wildcard" && type.of === "tuple")) {
    return isOpen
      ? type
      : reject(scope, written, `only a "C" or "C-HILTI" function can have a ${role} of type ${quoted(type)}`);
  }
  if (isValueType(type) || type.kind === (role === "result" ? "void" : "type")) return type;
  return rejectNonValue(scope, written, type, `a ${role}`);
}
