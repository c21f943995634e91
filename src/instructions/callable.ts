import { Callable } from "../runtime/callable.ts";
import { checkObjectType } from "../runtime/conversion.ts";
import { define } from "../types/constructors.ts";
import { converts } from "../types/conversions.ts";
import { typesMatch } from "../types/equality.ts";
import { admits, isOpen, isPlaceholder, signatureOf } from "../types/open-types.ts";
import { quoted } from "../types/spelling.ts";
import { type CallableType, expectKind, referent, type Type } from "../types/type.ts";
import { calleeResult, calleeType } from "./calls.ts";
import { lines, SAY } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { argumentsOf, callee, optional, typeName } from "./record/operand.ts";
import { newObject, refToAny } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const SPELLING = "callable<R, P...>";
const NO_ARGUMENTS = Object.freeze([]);

function unboundSignature(site: Site): CallableType {
  return signatureOf(calleeType(site, 1), site.operands[2].elements?.length);
}

/** The type that the object has: the one written, with the function's own types in place of its holes. */
function closedType(site: Site): CallableType {
  const [written, own] = [expectKind(site.operands[0].type, "callable"), unboundSignature(site)];
  if (!isOpen(written)) return written;
  const close = (part: Type, actual: Type): Type =>
    isOpen(part) && actual.kind !== "any" && typesMatch(part, actual) ? actual : part;
  return define({
    kind: "callable",
    result: close(written.result, own.result),
    parameters: written.parameters.map((parameter, index) => close(parameter, own.parameters[index])),
  });
}

function checkBinding(site: Site): Objection | undefined {
  const [{ type: wanted }, , { elements: bound = [] }] = site.operands;
  const made = unboundSignature(site);
  const { result, parameters } = expectKind(wanted, "callable");
  // A native function is told which result is wanted of it, and any other result is coerced, as in a call.
  const resultFits = isPlaceholder(made.result) ? typesMatch(made.result, result) : converts(made.result, result);
  if (resultFits && parameters.length === made.parameters.length) {
    const closed = closedType(site).parameters;
    const fits = (own: Type, index: number): boolean =>
      typesMatch(own, parameters[index]) && admits(own, closed[index]);
    if (made.parameters.every(fits)) return undefined;
  }
  const binding = `${bound.length} of its ${calleeType(site, 1).parameters.length} parameters bound`;
  return {
    message: `with ${binding}, the function makes ${quoted(made)}, not ${quoted(wanted)}`,
    operand: 1,
  };
}

/** Where the callable's type has holes: the signature that this call relies on. */
function assumedSignature({ operands: [{ type }, args], target }: Site): CallableType | undefined {
  if (!isOpen(type)) return undefined;
  const { result } = expectKind(referent(type), "callable");
  const parameters = args?.type.kind === "tuple" ? args.type.elements : [];
  return { kind: "callable", result: target && isPlaceholder(result) ? target : result, parameters };
}

export const callableInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "callable",
    doc: "Binds the leading arguments of a function or hook. The parameters that remain are the callable's.",
    operands: [typeName(SPELLING, (type) => type.kind === "callable"), callee("either"), argumentsOf(1, "leading")],
    result: newObject<Callable>(SPELLING),
    check: checkBinding,
    bind: (site) => {
      const type = closedType(site);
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
    raises: ["TypeError"],
    suspends: true,
    operands: [refToAny<Callable>("callable", SPELLING), optional(argumentsOf(0))],
    result: calleeResult,
    bind: (site) => {
      const assumed = assumedSignature(site);
      return (callable, args = NO_ARGUMENTS, machine) => {
        if (assumed) checkObjectType(callable.type, assumed);
        return machine.call(callable.callee, callable.argumentsWith(args));
      };
    },
    inline: {
      code: ({ operands: [callable, args], site, call }) =>
        assumedSignature(site)
          ? undefined
          : call(
              `${callable}.callee`,
              args === "undefined" ? `${callable}.bound` : `${callable}.argumentsWith(${args})`,
            ),
    },
  }),
];
