/** Gives every module-level name its type. */
import type * as tree from "../../syntax/tree.ts";
import { define, int64Type, invalidType } from "../../types/constructors.ts";
import type { ScopeType } from "../../types/type.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { attributeValue } from "../analysis/attributes.ts";
import { constantValue, isInvalid } from "../analysis/checked.ts";
import type { ConstantSymbol, Scope } from "../analysis/symbols.ts";
import { describe } from "../analysis/wording.ts";
import { lookUp } from "../scopes/lookup.ts";
import { resolveAs, resolveExpression } from "./expressions.ts";
import { resolveTypeDeclarations } from "./type-declarations.ts";
import { resolveSignature, resolveValueType } from "./types.ts";

/** Each step is taken for the module and all that it imports before the next begins, so their order does not matter. */
export function resolveDeclarations(root: Analysis): void {
  const modules = root.withImports((imported) => imported.reached("declarations"));
  resolveTypeDeclarations(modules);
  for (const analysis of modules) for (const item of analysis.module.items) resolveItem(analysis, item);
  for (const analysis of modules) analysis.advanceTo("declarations");
  for (const analysis of modules) for (const work of analysis.postponed.splice(0)) work();
}

function resolveItem(analysis: Analysis, item: tree.Item): void {
  const symbol = analysis.declared.get(item);
  if (item.kind === "function") resolveHeader(analysis, item);
  else if (symbol?.kind === "global")
    symbol.type = resolveValueType(analysis.scope, symbol.declaration.type, "a variable");
  else if (symbol?.kind === "constant") resolveConstant(symbol);
  else if (item.kind === "export" && item.subject.kind === "namedType") {
    const exported = lookUp(analysis.scope, item.subject.name.text);
    if (exported) analysis.refer(item.subject.name, exported);
  }
}

function resolveConstant(symbol: ConstantSymbol): void {
  const { declaration, home } = symbol;
  symbol.type = resolveValueType(home.scope, declaration.type, "a constant");
  const offender = firstName(declaration.value);
  const value = offender ? undefined : resolveAs(home.scope, declaration.value, symbol.type, `\`${symbol.name}\``);
  if (value && (isInvalid(value) || constantValue(value) !== undefined)) {
    symbol.value = value;
  } else {
    const cause = offender ? "not a name" : "not an object on the heap";
    home.error(
      (offender ?? declaration.value).span,
      `a constant's value must be a literal, ${cause}; use a \`global\``,
    );
  }
  if (!symbol.value || isInvalid(symbol.value)) symbol.type = invalidType;
}

function firstName(expression: tree.Expression): tree.Expression | undefined {
  if (expression.kind === "tuple") return expression.elements.map(firstName).find((part) => part !== undefined);
  if (expression.kind === "union") return expression.value && firstName(expression.value);
  return expression.kind === "name" ? expression : undefined;
}

function resolveHeader(analysis: Analysis, declaration: tree.FunctionDeclaration): void {
  const { routine } = analysis.scopeOf(declaration);
  const isHook = declaration.role === "hook";
  const type = define({
    ...resolveSignature(analysis.scope, declaration, isHook),
    scope: threadScope(analysis.scope, declaration),
  });
  routine.type = type;
  type.parameters.forEach((parameter, index) => (routine.variables[index].type = parameter.type));

  const symbol = analysis.declared.get(declaration);
  if (symbol?.kind === "function" && symbol.declaration === declaration) symbol.type = type;
  if (isHook) {
    analysis.whenDeclared(() => {
      const [priority, group] = ["priority", "group"].map((name) => numberAttribute(analysis.scope, declaration, name));
      routine.hook = { priority, group };
    });
  }
}

function threadScope(scope: Scope, { attributes }: tree.FunctionDeclaration): ScopeType | undefined {
  const written = attributeValue(attributes, "scope");
  const named = written && resolveExpression(scope, written);
  if (!named || isInvalid(named)) return undefined;
  if (named.kind === "type" && named.type.kind === "scope") return named.type;
  scope.analysis.error(named.span, `\`&scope\` must name a \`scope\` type, but this is ${describe(named)}`);
  return undefined;
}

function numberAttribute(scope: Scope, { attributes }: tree.FunctionDeclaration, name: string): bigint {
  const written = attributeValue(attributes, name);
  const number = written && resolveAs(scope, written, int64Type, `\`&${name}\``);
  if (!number || isInvalid(number)) return 0n;
  const value = constantValue(number);
  if (typeof value === "number" || typeof value === "bigint") return BigInt(value);
  scope.analysis.error(number.span, `\`&${name}\` must be a constant`);
  return 0n;
}
