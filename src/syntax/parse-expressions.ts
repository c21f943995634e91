import { closest, distance } from "fastest-levenshtein";
import type { Cursor } from "./cursor.ts";
import { bytesValue, textValue } from "./escapes.ts";
import { addressValue, integerValue, nanosecondsOf, networkValue, portNumber, type Malformed } from "./literals.ts";
import { parseListUntil, parseParenthesised } from "./parse-lists.ts";
import { atTypeForm, parseType } from "./parse-types.ts";
import { ATTRIBUTE_NAMES, quote, replacement, type Problem, type Token } from "./token.ts";
import type { Attribute, Expression, ExpressionForm, MapEntry, Name, TypeExpression } from "./tree.ts";

const INVALID: ExpressionForm = { kind: "invalid" };

export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const { start } = cursor.token;
    const form = cursor.failed ? INVALID : parseForm(cursor);
    return { ...form, span: cursor.spanFrom(start) };
  });
}

function parseForm(cursor: Cursor): ExpressionForm {
  const { kind, text } = cursor.token;
  if (atTypeForm(cursor)) return parseConstructor(cursor);
  if (cursor.at("(")) return { kind: "tuple", elements: parseParenthesised(cursor, parseElement) };
  switch (kind) {
    case "name":
    case "qualified":
      return { kind: "name", name: cursor.takeName() };
    case "label":
      return { kind: "labelReference", name: cursor.takeName() };
    case "pattern":
      return parseRegexp(cursor);
    case "address":
      return parseAddress(cursor);
    case "dotted":
      cursor.fail(`${quote(text)} is no value: instructions do not nest, and fields are read with \`struct.get\``);
      return INVALID;
  }
  const literal = literalOf(cursor, cursor.token);
  if (literal) cursor.next();
  else cursor.expected("a value");
  return literal ?? INVALID;
}

/** The literals of one token. */
function literalOf(cursor: Cursor, token: Token): ExpressionForm | undefined {
  const spelling = token.text;
  const report = ({ message, span, fixes }: Problem): void => cursor.report(message, span, fixes);
  switch (token.kind) {
    case "integer": {
      const value = checked(cursor, token, integerValue(spelling));
      return value === undefined ? INVALID : { kind: "integer", spelling, value };
    }
    case "real":
      return { kind: "real", spelling, value: Number(spelling) };
    case "text":
      return { kind: "text", spelling, value: textValue(token, report) };
    case "bytes":
      return { kind: "bytes", spelling, value: bytesValue(token, report) };
    case "port": {
      const [digits, name] = spelling.split("/");
      const protocol = name === "tcp" || name === "udp" ? name : "icmp";
      return { kind: "port", spelling, number: portNumber(digits), protocol };
    }
  }
  if (spelling === "True" || spelling === "False") return { kind: "bool", spelling, value: spelling === "True" };
  return spelling === "Null" ? { kind: "null", spelling } : undefined;
}

function checked(cursor: Cursor, token: Token, value: bigint | Malformed): bigint | undefined {
  if (typeof value === "bigint") return value;
  cursor.report(value.error, token);
  return undefined;
}

export function parseInteger(cursor: Cursor, what: string): bigint {
  if (!cursor.atKind("integer")) {
    cursor.expected(what);
    return 0n;
  }
  const token = cursor.next();
  return checked(cursor, token, integerValue(token.text)) ?? 0n;
}

function parseAddress(cursor: Cursor): ExpressionForm {
  const token = cursor.next();
  const value = checked(cursor, token, addressValue(token.text));
  if (!cursor.take("/")) return value === undefined ? INVALID : { kind: "address", spelling: token.text, value };
  const length = parseInteger(cursor, "the network's length");
  if (value === undefined) return INVALID;
  const network = networkValue(value, !token.text.includes(":"), length);
  if (!("error" in network)) return { kind: "network", spelling: `${token.text}/${length}`, ...network };
  cursor.report(network.error, cursor.spanFrom(token.start));
  return INVALID;
}

function parseElement(cursor: Cursor): Expression {
  const { start } = cursor.token;
  return cursor.take("*") ? { kind: "unset", span: cursor.spanFrom(start) } : parseExpression(cursor);
}

