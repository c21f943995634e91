/** Types and values as source text. */
import type {
  Attribute,
  Convention,
  Expression,
  Field,
  NumberedLabel,
  OverlayField,
  Parameter,
  TypeExpression,
} from "./tree.ts";

export const INDENT = "    ";

/** Stands where the parser reported an error. It does not parse, so a broken tree never prints as a sound program. */
const INVALID = "?";

/** With `spread`, the fields of a struct, union or overlay get a line each. */
export function printType(type: TypeExpression, spread = false): string {
  return printForm(type, spread) + printAttributes(type.attributes);
}

function printForm(type: TypeExpression, spread: boolean): string {
  switch (type.kind) {
    case "namedType":
      return type.name.text;
    case "simpleType":
      return type.name;
    case "intType":
      return `int<${type.width}>`;
    case "genericType": {
      const types = type.arguments.map(({ name, type }) => (name ? `${name.text}: ` : "") + printType(type));
      return `${type.name}<${types.join(", ")}>`;
    }
    case "wildcardType":
      return `${type.name}<*>`;
    case "enumType":
      return `enum ${braced(type.labels.map(printLabel), false)}`;
    case "bitsetType":
      return `bitset ${braced(type.labels.map(printLabel), false)}`;
    case "structType":
      return `struct ${printFields(type.fields, spread)}`;
    case "unionType":
      return `union ${printFields(type.fields, spread)}`;
    case "exceptionType": {
      const argument = type.argument ? `<${printType(type.argument)}>` : "";
      return `exception${argument}${type.parent ? ` : ${printType(type.parent)}` : ""}`;
    }
    case "scopeType": {
      const names = type.fields.map(({ text }) => text);
      return `scope ${braced(names, false)}`;
    }
    case "overlayType":
      return `overlay ${braced(type.fields.map(printOverlayField), spread)}`;
    case "functionType": {
      const result = (type.constResult ? "const " : "") + printType(type.result);
      return `${printConvention(type.convention)}function${printParameters(type.parameters)} -> ${result}`;
    }
    case "invalidType":
      return INVALID;
  }
}

function braced(members: readonly string[], spread: boolean): string {
  if (members.length === 0) return "{}";
  return spread ? `{\n${INDENT}${members.join(`,\n${INDENT}`)}\n}` : `{ ${members.join(", ")} }`;
}

export function printFields(fields: readonly Field[], spread: boolean): string {
  const members = fields.map(
    ({ type, name, attributes }) => `${printType(type)} ${name.text}${printAttributes(attributes)}`,
  );
  return braced(members, spread);
}

function printLabel({ name, value }: NumberedLabel): string {
  return value === undefined ? name.text : `${name.text} = ${value}`;
}

function printOverlayField({ name, type, start, format, argument }: OverlayField): string {
  const place = "at" in start ? `at ${start.at}` : `after ${start.after.text}`;
  const operands = (argument ? [format, argument] : [format]).map(printExpression).join(" ");
  return `${name.text}: ${printType(type)} ${place} unpack with ${operands}`;
}

export function printConvention(convention: Convention | undefined): string {
  return convention ? `"${convention}" ` : "";
}

export function printParameters(parameters: readonly Parameter[]): string {
  const printed = parameters.map(
    ({ isConst, type, name, defaultValue }) =>
      `${isConst ? "const " : ""}${printType(type)} ${name.text}${printInitialiser(defaultValue)}`,
  );
  return `(${printed.join(", ")})`;
}

export function printInitialiser(value: Expression | undefined): string {
  return value ? ` = ${printExpression(value)}` : "";
}

/** Each with a blank in front. */
export function printAttributes(attributes: readonly Attribute[]): string {
  return attributes.map(({ name, value }) => ` &${name.text}${value ? `=${printExpression(value)}` : ""}`).join("");
}

export function printExpression(expression: Expression): string {
  if ("spelling" in expression) return expression.spelling;
  switch (expression.kind) {
    case "name":
    case "labelReference":
      return expression.name.text;
    case "unset":
      return "*";
    case "tuple":
      return printTuple(expression.elements);
    case "regexp":
      return expression.patterns.map(({ text }) => `/${text}/`).join(" | ") + printAttributes(expression.attributes);
    case "sequence":
      return printType(expression.type) + printTuple(expression.elements);
    case "map": {
      const entries = expression.entries.map(({ key, value }) => `${printExpression(key)}: ${printExpression(value)}`);
      return `${printType(expression.type)}(${entries.join(", ")})${printAttributes(expression.attributes)}`;
    }
    case "callable":
      return `${printType(expression.type)}(${printExpression(expression.callee)}, ${printTuple(expression.bound)})`;
    case "union": {
      const { type, field, value, attributes } = expression;
      const content = (field ? `${field.text}: ` : "") + (value ? printExpression(value) : "");
      return `union${type ? `<${printType(type)}>` : ""}(${content})${printAttributes(attributes)}`;
    }
    case "typeOperand":
      return printType(expression.type);
    case "defaultValue":
      return `${printType(expression.type)}()`;
    case "invalid":
      return INVALID;
  }
}

function printTuple(elements: readonly Expression[]): string {
  return `(${elements.map(printExpression).join(", ")})`;
}
