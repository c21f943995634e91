import type { Cursor } from "./cursor.ts";
import { parseAttributes, parseExpression, parseInteger } from "./parse-expressions.ts";
import { parseBraced, parseListUntil, parseParenthesised } from "./parse-lists.ts";
import { insertion, quote, TYPE_KEYWORDS } from "./token.ts";
import type {
  Attribute,
  Convention,
  Field,
  GenericTypeName,
  NumberedLabel,
  OverlayField,
  Parameter,
  SimpleTypeName,
  TypeArgument,
  TypeExpression,
  TypeForm,
} from "./tree.ts";

const SIMPLE_TYPES: readonly SimpleTypeName[] = [
  ...(["any", "void", "type", "bool", "double", "string", "addr", "net", "port", "time", "interval"] as const),
  ...(["caddr", "bytes", "regexp", "file", "timer", "timer_mgr", "match_token_state", "context"] as const),
];

interface Generic {
  readonly name: GenericTypeName;
  /** Absent if any number will do. */
  readonly arity?: number;
  readonly sample: string;
}

const GENERIC_TYPES: readonly Generic[] = [
  { name: "ref", arity: 1, sample: "bytes" },
  { name: "iterator", arity: 1, sample: "bytes" },
  { name: "list", arity: 1, sample: "string" },
  { name: "set", arity: 1, sample: "addr" },
  { name: "vector", arity: 1, sample: "double" },
  { name: "channel", arity: 1, sample: "string" },
  { name: "map", arity: 2, sample: "addr, string" },
  { name: "classifier", arity: 2, sample: "Rule, bool" },
  { name: "iosrc", arity: 1, sample: "Hilti::IOSrc::PcapOffline" },
  { name: "callable", sample: "void" },
  { name: "tuple", sample: "addr, port" },
  { name: "union", sample: "bool, string" },
];

const CONVENTIONS: readonly Convention[] = ["HILTI", "C-HILTI", "C"];
const INVALID: TypeForm = { kind: "invalidType" };

/** At a type that is spelt out, as opposed to a type's name. */
export function atTypeForm(cursor: Cursor): boolean {
  if (cursor.atKind("text")) return cursor.following === "function";
  return cursor.atKind("keyword") && TYPE_KEYWORDS.has(cursor.token.text);
}

export function parseType(cursor: Cursor): TypeExpression {
  return cursor.nested(() => {
    const { start } = cursor.token;
    if (cursor.atKind("name", "qualified")) {
      const name = cursor.takeName();
      return { kind: "namedType", name, span: name.span, attributes: [] };
    }
    const leading: Attribute[][] = [];
    const form = parseForm(cursor, leading);
    const attributes = [...leading.flat(), ...parseAttributes(cursor)];
    return { ...(cursor.failed ? INVALID : form), attributes, span: cursor.spanFrom(start) };
  });
}

/** A struct or union has attributes in front of its braces too; they are added to `leading`. */
function parseForm(cursor: Cursor, leading: Attribute[][]): TypeForm {
  if (!atTypeForm(cursor)) {
    cursor.expected("a type");
    return INVALID;
  }
  const convention = parseConvention(cursor);
  const { text } = cursor.next();
  // The manual writes the thread context's type as `context { }`.
  if (text === "context" && cursor.take("{")) cursor.expect("}");
  const simple = SIMPLE_TYPES.find((name) => name === text);
  if (simple) return { kind: "simpleType", name: simple };
  if (text === "struct" || (text === "union" && !cursor.at("<"))) {
    leading.push(parseAttributes(cursor));
    return { kind: `${text}Type`, fields: parseBraced(cursor, parseField) };
  }
  const generic = GENERIC_TYPES.find(({ name }) => name === text);
  if (generic) return parseGeneric(cursor, generic);
  switch (text) {
    case "int":
      return parseWidth(cursor);
    case "enum":
    case "bitset":
      return parseLabels(cursor, text);
    case "exception":
      return parseException(cursor);
    case "scope":
      return { kind: "scopeType", fields: parseBraced(cursor, () => cursor.name("a field's name")) };
    case "overlay":
      return { kind: "overlayType", fields: parseBraced(cursor, parseOverlayField) };
    default: {
      const parameters = parseParameters(cursor);
      cursor.expect("->", "and the function's result type");
      return {
        kind: "functionType",
        convention,
        parameters,
        constResult: cursor.take("const"),
        result: parseType(cursor),
      };
    }
  }
}

function parseWidth(cursor: Cursor): TypeForm {
  if (!cursor.take("<")) {
    const span = cursor.spanFrom(cursor.offset - "int".length);
    cursor.report("`int` needs a width, such as `int<64>`", span, insertion("Use int<64>", span.end, "<64>"));
    return INVALID;
  }
  const width = Number(parseInteger(cursor, "a width (8, 16, 32 or 64)"));
  cursor.expect(">");
  return { kind: "intType", width };
}

