/** What `transformAST` makes of the tree: numbered operations, with slots in place of names. */
import type { Expression, LoweredFunction, LoweredModule, Op } from "../../program/lowered.ts";
import type { Value } from "../../runtime/value.ts";
import type { SourceFile } from "../../syntax/source.ts";
import { spellType } from "../../types/spelling.ts";
import { type Branch, lineSpan } from "./branch.ts";

export function flatCode(module: LoweredModule, file: SourceFile): Branch[] {
  return module.functions.map((routine) => {
    const { name, line, locals, code, handlers } = routine;
    const slots = locals.map((local, slot) => ({
      kind: `slot ${slot}`,
      text: local.name,
      note: spellType(local.type),
    }));
    const ops = code.map((op, index) => ({
      kind: String(index),
      text: opText(op, (expression) => expressionText(expression, routine, module)),
      note: op.silent ? "not a step" : undefined,
      span: lineSpan(file, op.line),
    }));
    const guards = handlers.map(({ from, to, type, entry }) => ({
      kind: "handler",
      text: `${type ? spellType(type) : "anything"} from ${from} to ${to - 1} → ${entry}`,
    }));
    const frame = slots.length > 0 ? [{ kind: "frame", children: slots, folded: true }] : [];
    return { kind: "function", text: name, span: lineSpan(file, line), children: [...frame, ...ops, ...guards] };
  });
}

function opText(op: Op, spell: (expression: Expression) => string): string {
  const target = "target" in op && op.target ? `${spell(op.target)} = ` : "";
  switch (op.kind) {
    case "evaluate":
      return target + spell(op.value);
    case "jump":
      return `jump → ${op.to}`;
    case "branch":
      return `if ${spell(op.condition)} → ${op.ifTrue}, else → ${op.ifFalse}`;
    case "switch":
      return [...op.cases.map(({ condition, to }) => `if ${spell(condition)} → ${to}`), `else → ${op.otherwise}`].join(
        ", ",
      );
    case "call":
      return `${target}call ${spell(op.callee)}(${op.args.map(spell).join(", ")})`;
    case "return":
      return `${op.stopsHook ? "stop the hook" : "return"}${op.value ? ` ${spell(op.value)}` : ""}`;
  }
}

function expressionText(expression: Expression, routine: LoweredFunction, module: LoweredModule): string {
  const list = (parts: readonly (Expression | undefined)[]): string =>
    `(${parts.flatMap((part) => (part ? expressionText(part, routine, module) : [])).join(", ")})`;
  switch (expression.kind) {
    case "local":
      return routine.locals[expression.slot].name;
    case "global":
      return module.globalReferences[expression.index].name;
    case "function":
      return module.functionReferences[expression.index].name;
    case "constant":
      return constantText(expression.value);
    case "tuple":
      return list(expression.elements);
    case "apply":
      return expression.instruction.id + list(expression.operands);
  }
}

/** Flat code has no types on its constants, so they show as the machine holds them: an address is a number. */
function constantText(value: Value): string {
  if (Array.isArray(value)) return `(${value.map(constantText).join(", ")})`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
