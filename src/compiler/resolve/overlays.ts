import type * as tree from "../../syntax/tree.ts";
import { define } from "../../types/constructors.ts";
import { Packed } from "../../types/library-enums.ts";
import type { Kind, OverlayField, Type } from "../../types/type.ts";
import { constantValue, isInvalid } from "../analysis/checked.ts";
import { reportMisspelt } from "../analysis/suggestions.ts";
import { memberSymbol, type Scope } from "../analysis/symbols.ts";
import { quoted } from "../analysis/wording.ts";
import { defineMembers } from "./declared-types.ts";
import { resolveAs, resolveExpression } from "./expressions.ts";
import { reject, resolveType } from "./types.ts";

const UNPACKABLE: readonly Kind[] = ["int", "bool", "double", "addr", "port", "bytes", "invalid"];

export function overlayType(scope: Scope, written: readonly tree.OverlayField[], name?: string): Type {
  const { analysis } = scope;
  const fields: OverlayField[] = [];
  const type = define({ kind: "overlay", name, fields });
  analysis.whenDeclared(() => {
    for (const field of written) fields.push(resolveField(scope, field));
    defineMembers(analysis, type, fields, written);

    const earlier = new Map<string, OverlayField>();
    written.forEach(({ start }, index) => {
      if ("after" in start) {
        const before = earlier.get(start.after.text);
        if (before) analysis.refer(start.after, memberSymbol(before, type));
        else
          reportMisspelt(analysis, start.after, `no field \`${start.after.text}\` comes before this one`, () =>
            earlier.keys(),
          );
      }
      earlier.set(fields[index].name, fields[index]);
    });
  });
  return type;
}

function resolveField(scope: Scope, field: tree.OverlayField): OverlayField {
  const type = resolveType(scope, field.type);
  if (!UNPACKABLE.includes(type.kind)) {
    reject(
      scope,
      field.type,
      `an overlay's field is an int, bool, double, addr, port or bytes, but this is ${quoted(type)}`,
    );
  }
  if ("at" in field.start && field.start.at < 0n) reject(scope, field, "a field's offset cannot be negative");

  const format = resolveAs(scope, field.format, Packed.type, "a field's format");
  const number = constantValue(format);
  if (number === undefined && !isInvalid(format)) reject(scope, format, "a field's format must be a constant");
  return {
    name: field.name.text,
    type,
    start: "at" in field.start ? Number(field.start.at) : field.start.after.text,
    format: Number(number),
    argument: field.argument && resolveArgument(scope, field.argument),
  };
}

function resolveArgument(scope: Scope, written: tree.Expression): OverlayField["argument"] {
  const argument = resolveExpression(scope, written);
  if (argument.kind === "bytes") return argument.value;
  const parts = argument.kind === "tuple" && argument.elements.length === 2 ? argument.elements : [argument];
  const numbers = parts.flatMap((part) =>
    part.kind === "constant" && ["int", "enum"].includes(part.type.kind) ? Number(part.value) : [],
  );
  if (numbers.length === parts.length) return numbers.length === 2 ? [numbers[0], numbers[1]] : numbers[0];
  if (!isInvalid(argument))
    reject(scope, written, "a format's argument is a constant: a number, a format, a bit range or bytes");
  return undefined;
}
