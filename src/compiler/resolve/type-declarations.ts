/** Gives each `type` declaration its type, in an order in which none is needed before it is known. */
import type * as tree from "../../syntax/tree.ts";
import { invalidType } from "../../types/constructors.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { TypeSymbol } from "../analysis/symbols.ts";
import { lookUp } from "../scopes/lookup.ts";
import { openRecord } from "./declared-types.ts";
import { reject, resolveType } from "./types.ts";

export function resolveTypeDeclarations(modules: readonly Analysis[]): void {
  const symbols = modules.flatMap(({ declared }) => [...declared.values()].filter((symbol) => symbol.kind === "type"));
  const closers = symbols.flatMap((symbol) => openIfRecord(symbol) ?? []);
  for (const symbol of symbols) resolveWithDependencies(symbol);
  for (const close of closers) close();
}

function openIfRecord(symbol: TypeSymbol): (() => void) | undefined {
  const { declaration, home, qualifiedName } = symbol;
  const written = declaration?.kind === "typeDeclaration" ? declaration.type : declaration;
  if (written?.kind !== "context" && written?.kind !== "structType" && written?.kind !== "unionType") return undefined;

  const { type, close } = openRecord(
    home.scope,
    written.kind === "unionType" ? "union" : "struct",
    written.fields,
    qualifiedName,
  );
  symbol.type = type;
  if (written.kind !== "context") home.writtenTypes.set(written, type);
  else if (type.kind === "struct") home.threadContext ??= type;
  return close;
}

/** A depth-first search with a stack of its own, since a chain of aliases may be as long as the file. */
function resolveWithDependencies(root: TypeSymbol): void {
  const stack: { symbol: TypeSymbol; declaration: tree.TypeDeclaration; names: Iterator<tree.Name> }[] = [];
  const entered = new Set<TypeSymbol>();
  const enter = (symbol: TypeSymbol): void => {
    const { declaration, home } = symbol;
    if (symbol.type || declaration?.kind !== "typeDeclaration") return;
    if (entered.has(symbol)) {
      const problem =
        declaration.type.kind === "exceptionType"
          ? "inherits from itself or holds itself"
          : "is defined by itself; a type can only refer to itself through a `ref` to a struct";
      symbol.type = reject(home.scope, declaration.name, `\`${symbol.name}\` ${problem}`);
    } else {
      entered.add(symbol);
      stack.push({ symbol, declaration, names: namesIn(declaration.type) });
    }
  };

  enter(root);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { symbol, declaration, names } = top;
    const next = names.next();
    if (next.done) {
      const type = resolveType(symbol.home.scope, declaration.type, { name: symbol.qualifiedName });
      symbol.type = symbol.type === invalidType ? invalidType : type;
      stack.pop();
    } else {
      const needed = lookUp(symbol.home.scope, next.value.text);
      if (needed?.kind === "type") enter(needed);
    }
  }
}

function* namesIn(written: tree.TypeExpression): Generator<tree.Name> {
  if (written.kind === "namedType") yield written.name;
  for (const part of writtenParts(written)) yield* namesIn(part);
}

function writtenParts(written: tree.TypeExpression): tree.TypeExpression[] {
  switch (written.kind) {
    case "genericType":
      return written.arguments.map(({ type }) => type);
    case "structType":
    case "unionType":
      return written.fields.map(({ type }) => type);
    case "exceptionType":
      return [written.argument, written.parent].filter((part) => part !== undefined);
    case "functionType":
      return [written.result, ...written.parameters.map(({ type }) => type)];
    default:
      return [];
  }
}
