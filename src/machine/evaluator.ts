/** Turns a lowered expression into a function. The interpreter uses these for all but the commonest ops. */
import type { Application, Expression } from "../program/lowered.ts";
import type { LinkedModule } from "../program/program.ts";
import { behaviourAt, type Instruction } from "../instructions/record/instruction.ts";
import type { Pending } from "../runtime/environment.ts";
import { raise } from "../runtime/exception.ts";
import type { Value } from "../runtime/value.ts";
import { withArticle } from "../types/spelling.ts";
import type { Machine } from "./machine.ts";

export type Evaluator<Result = Value> = (locals: Value[], machine: Machine) => Result;

export function raiseNullOperand({ name, operands }: Pick<Instruction, "name" | "operands">, index: number): never {
  const { spelling } = operands[index];
  const advice = spelling.startsWith("ref<")
    ? "; a reference starts as null, so first give it an object with `new`"
    : "";
  raise("NullReference", `${name} needs ${withArticle(spelling)}, and operand ${index + 1} is null${advice}`);
}

export function raiseNullCallee(): never {
  raise("NullReference", "the function variable holds no function");
}

export function evaluatorOf(expression: Expression, module: LinkedModule): Evaluator {
  switch (expression.kind) {
    case "local": {
      const { slot } = expression;
      return (locals) => locals[slot];
    }
    case "global": {
      const index = module.globals[expression.index];
      return (_locals, machine) => machine.thread.globals[index];
    }
    case "constant":
    case "function": {
      const value = expression.kind === "constant" ? expression.value : module.functions[expression.index];
      return () => value;
    }
    case "tuple":
      return listEvaluatorOf(expression.elements, module);
    case "apply": {
      const apply = applicationOf(expression, module);
      return (locals, machine) => {
        const result = apply(locals, machine);
        if (typeof result === "symbol") throw new Error(`${expression.instruction.id} suspended inside an expression`);
        return result ?? null;
      };
    }
  }
}

export function listEvaluatorOf(expressions: readonly Expression[], module: LinkedModule): Evaluator<Value[]> {
  const parts = expressions.map((expression) => evaluatorOf(expression, module));
  const [first, second] = parts;
  if (parts.length === 1) return (locals, machine) => [first(locals, machine)];
  if (parts.length === 2) return (locals, machine) => [first(locals, machine), second(locals, machine)];
  return (locals, machine) => parts.map((part) => part(locals, machine));
}

export function applicationOf(
  { instruction, site, operands }: Application,
  module: LinkedModule,
): Evaluator<Value | Pending | undefined> {
  const behaviour = behaviourAt(instruction, site);
  const parts = instruction.operands.map(({ nonNull }, index): Evaluator<Value | undefined> => {
    const operand = operands.at(index);
    if (!operand) return () => undefined;
    const evaluate = evaluatorOf(operand, module);
    return nonNull ? (locals, machine) => evaluate(locals, machine) ?? raiseNullOperand(instruction, index) : evaluate;
  });
  const [a, b, c] = parts;
  switch (parts.length) {
    case 1:
      return (locals, machine) => behaviour(a(locals, machine), machine);
    case 2:
      return (locals, machine) => behaviour(a(locals, machine), b(locals, machine), machine);
    case 3:
      return (locals, machine) => behaviour(a(locals, machine), b(locals, machine), c(locals, machine), machine);
    default:
      return (locals, machine) => behaviour(...parts.map((part) => part(locals, machine)), machine);
  }
}
