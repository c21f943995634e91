/** Resolves all of a module's code: initialisers, function bodies and the instructions at module level. */
import { overloadsOf } from "../../instructions/table.ts";
import type { Span } from "../../syntax/source.ts";
import type * as tree from "../../syntax/tree.ts";
import { iteratedType } from "../../types/categories.ts";
import { invalidType, iteratorType, refType } from "../../types/constructors.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis/analysis.ts";
import {
  type Checked,
  type CheckedHandler,
  type CheckedInstruction,
  type CheckedOf,
  type CheckedStatement,
  isInvalid,
  variable,
} from "../analysis/checked.ts";
import type { LocalSymbol, Scope } from "../analysis/symbols.ts";
import { describe, quoted } from "../analysis/wording.ts";
import { resolveAs, resolveExpression } from "./expressions.ts";
import { condition, resolveInstruction } from "./instructions.ts";
import { chooseOverload } from "./overloads.ts";
import { ITERABLE, resolveType, resolveValueType } from "./types.ts";

type Code = readonly (tree.Item | tree.Statement)[];

export function resolveBodies(analysis: Analysis): void {
  resolveRoutine(analysis.scope, analysis.module.items);
  for (const item of analysis.module.items) {
    if (item.kind === "function" && item.body) resolveRoutine(analysis.scopeOf(item), item.body.statements);
  }
  analysis.advanceTo("bodies");
}

function resolveRoutine(scope: Scope, code: Code): void {
  typeLocals(scope, code);
  scope.routine.body = resolveCode(scope, code);
}

/** Comes first, because a local may be used above its declaration. */
function typeLocals(scope: Scope, code: Code): void {
  const { analysis } = scope;
  for (const statement of code) {
    const symbol = analysis.declared.get(statement);
    if (statement.kind === "variable" && symbol?.kind === "local")
      symbol.type = resolveValueType(scope, statement.type, "a variable");
    const owners =
      statement.kind === "try" ? [statement, ...statement.handlers] : statement.kind === "for" ? [statement] : [];
    for (const { body } of owners) typeLocals(analysis.scopeOf(body), body.statements);
  }
}

function resolveCode(scope: Scope, code: Code): CheckedStatement[] {
  return code.flatMap((statement) => resolveStatement(scope, statement) ?? []);
}

function resolveBody({ analysis }: Scope, body: tree.Body): CheckedStatement[] {
  return resolveCode(analysis.scopeOf(body), body.statements);
}

function resolveStatement(scope: Scope, statement: Code[number]): CheckedStatement | undefined {
  const symbol = scope.analysis.declared.get(statement);
  switch (statement.kind) {
    case "instruction":
    case "assignment":
      return resolveInstruction(scope, statement);
    case "label":
      return symbol?.kind === "label" ? { kind: "label", symbol } : undefined;
    case "variable":
      if (statement.initialiser && (symbol?.kind === "local" || symbol?.kind === "global")) {
        symbol.initialiser = resolveAs(
          scope,
          statement.initialiser,
          symbol.type,
          `the initial value of \`${symbol.name}\``,
        );
      }
      return undefined;
    case "try": {
      const body = resolveBody(scope, statement.body);
      const handlers = statement.handlers.map((handler) => resolveHandler(scope, handler));
      return { kind: "try", span: statement.span, body, handlers };
    }
    case "for":
      return symbol?.kind === "local" ? resolveLoop(scope, statement, symbol) : undefined;
    default:
      return undefined;
  }
}

function resolveHandler(scope: Scope, handler: tree.Handler): CheckedHandler {
  const symbol = scope.analysis.declared.get(handler);
  let caught: CheckedHandler["caught"];
  if (handler.caught && symbol?.kind === "local") {
    const type = resolveType(scope, handler.caught.type);
    if (type.kind === "ref" && type.to.kind === "exception") {
      symbol.type = type;
      caught = { type: type.to, variable: symbol };
    } else if (type.kind !== "invalid") {
      const advice = type.kind === "exception" ? `; write ${quoted(refType(type))}` : "";
      scope.analysis.error(
        handler.caught.type.span,
        `\`catch\` takes a reference to an exception, but this is ${quoted(type)}${advice}`,
      );
    }
  }
  return { span: handler.span, caught, body: resolveBody(scope, handler.body) };
}

function resolveLoop(scope: Scope, loop: tree.For, element: LocalSymbol): CheckedStatement | undefined {
  const { span } = loop;
  const sequence = resolveExpression(scope, loop.sequence);
  const container = sequence.kind !== "type" && sequence.type.kind === "ref" ? sequence.type.to : invalidType;
  element.type = iteratedType(container) ?? invalidType;
  const body = resolveBody(scope, loop.body);
  const labels = scope.analysis.scopeOf(loop.body).loop;
  if (element.type === invalidType || !labels) {
    if (!isInvalid(sequence))
      scope.analysis.error(sequence.span, `\`for\` cannot run over ${describe(sequence)}, ${ITERABLE}`);
    return undefined;
  }

  const step = (target: CheckedOf<"variable">, mnemonic: string, operand: Checked): CheckedInstruction[] => {
    const use = chooseOverload(scope, overloadsOf(mnemonic), { operands: [operand], target, span: sequence.span });
    return use ? [{ kind: "instruction", span, target, use }] : [];
  };
  const held = sequence.kind === "variable" ? sequence : temporary(scope, "sequence", sequence.type, span);
  const [position, end] = ["position", "end"].map((name) => temporary(scope, name, iteratorType(container), span));
  return {
    kind: "for",
    span,
    setup: [
      ...(held === sequence ? [] : step(held, "assign", sequence)),
      ...step(position, "begin", held),
      ...step(end, "end", held),
    ],
    finished: condition(scope, "equal", [position, end]),
    fetch: step(variable(element, span), "deref", position),
    body,
    advance: step(position, "incr", position),
    labels,
  };
}

function temporary({ routine }: Scope, name: string, type: Type, span: Span): CheckedOf<"variable"> {
  const symbol: LocalSymbol = { kind: "local", role: "temporary", name: `<${name}>`, type };
  routine.variables.push(symbol);
  return variable(symbol, span);
}