function parseRegexp(cursor: Cursor): ExpressionForm {
  const patterns: Name[] = [];
  do {
    if (!cursor.atKind("pattern")) cursor.expected("a pattern, such as `/ab+/`");
    else {
      const { text, start, end } = cursor.next();
      patterns.push({ text: text.slice(1, -1), span: { start: start + 1, end: end - 1 } });
    }
  } while (cursor.take("|"));
  return { kind: "regexp", patterns, attributes: parseAttributes(cursor) };
}

/** Everything that starts with a type's keyword. */
function parseConstructor(cursor: Cursor): ExpressionForm {
  const keyword = cursor.token.text;
  if (keyword === "union" && cursor.following === "(") {
    cursor.next();
    cursor.next();
    return cursor.take(")") ? { kind: "union", attributes: [] } : parseUnionValue(cursor, undefined);
  }
  const type = parseType(cursor);
  if (!cursor.take("(")) return type.kind === "invalidType" ? INVALID : { kind: "typeOperand", type };
  if (type.kind === "genericType") {
    if (keyword === "list" || keyword === "set" || keyword === "vector") {
      return { kind: "sequence", type, elements: parseListUntil(cursor, ")", parseExpression) };
    }
    if (keyword === "map") {
      return {
        kind: "map",
        type,
        entries: parseListUntil(cursor, ")", parseEntry),
        attributes: parseAttributes(cursor),
      };
    }
  }
  if (cursor.take(")")) return { kind: "defaultValue", type };
  if (keyword === "time" || keyword === "interval") return parseSeconds(cursor, keyword);
  if (type.kind === "genericType" && keyword === "callable") return parseCallable(cursor, type);
  if (type.kind === "genericType" && keyword === "union" && type.arguments.length === 1) {
    return parseUnionValue(cursor, type.arguments[0].type);
  }
  if (type.kind === "invalidType")
    parseListUntil(cursor, ")", keyword === "map" ? () => void parseEntry(cursor) : parseExpression);
  else cursor.expected("`)`: this type takes no arguments, and `()` gives its default value");
  return INVALID;
}

function parseSeconds(cursor: Cursor, kind: "time" | "interval"): ExpressionForm {
  if (!cursor.atKind("integer", "real")) {
    cursor.expected(`a number of seconds, as in \`${kind}(2.5)\``);
    return INVALID;
  }
  const token = cursor.next();
  cursor.expect(")");
  const nanoseconds = checked(cursor, token, nanosecondsOf(token.text));
  return nanoseconds === undefined ? INVALID : { kind, spelling: `${kind}(${token.text})`, nanoseconds };
}

function parseEntry(cursor: Cursor): MapEntry {
  const key = parseExpression(cursor);
  cursor.expect(":", "between a key and its value");
  return { key, value: parseExpression(cursor) };
}

function parseCallable(cursor: Cursor, type: TypeExpression): ExpressionForm {
  const callee = parseExpression(cursor);
  cursor.expect(",", "and the bound arguments, as in `(f, ())`");
  const bound = parseParenthesised(cursor, parseExpression);
  cursor.expect(")");
  return { kind: "callable", type, callee, bound };
}

function parseUnionValue(cursor: Cursor, type: TypeExpression | undefined): ExpressionForm {
  const field = cursor.atKind("name") && cursor.following === ":" ? cursor.takeName() : undefined;
  if (field) cursor.next();
  const value = parseExpression(cursor);
  cursor.expect(")");
  return { kind: "union", type, field, value, attributes: parseAttributes(cursor) };
}

export function parseAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.atKind("attribute")) {
    const token = cursor.next();
    const name = { text: token.text.slice(1), span: cursor.spanFrom(token.start) };
    if (!ATTRIBUTE_NAMES.has(name.text)) reportUnknownAttribute(cursor, name);
    const value = cursor.take("=") ? parseExpression(cursor) : undefined;
    attributes.push({ name, value, span: cursor.spanFrom(token.start) });
  }
  return attributes;
}

function reportUnknownAttribute(cursor: Cursor, { text, span }: Name): void {
  const message = `unknown attribute ${quote(`&${text}`)}`;
  const nearest = closest(text.toLowerCase(), [...ATTRIBUTE_NAMES]);
  if (distance(text.toLowerCase(), nearest) > 2) return cursor.report(message, span);
  cursor.report(`${message}; did you mean \`&${nearest}\`?`, span, replacement(`Use &${nearest}`, span, `&${nearest}`));
}
