/** The checks that need types, and all warnings about code. */
import type * as tree from "../../syntax/tree.ts";
import { sameLayout, sameType } from "../../types/equality.ts";
import { isPlaceholder } from "../../types/open-types.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { FunctionSymbol } from "../analysis/symbols.ts";
import { quoted } from "../analysis/wording.ts";
import { libraryRecord } from "../scopes/built-in-modules.ts";
import { lookUpImported } from "../scopes/lookup.ts";
import { explainHabits } from "../habits/explain.ts";
import { isMain } from "./before-resolving.ts";
import { checkDefaults } from "./defaults.ts";
import { isDeclarationOf } from "./library-declarations.ts";
import { canReachEnd } from "./reachability.ts";
import { checkTypes } from "./types.ts";
import { checkUse } from "./uses.ts";

export function validateAfterResolving(analysis: Analysis): void {
  if (!analysis.reached("bodies") || analysis.reached("validated")) return;
  checkTypes(analysis);
  checkDefaults(analysis);
  checkExports(analysis);
  checkRedeclaredTypes(analysis);
  for (const use of analysis.uses) checkUse(analysis, use);

  const functions = analysis.module.items.filter((item) => item.kind === "function");
  for (const declaration of functions) checkHeader(analysis, declaration);
  // Faulty instructions are missing from the bodies, and one of them may be the return.
  if (!analysis.hasErrors()) for (const declaration of functions) checkEnd(analysis, declaration);
  explainHabits(analysis);
  analysis.advanceTo("validated");
}

function checkHeader(analysis: Analysis, declaration: tree.FunctionDeclaration): void {
  const { type, qualifiedName } = analysis.scopeOf(declaration).routine;
  const { role, name, result } = declaration;
  if (role === "init" && type.result.kind !== "void" && type.result.kind !== "invalid") {
    analysis.error(result.span, "an `init` function must be `void`, since nothing could receive its result");
  }
  if (isPlaceholder(type.result) && (declaration.body || role === "hook")) {
    analysis.error(result.span, `only a function that the host supplies can return ${quoted(type.result)}`);
  }
  const symbol = analysis.declared.get(declaration);
  const record = symbol?.kind === "function" ? libraryRecord(symbol) : undefined;
  if (record && !isDeclarationOf(record, type))
    analysis.error(name.span, `\`${record.name}\` is built in, with another signature; use \`import Hilti\``);
  if (role !== "hook") return;
  for (const first of [symbol, lookUpImported(analysis, qualifiedName)]) {
    if (first?.kind !== "function" || sameType(first.type, type)) continue;
    const where =
      first.home === analysis ? `on line ${analysis.lineOf(first.declaration.span)}` : `in module ${first.home.name}`;
    analysis.error(
      name.span,
      `all bodies of a hook have one signature, but this is ${quoted(type)} and \`${name.text}\` ${where} is ${quoted(first.type)}`,
    );
  }
}

function checkEnd(analysis: Analysis, declaration: tree.FunctionDeclaration): void {
  const { type, body } = analysis.scopeOf(declaration).routine;
  if (!declaration.body || type.isHook || type.result.kind === "void" || !canReachEnd(body)) return;
  const { end } = declaration.body.span;
  analysis.warn(
    { start: end - 1, end },
    `\`${declaration.name.text}\` can reach its end without \`return.result\`, and then returns the default ${quoted(type.result)}`,
  );
}

/** As in the original, the error is on the function's header, where it is also put right. */
function checkExports(analysis: Analysis): void {
  const reported = new Set<FunctionSymbol>();
  for (const { symbol, span } of analysis.references) {
    if (symbol.kind !== "function" || symbol.home === analysis || !symbol.declaration.body) continue;
    const { home, name } = symbol;
    if (home.exports.has(name) || (isMain(home) && name === "run") || reported.has(symbol)) continue;
    reported.add(symbol);
    const user = `${analysis.file.path}:${analysis.lineOf(span)}`;
    const message = `\`${name}\` is used at ${user}, but is not exported; add \`export ${name}\``;
    const { start } = symbol.declaration.span;
    const fix = { title: `Add export ${name}`, edits: [{ span: { start, end: start }, text: `export ${name}\n\n` }] };
    analysis.report({ severity: "error", message, file: home.file, span: symbol.declaration.name.span, fixes: [fix] });
  }
}

/** `type Mod::T = ...` stands in for the type of that name in an imported module, so values pass between the two. */
function checkRedeclaredTypes(analysis: Analysis): void {
  for (const own of analysis.scope.symbols.values()) {
    const original = own.kind === "type" && own.name.includes("::") ? lookUpImported(analysis, own.name) : undefined;
    if (!own.definition || !own.type || !original?.type) continue;
    if (sameType(own.type, original.type) && !sameLayout(own.type, original.type))
      analysis.error(own.definition.span, `\`${own.name}\` has fields of other types in the module that defines it`);
  }
}
