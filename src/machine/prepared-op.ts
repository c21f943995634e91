/** Ops as the interpreter wants them: all of one shape, with everything looked up that can be. */
import { type Behaviour, behaviourAt, type Instruction } from "../instructions/record/instruction.ts";
import type { Application, Expression, Op, Place } from "../program/lowered.ts";
import { type LinkedModule, Routine } from "../program/program.ts";
import type { Pending } from "../runtime/environment.ts";
import type { Value } from "../runtime/value.ts";
import { applicationOf, type Evaluator, evaluatorOf, listEvaluatorOf } from "./evaluator.ts";
import { Operator, operatorOf } from "./operators.ts";

export const enum Code {
  Move,
  Apply1,
  Apply2,
  Apply3,
  Evaluate,
  Jump,
  Branch,
  /** Goes where its evaluator says. */
  Choose,
  /** A call of a known routine, whose arguments are variables and constants. */
  Enter,
  Call,
  Return,
}

/** A local's slot, `CONSTANT`, or for a global `CONSTANT - 1 - index`. As a target, `CONSTANT` means none. */
export type Address = number;
export const CONSTANT: Address = -1;

const NONE: readonly never[] = [];
const NOTHING = (): undefined => undefined;
const NO_ARGUMENTS = (): Value[] => [];

export class PreparedOp {
  code = Code.Evaluate;
  /** A shortcut for an application whose target is a local. */
  operator = Operator.None;
  /** The fuel it takes. The interpreter raises that of a stop beyond any fuel there is. */
  cost = 0;
  target = CONSTANT;
  a = CONSTANT;
  b = CONSTANT;
  c = CONSTANT;
  constantA: Value | undefined = undefined;
  constantB: Value | undefined = undefined;
  constantC: Value | undefined = undefined;
  /** A bit for each operand that must not be null. */
  nonNull = 0;
  next = 0;
  otherwise = 0;
  stopsHook = false;
  behaviour: Behaviour = NOTHING;
  signature: Pick<Instruction, "name" | "operands"> = { name: "", operands: [] };
  evaluate: Evaluator<Value | Pending | undefined> = NOTHING;
  args: Evaluator<Value[]> = NO_ARGUMENTS;
  routine: Routine | null = null;
  argumentAddresses: readonly Address[] = NONE;
  argumentConstants: readonly (Value | undefined)[] = NONE;
}

export function prepare(op: Op, module: LinkedModule): PreparedOp {
  const prepared = new PreparedOp();
  prepared.cost = op.silent ? 0 : 1;
  switch (op.kind) {
    case "evaluate":
      prepared.target = addressOf(op.target, module);
      if (op.value.kind === "apply") prepareApplication(prepared, op.value, module);
      else if (isDirect(op.value)) {
        prepared.code = Code.Move;
        [prepared.a, prepared.constantA] = operandOf(op.value, module);
      } else prepared.evaluate = evaluatorOf(op.value, module);
      break;
    case "jump":
      prepared.code = Code.Jump;
      prepared.next = op.to;
      break;
    case "branch":
      if (op.condition.kind !== "local") {
        prepareChoice(prepared, [{ condition: op.condition, to: op.ifTrue }], op.ifFalse, module);
        break;
      }
      prepared.code = Code.Branch;
      prepared.a = op.condition.slot;
      prepared.next = op.ifTrue;
      prepared.otherwise = op.ifFalse;
      break;
    case "switch":
      prepareChoice(prepared, op.cases, op.otherwise, module);
      break;
    case "call":
      prepared.target = addressOf(op.target, module);
      prepareCall(prepared, op.callee, op.args, module);
      break;
    case "return":
      prepared.code = Code.Return;
      prepared.stopsHook = op.stopsHook;
      if (op.value) prepareValue(prepared, op.value, module);
  }
  return prepared;
}

function prepareCall(
  prepared: PreparedOp,
  callee: Expression,
  args: readonly Expression[],
  module: LinkedModule,
): void {
  prepareValue(prepared, callee, module);
  if (prepared.constantA instanceof Routine && args.every(isDirect)) {
    const operands = args.map((argument) => operandOf(argument, module));
    prepared.code = Code.Enter;
    prepared.routine = prepared.constantA;
    prepared.argumentAddresses = operands.map(([address]) => address);
    prepared.argumentConstants = operands.map(([, constant]) => constant);
  } else {
    prepared.code = Code.Call;
    prepared.args = listEvaluatorOf(args, module);
  }
}

/** The value is operand `a`, or where that is undefined, what the evaluator gives. */
function prepareValue(prepared: PreparedOp, value: Expression, module: LinkedModule): void {
  if (isDirect(value)) [prepared.a, prepared.constantA] = operandOf(value, module);
  else prepared.evaluate = evaluatorOf(value, module);
}

function prepareApplication(prepared: PreparedOp, application: Application, module: LinkedModule): void {
  const { instruction, site, operands } = application;
  const code = [undefined, Code.Apply1, Code.Apply2, Code.Apply3].at(instruction.operands.length);
  if (code === undefined || !operands.every(isDirect)) {
    prepared.evaluate = applicationOf(application, module);
    return;
  }
  prepared.code = code;
  prepared.behaviour = behaviourAt(instruction, site);
  prepared.signature = instruction;
  prepared.nonNull = instruction.operands.reduce(
    (bits, { nonNull }, index) => (nonNull ? bits | (1 << index) : bits),
    0,
  );
  [prepared.a, prepared.constantA] = operandOf(operands.at(0), module);
  [prepared.b, prepared.constantB] = operandOf(operands.at(1), module);
  [prepared.c, prepared.constantC] = operandOf(operands.at(2), module);
  if (prepared.target >= 0) prepared.operator = operatorOf(application);
  if (code === Code.Apply1) prepared.constantB = 1;
}

function prepareChoice(
  prepared: PreparedOp,
  cases: readonly { condition: Expression; to: number }[],
  otherwise: number,
  module: LinkedModule,
): void {
  const tests = cases.map(({ condition }) => evaluatorOf(condition, module));
  prepared.code = Code.Choose;
  prepared.evaluate = (locals, machine) => {
    for (let index = 0; index < tests.length; index++) if (tests[index](locals, machine)) return cases[index].to;
    return otherwise;
  };
}

function isDirect(expression: Expression | undefined): boolean {
  return expression?.kind !== "apply" && expression?.kind !== "tuple";
}

function operandOf(expression: Expression | undefined, module: LinkedModule): [Address, Value | undefined] {
  switch (expression?.kind) {
    case "constant":
      return [CONSTANT, expression.value];
    case "function":
      return [CONSTANT, module.functions[expression.index]];
    case "local":
    case "global":
      return [addressOf(expression, module), undefined];
    default:
      return [CONSTANT, undefined];
  }
}

function addressOf(place: Place | undefined, module: LinkedModule): Address {
  if (!place) return CONSTANT;
  return place.kind === "local" ? place.slot : CONSTANT - 1 - module.globals[place.index];
}
