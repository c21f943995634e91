/** The instructions that `time` and `interval` have in common. */
import { fromSeconds, nanosecondCount, SECOND } from "../runtime/nanoseconds.ts";
import { type Nanoseconds, toInt } from "../runtime/value.ts";
import { equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { infix, type Relation } from "./record/inline.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { bool, double, int64, interval, time } from "./record/signature.ts";

const FAMILIES = {
  time: {
    operand: time,
    subject: "a time, counted from the start of 1970",
    less: "earlier",
    more: "later",
    printed: "1970-01-01T00:00:02.500000000Z",
  },
  interval: { operand: interval, subject: "an interval", less: "shorter", more: "longer", printed: "2.500000s" },
};

export function nanosecondInstructions(kind: keyof typeof FAMILIES): Instruction[] {
  const { operand, subject, less, more, printed } = FAMILIES[kind];

  const comparison = (
    name: string,
    words: string,
    outcome: string,
    operator: Relation,
    run: (a: Nanoseconds, b: Nanoseconds) => boolean,
  ): Instruction =>
    instruction({
      name: `${kind}.${name}`,
      doc: `True if the first ${kind} is ${words} the second.`,
      example: resultExample("bool", `${kind}.${name} ${kind}(1.5) ${kind}(4.0)`, outcome),
      operands: [operand, operand],
      result: bool,
      run,
      inline: infix(operator),
    });

  return [
    ...equalAndUnequal({
      overload: kind,
      doc: `True if two ${kind}s are the same to the nanosecond.`,
      operands: [operand, operand],
    }),
    comparison("eq", "the same as", "False", "===", (a, b) => a === b),
    comparison("lt", `${less} than`, "True", "<", (a, b) => a < b),
    comparison("leq", `no ${more} than`, "True", "<=", (a, b) => a <= b),
    comparison("gt", `${more} than`, "False", ">", (a, b) => a > b),
    comparison("geq", `no ${less} than`, "False", ">=", (a, b) => a >= b),
    instruction({
      name: `${kind}.nsecs`,
      doc: `The nanoseconds of ${subject}.`,
      example: resultExample("int<64>", `${kind}.nsecs ${kind}(2.5)`, "2500000000"),
      operands: [operand],
      result: int64,
      run: toInt,
    }),
    instruction({
      name: `${kind}.as_int`,
      doc: `The whole seconds of ${subject}. The fraction is dropped.`,
      example: resultExample("int<64>", `${kind}.as_int ${kind}(2.5)`, "2"),
      operands: [operand],
      result: int64,
      run: (value) => Number(nanosecondCount(value, kind) / SECOND),
    }),
    instruction({
      name: `${kind}.as_double`,
      doc: `The seconds of ${subject}, with their fraction.`,
      example: resultExample("double", `${kind}.as_double ${kind}(2.5)`, "2.500000"),
      operands: [operand],
      result: double,
      run: (value) => Number(nanosecondCount(value, kind)) / 1e9,
    }),
    instruction({
      name: `${kind}.from_double`,
      doc: `Turns seconds into ${subject}. What is finer than a nanosecond is dropped.`,
      example: resultExample(kind, `${kind}.from_double 2.5`, printed),
      operands: [double],
      result: operand,
      run: fromSeconds,
    }),
  ];
}
