import { raise } from "../runtime/exception.ts";
import { truncateDouble, wrap } from "../runtime/integers.ts";
import { fromSeconds } from "../runtime/nanoseconds.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { checkDivisor, targetWidth } from "./number-operands.ts";
import { infix, type Inline, type Relation } from "./record/inline.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { anyInt, bool, double, interval, time } from "./record/signature.ts";

const twoDoubles = [double, double] as const;

function divisor(value: number): number {
  return value || raise("DivisionByZero", value === 0 ? "the divisor is 0" : "the divisor is not a number");
}

function dividing(operator: "/" | "%"): Inline {
  return {
    code: ({ operands: [a, b], site, behaviour }) =>
      site.operands[1].constant ? `${a} ${operator} ${b}` : `${b} ? ${a} ${operator} ${b} : ${behaviour()}`,
  };
}

/** C's `pow` gives 1 in two cases where JavaScript's gives NaN. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

function comparison(
  name: string,
  words: string,
  printed: string,
  operator: Relation,
  run: (a: number, b: number) => boolean,
): Instruction {
  return instruction({
    name,
    doc: `True if the first double is ${words} the second. False if either is NaN.`,
    example: resultExample("bool", `${name} 0.25 0.5`, printed),
    operands: twoDoubles,
    result: bool,
    run,
    inline: infix(operator),
  });
}

/** The signed and the unsigned conversion agree on every bit, since both wrap. */
function integerConversion(name: string, reading: string, example: string): Instruction {
  return instruction({
    name,
    doc: `Drops the fraction of a double to give ${reading} integer. What is out of range wraps around; NaN and infinity give 0.`,
    example,
    operands: [double],
    result: anyInt,
    bind: (site) => {
      const width = targetWidth(site);
      return (value) => wrap(truncateDouble(value), width);
    },
  });
}

export const doubleInstructions: Instruction[] = [
  instruction({
    name: "double.add",
    doc: "Adds two doubles.",
    example: resultExample("double", "double.add 1.25 0.5", "1.750000"),
    operands: twoDoubles,
    result: double,
    run: (a, b) => a + b,
    inline: infix("+"),
  }),
  instruction({
    name: "double.sub",
    doc: "Subtracts the second double from the first.",
    example: resultExample("double", "double.sub 1.25 0.5", "0.750000"),
    operands: twoDoubles,
    result: double,
    run: (a, b) => a - b,
    inline: infix("-"),
  }),
  instruction({
    name: "double.mul",
    doc: "Multiplies two doubles.",
    example: resultExample("double", "double.mul 1.25 0.5", "0.625000"),
    operands: twoDoubles,
    result: double,
    run: (a, b) => a * b,
    inline: infix("*"),
  }),
  instruction({
    name: "double.div",
    doc: "Divides the first double by the second, which must be neither zero nor NaN.",
    example: resultExample("double", "double.div 1.25 0.5", "2.500000"),
    raises: ["DivisionByZero"],
    operands: twoDoubles,
    result: double,
    check: checkDivisor,
    run: (a, b) => a / divisor(b),
    inline: dividing("/"),
  }),
  instruction({
    name: "double.mod",
    doc: "The remainder of a division, with the sign of the first operand. The divisor must be neither zero nor NaN.",
    example: resultExample("double", "double.mod -1.25 0.5", "-0.250000"),
    raises: ["DivisionByZero"],
    operands: twoDoubles,
    result: double,
    check: checkDivisor,
    run: (a, b) => a % divisor(b),
    inline: dividing("%"),
  }),
  instruction({
    name: "double.pow",
    doc: "Raises the first double to the power of the second.",
    example: resultExample("double", "double.pow 6.25 0.5", "2.500000"),
    operands: twoDoubles,
    result: double,
    run: power,
  }),
  ...equalAndUnequal({
    overload: "double",
    doc: "True if two doubles are the same number. NaN equals nothing.",
    operands: comparable<number>("double"),
  }),
  comparison("double.eq", "equal to", "False", "===", (a, b) => a === b),
  comparison("double.lt", "less than", "True", "<", (a, b) => a < b),
  comparison("double.leq", "less than or equal to", "True", "<=", (a, b) => a <= b),
  comparison("double.gt", "greater than", "False", ">", (a, b) => a > b),
  comparison("double.geq", "greater than or equal to", "False", ">=", (a, b) => a >= b),
  integerConversion("double.as_sint", "a signed", resultExample("int<64>", "double.as_sint -7.9", "-7")),
  integerConversion("double.as_uint", "an unsigned", resultExample("int<64>", "double.as_uint 7.9", "7")),
  instruction({
    name: "double.as_time",
    doc: "The time that lies a number of seconds after 1970 began, cut to whole nanoseconds.",
    example: resultExample("time", "double.as_time 61.5", "1970-01-01T00:01:01.500000000Z"),
    operands: [double],
    result: time,
    run: fromSeconds,
  }),
  instruction({
    name: "double.as_interval",
    doc: "The interval of a number of seconds, cut to whole nanoseconds.",
    example: resultExample("interval", "double.as_interval 0.25", "0.250000s"),
    operands: [double],
    result: interval,
    run: fromSeconds,
  }),
];
