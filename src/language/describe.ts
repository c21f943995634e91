/** Symbols and types in the words of a program. */
import type { Analysis } from "../compiler/analysis/analysis.ts";
import type { AnySymbol, FunctionSymbol, TypeSymbol } from "../compiler/analysis/symbols.ts";
import { printExpression, printFields, printParameters, printType } from "../syntax/print-terms.ts";
import type * as tree from "../syntax/tree.ts";
import { spellType } from "../types/spelling.ts";
import type { Type } from "../types/type.ts";

/** As the module would write it, which is without its own name in front. */
export function typeText(type: Type, { name }: Analysis): string {
  return type.kind === "invalid"
    ? "?"
    : spellType(type).replace(/(?<![\w:])(\w+)::/g, (all, module) => (module === name ? "" : all));
}

export function headOf({ role, result }: tree.FunctionDeclaration, name: string): string {
  return `${role === "function" ? "" : `${role} `}${printType(result)} ${name}`;
}

export function nameIn(reader: Analysis, symbol: Pick<FunctionSymbol, "home" | "name" | "qualifiedName">): string {
  return symbol.home === reader && "definition" in symbol ? symbol.name : symbol.qualifiedName;
}

const LOCAL_ROLES = {
  parameter: "(parameter)",
  local: "local",
  caught: "(caught)",
  loop: "(loop)",
  temporary: "(temporary)",
};

/** The symbol's declaration, as seen from the module `reader`. */
export function declarationText(symbol: AnySymbol, reader: Analysis): string {
  switch (symbol.kind) {
    case "local":
      return `${LOCAL_ROLES[symbol.role]} ${symbol.isConst ? "const " : ""}${typeText(symbol.type, reader)} ${symbol.name}`;
    case "global":
      return `global ${typeText(symbol.type, reader)} ${nameIn(reader, symbol)}`;
    case "constant":
      return `const ${printType(symbol.declaration.type)} ${nameIn(reader, symbol)} = ${printExpression(symbol.declaration.value)}`;
    case "function":
      return headOf(symbol.declaration, nameIn(reader, symbol)) + printParameters(symbol.declaration.parameters);
    case "type":
      if (symbol.declaration?.kind === "context") return `context ${printFields(symbol.declaration.fields, true)}`;
      return `type ${nameIn(reader, symbol)} = ${definitionText(symbol)}`;
    case "field":
      return `(field) ${typeText(symbol.type, reader)} ${symbol.name}`;
    case "enumerator": {
      const { type, name } = symbol;
      const labels = type.kind === "enum" || type.kind === "bitset" ? type.labels : [];
      const number = labels.find((label) => label.name === name)?.value;
      return `${typeText(type, reader)}::${name} = ${type.kind === "bitset" ? "bit " : ""}${number}`;
    }
    case "label":
      return `${symbol.name}:`;
    case "module":
      return `module ${symbol.name}`;
  }
}

function definitionText({ declaration, type }: TypeSymbol): string {
  if (declaration?.kind === "typeDeclaration") return printType(declaration.type, true);
  if (type?.kind === "enum" || type?.kind === "bitset") {
    return `${type.kind} { ${type.labels.map(({ name }) => name).join(", ")} }`;
  }
  if (type?.kind !== "exception") return "?";
  return spellType({ ...type, name: undefined }) + (type.parent ? ` : ${spellType(type.parent)}` : "");
}

/** What the author wrote about a symbol: the comment lines right above it, or else the comment behind it. */
export function commentOn(symbol: AnySymbol): string | undefined {
  if (!symbol.definition || (symbol.kind === "local" && symbol.role !== "local")) return undefined;
  const { file, span } = symbol.definition;
  const { line } = file.positionAt(span.start);
  // Members that stand on the line of their type would all get its comment.
  const isMember = symbol.kind === "field" || symbol.kind === "enumerator";
  if (isMember && file.lineText(line).includes("{")) return undefined;

  const above: string[] = [];
  for (let next = line - 1; next > 0 && /^\s*#/.test(file.lineText(next)); next--) {
    above.push(file.lineText(next).replace(/^\s*#+ ?/, ""));
  }
  const behind = /^(?:[^"#/]|"(?:[^"\\]|\\.)*")*#+ ?(.*)/.exec(file.lineText(line))?.[1];
  return above.reverse().join("\n").trim() || behind;
}
