/** Enters every declared name in its scope. It looks at one module only, and at no types. */
import type { Span } from "../../syntax/source.ts";
import type * as tree from "../../syntax/tree.ts";
import { invalidType } from "../../types/constructors.ts";
import { type Analysis, newRoutine } from "../analysis/analysis.ts";
import {
  type AnySymbol,
  describeKind,
  type FunctionSymbol,
  type LabelSymbol,
  type LocalSymbol,
  type ModuleLevelSymbol,
  type Scope,
} from "../analysis/symbols.ts";
import { HILTI_SOURCE, HILTI_TYPES } from "./built-in-modules.ts";
import { LOOP_END, LOOP_NEXT, withoutOwnQualifier } from "./lookup.ts";

export function buildScopes(analysis: Analysis): void {
  if (analysis.reached("scopes")) return;
  if (analysis.file === HILTI_SOURCE) {
    for (const [name, type] of HILTI_TYPES) {
      analysis.scope.symbols.set(name, { kind: "type", name, qualifiedName: `Hilti::${name}`, home: analysis, type });
    }
  }
  for (const item of analysis.module.items) declareItem(analysis, item);
  analysis.advanceTo("scopes");
}

function declareItem(analysis: Analysis, item: tree.Item): void {
  switch (item.kind) {
    case "import":
      return;
    case "export":
      if (item.subject.kind === "namedType")
        analysis.exports.add(withoutOwnQualifier(analysis, item.subject.name.text));
      return;
    case "variable":
      return enter(item.name, { kind: "global", ...naming(analysis, item.name), declaration: item, type: invalidType });
    case "constant":
      return enter(item.name, {
        kind: "constant",
        ...naming(analysis, item.name),
        declaration: item,
        type: invalidType,
      });
    case "typeDeclaration":
      return enter(item.name, { kind: "type", ...naming(analysis, item.name), declaration: item });
    case "context": {
      const keyword = { text: "Context", span: { start: item.span.start, end: item.span.start + "context".length } };
      return enter(keyword, { kind: "type", ...naming(analysis, keyword), declaration: item });
    }
    case "function":
      return declareFunction(analysis, item);
    default:
      return declareStatement(analysis.scope, item);
  }
}

function naming(
  analysis: Analysis,
  written: tree.Name,
): Pick<FunctionSymbol, "name" | "qualifiedName" | "home" | "definition"> {
  const name = withoutOwnQualifier(analysis, written.text);
  const qualifiedName = name.includes("::") ? name : `${analysis.name}::${name}`;
  return { name, qualifiedName, home: analysis, definition: analysis.definitionOf(written) };
}

function enter(name: tree.Name, symbol: ModuleLevelSymbol): void {
  const { home, declaration } = symbol;
  if (declaration) home.declared.set(declaration, symbol);
  home.refer(name, symbol, true);

  const earlier = home.scope.symbols.get(symbol.name);
  if (!earlier) home.scope.symbols.set(symbol.name, symbol);
  else if (declaration?.kind === "context" && earlier.kind === "type" && earlier.declaration?.kind === "context") {
    home.error(name.span, `a module has only one thread context, and there is one ${whereDefined(home, earlier)}`);
  } else {
    const isForward = earlier.kind === "function" && !earlier.declaration.body && symbol.kind === "function";
    const advice = isForward ? "; `declare` is only for functions of other modules, as order does not matter" : "";
    home.error(
      name.span,
      `\`${name.text}\` is already ${describeKind(earlier)} ${whereDefined(home, earlier)}${advice}`,
    );
  }
}

function whereDefined(analysis: Analysis, { definition }: AnySymbol): string {
  return definition ? `on line ${analysis.lineOf(definition.span)}` : "of the library";
}

function declareFunction(analysis: Analysis, declaration: tree.FunctionDeclaration): void {
  const symbol: FunctionSymbol = {
    kind: "function",
    ...naming(analysis, declaration.name),
    declaration,
    type: invalidType,
  };
  const earlier = analysis.scope.symbols.get(symbol.name);
  if (declaration.role === "hook" && earlier?.kind === "function" && earlier.declaration.role === "hook") {
    analysis.declared.set(declaration, earlier);
    analysis.refer(declaration.name, earlier, true);
  } else {
    enter(declaration.name, symbol);
  }

  const routine = newRoutine(symbol.qualifiedName, declaration);
  const scope = openScope(analysis.scope, "function", declaration.span, { routine });
  analysis.scopes.set(declaration, scope);
  for (const parameter of declaration.parameters) declareLocal(scope, parameter, parameter.name, "parameter");
  for (const statement of declaration.body?.statements ?? []) declareStatement(scope, statement);
}

function openScope(parent: Scope, kind: Scope["kind"], span: Span, own?: Partial<Scope>): Scope {
  const { analysis, routine } = parent;
  const scope: Scope = { kind, span, analysis, routine, parent, children: [], symbols: new Map(), ...own };
  parent.children.push(scope);
  return scope;
}

function declareStatement(scope: Scope, statement: tree.Statement): void {
  switch (statement.kind) {
    case "label":
      return declareLabel(scope, statement);
    case "variable":
      return declareLocal(scope, statement, statement.name, "local");
    case "try":
      declareBody(openScope(scope, "try", statement.body.span), statement.body);
      for (const handler of statement.handlers) {
        const inner = openScope(scope, "catch", handler.span);
        if (handler.caught) declareLocal(inner, handler, handler.caught.name, "caught");
        declareBody(inner, handler.body);
      }
      return;
    case "for": {
      const loop = { end: { kind: "label", name: LOOP_END }, next: { kind: "label", name: LOOP_NEXT } } as const;
      const inner = openScope(scope, "for", statement.body.span, { loop });
      declareLocal(inner, statement, statement.variable, "loop");
      return declareBody(inner, statement.body);
    }
  }
}

function declareBody(scope: Scope, body: tree.Body): void {
  scope.analysis.scopes.set(body, scope);
  for (const statement of body.statements) declareStatement(scope, statement);
}

function declareLabel({ analysis, routine }: Scope, label: tree.Label): void {
  const { text, span } = label.name;
  const symbol: LabelSymbol = { kind: "label", name: text, definition: analysis.definitionOf(label.name) };
  analysis.declared.set(label, symbol);
  analysis.refer(label.name, symbol, true);

  const earlier = routine.labels.get(text);
  if (earlier) analysis.error(span, `the label \`${text}\` is already used ${whereDefined(analysis, earlier)}`);
  else routine.labels.set(text, symbol);
}

function declareLocal(
  scope: Scope,
  node: tree.Variable | tree.Parameter | tree.Handler | tree.For,
  name: tree.Name,
  role: LocalSymbol["role"],
): void {
  const { analysis, routine } = scope;
  const symbol: LocalSymbol = {
    kind: "local",
    role,
    name: name.text,
    isConst: "isConst" in node && node.isConst,
    definition: analysis.definitionOf(name),
    type: invalidType,
  };
  analysis.declared.set(node, symbol);
  analysis.refer(name, symbol, true);
  routine.variables.push(symbol);

  if (role === "parameter" || role === "local") {
    const earlier = routine.locals.get(name.text);
    if (earlier) {
      const taken = `\`${name.text}\` is already ${describeKind(earlier)} ${whereDefined(analysis, earlier)}`;
      return analysis.error(name.span, `${taken}; a name can be declared only once in a function`);
    }
    routine.locals.set(name.text, symbol);
  }
  scope.symbols.set(name.text, symbol);
}
