import type { Field, Parameter, Type } from "./type.ts";

/** A type as a program would write it. A declared type goes by its qualified name. */
export function spellType(type: Type): string {
  if ("name" in type && type.name !== undefined) return type.name;

  switch (type.kind) {
    case "int":
      return `int<${type.width}>`;
    case "ref":
      return generic("ref", [type.to]);
    case "iterator":
      return generic("iterator", [type.over]);
    case "list":
    case "set":
    case "vector":
    case "channel":
      return generic(type.kind, [type.element]);
    case "map":
      return generic("map", [type.key, type.value]);
    case "classifier":
      return generic("classifier", [type.rule, type.value]);
    case "callable":
      return generic("callable", [type.result, ...type.parameters]);
    case "iosrc":
      return `iosrc<Hilti::IOSrc::${type.source}>`;
    case "tuple": {
      const elements = type.elements.map(
        (element, i) => (type.names[i] ? `${type.names[i]}: ` : "") + spellType(element),
      );
      return `tuple<${elements.join(", ")}>`;
    }
    case "enum":
    case "bitset":
      return braced(
        type.kind,
        type.labels.map((label) => `${label.name} = ${label.value}`),
      );
    case "struct":
    case "union":
    case "overlay":
      if (type.fields[0]?.name === "")
        return generic(
          type.kind,
          type.fields.map((field) => field.type),
        );
      return braced(type.kind, type.fields.map(spellField));
    case "scope":
      return braced("scope", type.fields);
    case "exception":
      return type.argument ? generic("exception", [type.argument]) : "exception";
    case "function":
      return `${type.isHook ? "hook" : "function"}(${type.parameters.map(spellParameter).join(", ")}) -> ${spellType(type.result)}`;
    case "wildcard":
      return `${type.of}<*>`;
    case "null":
      return "ref<*>";
    case "unset":
      return "*";
    default:
      return type.kind;
  }
}

/** A type as a message shows it. */
export function quoted(type: Type): string {
  return type.kind === "null" ? "`Null`" : `\`${spellType(type)}\``;
}

/** Puts "a" or "an" in front of a type's spelling, as it is spoken: "an int<64>", "a union". */
export function withArticle(spelling: string): string {
  return `${/^(?:[aeio]|u(?!nion))/i.test(spelling) ? "an" : "a"} ${spelling}`;
}

function generic(name: string, parameters: readonly Type[]): string {
  return `${name}<${parameters.map(spellType).join(", ")}>`;
}

function braced(name: string, members: readonly string[]): string {
  return `${name} { ${members.join(", ")} }`;
}

function spellParameter(parameter: Parameter): string {
  return (parameter.isConst ? "const " : "") + spellField(parameter);
}

function spellField(field: Field): string {
  return `${spellType(field.type)} ${field.name}`;
}
