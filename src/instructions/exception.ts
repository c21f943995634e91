import { HiltiException } from "../runtime/exception.ts";
import type { Value } from "../runtime/value.ts";
import { anyType } from "../types/constructors.ts";
import { quoted } from "../types/spelling.ts";
import { expectKind, isKind } from "../types/type.ts";
import { lines, printExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, optional, typeName } from "./record/operand.ts";
import { from, newObject, refToAny } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

/** Where no argument is wanted any matches, so that the check can say so. */
const argument = fitting<Value>(
  "A",
  from(0, (type) => (isKind(type, "exception") && type.argument) || anyType),
);

function checkArgument({ operands }: Site): Objection | undefined {
  const type = expectKind(operands[0].type, "exception");
  if (type.argument) {
    return operands.length > 1
      ? undefined
      : { message: `${quoted(type)} takes an argument of type ${quoted(type.argument)}` };
  }
  return operands.length > 1 ? { message: `${quoted(type)} does not take an argument`, operand: 1 } : undefined;
}

export const exceptionInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "exception",
    doc: "Makes an exception, with an argument if its type has one. If it goes uncaught, the report names this line.",
    introspects: true,
    operands: [typeName("exception", (type) => type.kind === "exception"), optional(argument)],
    result: newObject<HiltiException>("exception"),
    check: checkArgument,
    bind: ({ operands }) => {
      const type = expectKind(operands[0].type, "exception");
      return (_type, value, machine) => {
        const carried = value === undefined ? undefined : { type: operands[1].type, value };
        return new HiltiException(machine.heap, type, carried, machine.location());
      };
    },
  }),
  instruction({
    name: "exception.throw",
    doc: "Raises an exception. It travels up through the callers to the nearest `catch` that takes its type.",
    example: lines(
      "type Malformed = exception<string>",
      "---",
      "local ref<Malformed> problem",
      "try {",
      '    problem = new Malformed "short header"',
      "    exception.throw problem",
      "}",
      "catch (ref<Malformed> caught) {",
      `    ${printExample("caught", "<Main::Malformed>")}`,
      "}",
    ),
    operands: [refToAny<HiltiException>("exception", "exception")],
    suspends: true,
    run: (exception, machine) => machine.throw(exception),
  }),
];
