import { Callable } from "../runtime/callable.ts";
import { sameType } from "../types/equality.ts";
import { quoted } from "../types/spelling.ts";
import { type CallableType, expectKind } from "../types/type.ts";
import { calleeResult, calleeType } from "./calls.ts";
import { lines, SAY } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { argumentsOf, callee, optional, typeName } from "./record/operand.ts";
import { newObject, refToAny } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const SPELLING = "callable<R, P...>";
const NO_ARGUMENTS = Object.freeze([]);

function checkBinding(site: Site): Objection | undefined {
  const [{ type: wanted }, , { elements: bound = [] }] = site.operands;
  const { result, parameters } = calleeType(site, 1);
  const unbound = parameters.slice(bound.length).map(({ type }) => type);
  const made: CallableType = { kind: "callable", result, parameters: unbound };
  if (sameType(made, wanted)) return undefined;
  const binding = `${bound.length} of its ${parameters.length} parameters bound`;
  return {
    message: `with ${binding}, the function makes ${quoted(made)}, not ${quoted(wanted)}`,
    operand: 1,
  };
}

export const callableInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "callable",
    doc: "Binds the leading arguments of a function or hook. The parameters that remain are the callable's.",
    operands: [typeName(SPELLING, (type) => type.kind === "callable"), callee("either"), argumentsOf(1, "leading")],
    result: newObject<Callable>(SPELLING),
    check: checkBinding,
    bind: ({ operands }) => {
      const type = expectKind(operands[0].type, "callable");
      return (_type, target, bound, { heap }) => new Callable(heap, type, target, bound);
    },
  }),
  instruction({
    name: "call",
    overload: "callable",
    doc: "Calls a callable, with its bound arguments and then these. A bound hook that no body stops gives its type's default.",
    example: lines(
      SAY,
      "local ref<callable<void>> greet",
      'greet = new callable<void> say ("hello")',
      "call greet    # expect: hello",
    ),
    suspends: true,
    operands: [refToAny<Callable>("callable", SPELLING), optional(argumentsOf(0))],
    result: calleeResult,
    run: (callable, args = NO_ARGUMENTS, machine) => machine.call(callable.callee, callable.argumentsWith(args)),
    inline: {
      code: ({ operands: [callable, args], call }) =>
        call(`${callable}.callee`, args === "undefined" ? `${callable}.bound` : `${callable}.argumentsWith(${args})`),
    },
  }),
];
