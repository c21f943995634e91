/** Explains why a value does not fit a type, and what would help. */
import type { QuickFix } from "../../syntax/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import { elementTypes } from "../../types/conversions.ts";
import { sameType, typesMatch } from "../../types/equality.ts";
import { spellType } from "../../types/spelling.ts";
import { referent, type Type } from "../../types/type.ts";
import { type Checked, findNonValue } from "../analysis/checked.ts";
import { count, describe, quoted } from "../analysis/wording.ts";
import { coerce } from "./coercion.ts";

export interface Complaint {
  readonly span: Span;
  readonly message: string;
  readonly fixes?: readonly QuickFix[];
}

/** `subject` names the place that wants the type, as in "operand 2 of `map.insert`". */
export function misfit(value: Checked, wanted: Type, subject: string): Complaint {
  const { span, type } = value;
  const parts = elementTypes(wanted);
  if (wanted.kind === "any")
    return { span, message: `${subject} must be a value, but is ${describe(findNonValue(value) ?? value)}` };
  if (value.kind === "tuple" && parts) {
    const { elements } = value;
    if (parts.length !== elements.length) {
      const needed = count(parts.length, wanted.kind === "tuple" ? "element" : "field");
      return {
        span,
        message: `${subject} must be ${quoted(wanted)}, which has ${needed}, but this tuple has ${count(elements.length, "element")}`,
      };
    }
    const index = elements.findIndex((element, i) => !coerce(element, parts[i]));
    const struct = referent(wanted);
    const part = struct.kind === "struct" ? `the field \`${struct.fields[index].name}\`` : `element ${index + 1}`;
    return misfit(elements[index], parts[index], `${part} of ${struct.kind === "struct" ? quoted(struct) : subject}`);
  }
  if (value.kind === "union" && value.active && type.kind === "union" && wanted.kind === "union") {
    const { name } = type.fields[value.active.field];
    const named = name === "" ? undefined : wanted.fields.find((field) => field.name === name);
    if (named) return misfit(value.active.value, named.type, `the field \`${name}\``);
    const held = value.active.value.type;
    const alike = wanted.fields.filter((field) => sameType(field.type, held)).length;
    const fields = name ? `no field \`${name}\`` : `${count(alike, "field")} of type ${quoted(held)}`;
    return {
      span,
      message: `${quoted(wanted)} has ${fields}${!name && alike > 1 ? "; name the one that you mean" : ""}`,
    };
  }
  if (value.kind === "constant" && type.kind === "int" && wanted.kind === "int") {
    return {
      span,
      message: `${subject} must be ${quoted(wanted)}, but ${value.value} does not fit in ${wanted.width} bits`,
    };
  }
  const hint = value.kind === "type" ? typeAdvice(type, wanted) : (valueAdvice(value, wanted) ?? advice(type, wanted));
  return { span, message: `${subject} must be ${quoted(wanted)}, but is ${describe(value)}${hint ? `; ${hint}` : ""}` };
}

function typeAdvice(named: Type, wanted: Type): string | undefined {
  return wanted.kind === "ref" && sameType(named, wanted.to)
    ? `make an object with \`new ${spellType(named)}\``
    : undefined;
}

function valueAdvice(value: Checked, wanted: Type): string | undefined {
  if (wanted.kind === "ref" && typesMatch(value.type, wanted)) return "what is inside must have the very same type";
  if (value.kind === "function" && wanted.kind === "function") return `its type is ${quoted(value.type)}`;
  if (wanted.kind === "wildcard" && wanted.of === "tuple") return "even a single value goes in parentheses";
  if (value.kind === "bytes" && wanted.kind === "string") return "write the literal without its `b`";
  if (value.kind !== "constant") return undefined;
  if (value.type.kind === "string" && referent(wanted).kind === "bytes") return 'write bytes as `b"..."`';
  if (!["int", "double"].includes(value.type.kind)) return undefined;
  if (wanted.kind === "time" || wanted.kind === "interval") return `write \`${wanted.kind}(${value.value})\``;
  return wanted.kind === "port" && value.type.kind === "int"
    ? `write \`${value.value}/tcp\` or \`${value.value}/udp\``
    : undefined;
}

const CONVERTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "int double": "int.as_sdouble",
    "int time": "int.as_time",
    "int interval": "int.as_interval",
    "int enum": "enum.from_int",
    "enum int": "enum.to_int",
    "double int": "double.as_sint",
    "double time": "double.as_time",
    "double interval": "double.as_interval",
    "time int": "time.as_int",
    "time double": "time.as_double",
    "interval int": "interval.as_int",
    "interval double": "interval.as_double",
    "string bytes": "string.encode",
    "bytes string": "string.decode",
  }),
);

/** The instruction that does what no coercion will. */
export function advice(from: Type, to: Type): string | undefined {
  if (from.kind === "int" && to.kind === "int") {
    return from.width > to.width ? "use `int.trunc` to narrow it" : "use `int.sext` or `int.zext` to widen it";
  }
  const converter = CONVERTERS.get([from, to].map((type) => (type.kind === "ref" ? type.to : type).kind).join(" "));
  return converter && `convert it with \`${converter}\``;
}
