/** The types that have members or a parent: enums, bitsets, structs, unions, exceptions and scopes. */
import type * as tree from "../../syntax/tree.ts";
import { define, invalidType } from "../../types/constructors.ts";
import { sameType } from "../../types/equality.ts";
import { LIBRARY_EXCEPTIONS, rootException } from "../../types/library-exceptions.ts";
import { memberNamed } from "../../types/members.ts";
import type { Field, NumberedLabel, StructType, Type, UnionType } from "../../types/type.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { attributeValue } from "../analysis/attributes.ts";
import { reportMisspelt } from "../analysis/suggestions.ts";
import { memberSymbol, type Scope } from "../analysis/symbols.ts";
import { quoted } from "../analysis/wording.ts";
import { resolveDefault } from "./expressions.ts";
import { reject, resolveType, resolveValueType } from "./types.ts";

type Written<K extends tree.TypeForm["kind"]> = tree.TypeExpression & { readonly kind: K };

/** Records where members are defined, and rejects a name that is there twice. */
export function defineMembers(
  analysis: Analysis,
  owner: Type,
  members: readonly (Field | NumberedLabel)[],
  written: readonly { name: tree.Name }[],
): void {
  const seen = new Set<string>();
  written.forEach(({ name }, index) => {
    analysis.refer(name, memberSymbol(members[index], owner, analysis.definitionOf(name)), true);
    const noun = "type" in members[index] ? "field" : "label";
    if (seen.has(name.text)) analysis.error(name.span, `this ${owner.kind} already has a ${noun} \`${name.text}\``);
    seen.add(name.text);
  });
}

export function labelledType(scope: Scope, written: Written<"enumType" | "bitsetType">, name?: string): Type {
  const kind = written.kind === "enumType" ? "enum" : "bitset";
  const largest = kind === "enum" ? Number.MAX_SAFE_INTEGER : 63;
  let highest = kind === "enum" ? 0 : -1;
  const labels = written.labels.map((label): NumberedLabel => {
    const value = label.value === undefined || label.value < 0n ? highest + 1 : Number(label.value);
    highest = Math.max(highest, value);
    if (value > largest)
      reject(
        scope,
        label,
        `\`${label.name.text}\` is number ${label.value ?? value}, but ${kind} labels end at ${largest}`,
      );
    if (kind === "enum" && label.name.text === "Undef")
      reject(scope, label, "every enum has the label `Undef` already");
    return { name: label.name.text, value: Math.min(value, largest) };
  });
  const type = define({ kind, name, labels });
  defineMembers(scope.analysis, type, labels, written.labels);
  return type;
}

/** A declared struct or union exists before its fields do, so that they can refer back to it. */
export function openRecord(
  scope: Scope,
  kind: "struct" | "union",
  written: readonly tree.Field[],
  name?: string,
): { type: StructType | UnionType; close: () => void } {
  const fields: Field[] = [];
  const type = define({ kind, name, fields });
  const close = (): void => {
    for (const declaration of written) {
      const field = { name: declaration.name.text, type: resolveValueType(scope, declaration.type, "a field") };
      const initial = attributeValue(declaration.attributes, "default");
      if (initial && kind === "struct") resolveDefault(scope, field, initial);
      fields.push(field);
    }
    defineMembers(scope.analysis, type, fields, written);
  };
  return { type, close };
}

export function recordType(scope: Scope, kind: "struct" | "union", written: readonly tree.Field[]): Type {
  const { type, close } = openRecord(scope, kind, written);
  close();
  return type;
}

export function exceptionType(scope: Scope, written: Written<"exceptionType">, name?: string): Type {
  const argument = written.argument && resolveValueType(scope, written.argument, "an exception's argument");
  const builtIn = boundException(scope, written);
  if (builtIn) return define({ ...builtIn, argument });
  if (!written.parent)
    return name || argument ? define({ kind: "exception", name, argument, parent: rootException }) : rootException;

  const parent = resolveType(scope, written.parent);
  if (parent.kind === "invalid") return invalidType;
  if (parent.kind !== "exception")
    return reject(scope, written, `an exception's parent must be an exception type, but is ${quoted(parent)}`);
  if (parent.argument && !(argument && sameType(argument, parent.argument))) {
    reject(
      scope,
      written,
      `an exception must have the argument type of its parent, and ${quoted(parent)} has ${quoted(parent.argument)}`,
    );
  } else if (argument && !parent.argument) {
    reject(scope, written, `this exception cannot have an argument, because its parent ${quoted(parent)} has none`);
  }
  return define({ kind: "exception", name, argument, parent });
}

/** `&libhilti="hlt_exception_value_error"` makes the type stand for `Hilti::ValueError`. */
function boundException(scope: Scope, written: Written<"exceptionType">): typeof rootException | undefined {
  const symbol = attributeValue(written.attributes, "libhilti");
  if (symbol?.kind !== "text") return undefined;
  const wanted = symbol.value
    .replace(/^hlt_exception_|_/g, "")
    .replace("unspecified", "exception")
    .toLowerCase();
  const [, builtIn] = [...LIBRARY_EXCEPTIONS].find(([name]) => name.toLowerCase() === wanted) ?? [];
  if (!builtIn) reject(scope, symbol, `no built-in exception has the symbol ${symbol.spelling}`);
  return builtIn;
}

export function scopeType(scope: Scope, written: Written<"scopeType">, name?: string): Type {
  const { analysis } = scope;
  const context = analysis.threadContext;
  if (!context)
    return reject(scope, written, "a scope names fields of the thread context, but this module declares no `context`");
  analysis.whenDeclared(() => {
    for (const fieldName of written.fields) {
      const field = memberNamed(context.fields, fieldName.text);
      if (field) analysis.refer(fieldName, memberSymbol(field, context));
      else
        reportMisspelt(analysis, fieldName, `the context has no field \`${fieldName.text}\``, () =>
          context.fields.map((other) => other.name),
        );
    }
  });
  return define({ kind: "scope", name, fields: written.fields.map(({ text }) => text), context });
}