function parseGeneric(cursor: Cursor, { name, arity, sample }: Generic): TypeForm {
  const start = cursor.offset - name.length;
  const example = `\`${name}<${sample}>\``;
  if (!cursor.take("<")) {
    cursor.report(`\`${name}\` is a type that needs arguments, such as ${example}`, cursor.spanFrom(start));
    return INVALID;
  }
  if (name !== "union" && cursor.take("*")) {
    cursor.expect(">");
    return { kind: "wildcardType", name };
  }
  const types = parseListUntil(cursor, ">", (): TypeArgument => {
    if (name !== "tuple" || !cursor.atKind("name") || cursor.following !== ":") return { type: parseType(cursor) };
    const element = cursor.takeName();
    cursor.next();
    return { name: element, type: parseType(cursor) };
  });
  if ((arity && types.length !== arity) || (name === "iosrc" && types[0].type.kind !== "namedType")) {
    const wanted = name === "iosrc" ? "one kind of source" : arity === 1 ? "one type" : "two types";
    cursor.report(`\`${name}\` takes ${wanted}, as in ${example}`, cursor.spanFrom(start));
    return INVALID;
  }
  return { kind: "genericType", name, arguments: types };
}

function parseLabels(cursor: Cursor, keyword: "enum" | "bitset"): TypeForm {
  const { start } = cursor.token;
  const errors = cursor.problems.length;
  const labels = parseBraced(cursor, (): NumberedLabel | undefined => {
    const name = cursor.name("a label's name");
    const value = cursor.take("=") ? parseInteger(cursor, "the label's number") : undefined;
    return name && { name, value, span: cursor.spanFrom(name.span.start) };
  });
  if (labels.length === 0 && cursor.problems.length === errors) {
    cursor.report(`this ${keyword} needs at least one label`, cursor.spanFrom(start));
  }
  return { kind: `${keyword}Type`, labels };
}

function parseException(cursor: Cursor): TypeForm {
  const argument = cursor.take("<") ? parseType(cursor) : undefined;
  if (argument) cursor.expect(">");
  return { kind: "exceptionType", argument, parent: cursor.take(":") ? parseType(cursor) : undefined };
}

export function parseField(cursor: Cursor): Field | undefined {
  const type = parseType(cursor);
  if (cursor.at(":")) cursor.fail("a field's type comes before its name, as in `addr source`");
  const name = cursor.name("a field's name");
  return name && { type, name, attributes: parseAttributes(cursor), span: cursor.spanFrom(type.span.start) };
}

function parseOverlayField(cursor: Cursor): OverlayField | undefined {
  const name = cursor.name("a field's name");
  cursor.expect(":", "and the field's type");
  const type = parseType(cursor);
  let start: OverlayField["start"] | undefined;
  if (cursor.take("at")) start = { at: parseInteger(cursor, "an offset in bytes") };
  else if (!cursor.take("after")) cursor.expected("`at OFFSET` or `after FIELD`");
  else {
    const after = cursor.name("a field's name");
    start = after && { after };
  }
  if (cursor.expect("unpack", "with a format")) cursor.expect("with");
  const format = parseExpression(cursor);
  const complete = cursor.failed || cursor.at(",") || cursor.at("}") || cursor.following === ":";
  const argument = complete ? undefined : parseExpression(cursor);
  return name && start && { name, type, start, format, argument, span: cursor.spanFrom(name.span.start) };
}

export function parseParameters(cursor: Cursor): Parameter[] {
  return parseParenthesised(cursor, (): Parameter | undefined => {
    const { start } = cursor.token;
    const isConst = cursor.take("const");
    const type = parseType(cursor);
    if (cursor.at(":")) cursor.fail("a parameter's type comes before its name, as in `addr source`");
    if (cursor.at(",") || cursor.at(")"))
      cursor.fail("a parameter has a type and a name, as in `addr source`; for none, write `()`");
    const name = cursor.name("a parameter's name");
    const defaultValue = cursor.take("=") ? parseExpression(cursor) : undefined;
    return name && { isConst, type, name, defaultValue, span: cursor.spanFrom(start) };
  });
}

export function parseConvention(cursor: Cursor): Convention | undefined {
  if (!cursor.atKind("text")) return undefined;
  const token = cursor.next();
  const convention = CONVENTIONS.find((name) => `"${name}"` === token.text);
  if (!convention && !token.problem) {
    cursor.report(`unknown calling convention ${quote(token.text)}; use "HILTI", "C-HILTI" or "C"`, token);
  }
  return convention;
}
