import {
  add64,
  and64,
  ashr64,
  bitRange,
  div64,
  mod64,
  mul64,
  or64,
  pow64,
  shiftsWithin,
  shl64,
  shr64,
  sub64,
  unsignedLess,
  wrap,
  xor64,
  zeroExtend,
} from "../runtime/integers.ts";
import type { Int } from "../runtime/value.ts";
import type { IntWidth } from "../types/type.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import * as forms from "./int-forms.ts";
import { checkDivisor, likeTarget, operandWidth, targetWidth } from "./number-operands.ts";
import { type Inline, relation } from "./record/inline.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { anyInt, bool } from "./record/signature.ts";

const twoInts = comparable<Int>("int");

interface Arithmetic extends Pick<
  Instruction,
  "name" | "overload" | "doc" | "example" | "raises" | "check" | "inline"
> {
  readonly wide: (a: Int, b: Int) => Int;
  /** For widths up to 32, where `wide` will not do. Either way, the result is then cut to the width. */
  readonly narrow?: (a: number, b: number, width: IntWidth) => number;
}

function arithmetic({ wide, narrow, ...description }: Arithmetic): Instruction {
  return instruction({
    ...description,
    operands: [likeTarget, likeTarget],
    result: anyInt,
    bind: (site) => {
      const width = targetWidth(site);
      if (width === 64) return wide;
      if (!narrow) return (a, b) => wrap(wide(a, b), width);
      return (a, b) => wrap(narrow(Number(a), Number(b), width), width);
    },
  });
}

function step(name: string, amount: 1 | -1, doc: string, example: string): Instruction {
  return instruction({
    name,
    overload: "int",
    doc,
    example,
    operands: [likeTarget],
    result: anyInt,
    bind: (site) => {
      const width = targetWidth(site);
      return width === 64 ? (a) => add64(a, amount) : (a) => wrap(Number(a) + amount, width);
    },
    inline: forms.stepping(amount),
  });
}

const arithmeticInstructions = [
  arithmetic({
    name: "int.add",
    doc: "Adds two integers. The sum wraps around at the target's width.",
    example: resultExample("int<8>", "int.add 120 10", "-126"),
    wide: add64,
    inline: forms.addition,
  }),
  arithmetic({
    name: "int.sub",
    doc: "Subtracts the second integer from the first. The difference wraps around at the target's width.",
    example: resultExample("int<64>", "int.sub 3 10", "-7"),
    wide: sub64,
    inline: forms.subtraction,
  }),
  arithmetic({
    name: "int.mul",
    doc: "Multiplies two integers. The product wraps around at the target's width.",
    example: resultExample("int<64>", "int.mul 6 -7", "-42"),
    wide: mul64,
    narrow: (a, b) => Math.imul(a, b),
    inline: forms.multiplication,
  }),
  arithmetic({
    name: "int.div",
    doc: "Divides as signed integers, rounding toward zero.",
    example: resultExample("int<64>", "int.div -17 5", "-3"),
    raises: ["DivisionByZero"],
    check: checkDivisor,
    wide: div64,
    inline: forms.division,
  }),
  arithmetic({
    name: "int.mod",
    doc: "The remainder of a signed division. It has the sign of the first operand.",
    example: resultExample("int<64>", "int.mod -17 5", "-2"),
    raises: ["DivisionByZero"],
    check: checkDivisor,
    wide: mod64,
    inline: forms.remainder,
  }),
  instruction({
    name: "int.pow",
    doc: "Raises the first integer to the power of the second. Both are read as unsigned and may have any width; the result is cut to the target's.",
    example: resultExample("int<64>", "int.pow 3 25", "847288609443"),
    operands: [anyInt, anyInt],
    result: anyInt,
    bind: (site) => {
      const [baseWidth, exponentWidth, width] = [operandWidth(site, 0), operandWidth(site, 1), targetWidth(site)];
      return (base, exponent) => wrap(pow64(zeroExtend(base, baseWidth), zeroExtend(exponent, exponentWidth)), width);
    },
  }),
  step("incr", 1, "Adds one to an integer, wrapping around at its width.", resultExample("int<64>", "incr 41", "42")),
  step(
    "decr",
    -1,
    "Takes one from an integer, wrapping around at its width.",
    resultExample("int<64>", "decr 0", "-1"),
  ),
  arithmetic({
    name: "incr_by",
    overload: "int",
    doc: "Adds the second integer to the first, as `int.add` does.",
    example: resultExample("int<64>", "incr_by 20 5", "25"),
    wide: add64,
    inline: forms.addition,
  }),
  arithmetic({
    name: "decr_by",
    overload: "int",
    doc: "Subtracts the second integer from the first, as `int.sub` does.",
    example: resultExample("int<64>", "decr_by 20 5", "15"),
    wide: sub64,
    inline: forms.subtraction,
  }),
];

const bitInstructions = [
  arithmetic({
    name: "int.and",
    doc: "The bits that are set in both integers.",
    example: resultExample("int<64>", "int.and 12 10", "8"),
    wide: and64,
    inline: forms.bitwiseAnd,
  }),
  arithmetic({
    name: "int.or",
    doc: "The bits that are set in either integer.",
    example: resultExample("int<64>", "int.or 12 10", "14"),
    wide: or64,
    inline: forms.bitwiseOr,
  }),
  arithmetic({
    name: "int.xor",
    doc: "The bits that are set in exactly one of the integers.",
    example: resultExample("int<64>", "int.xor 12 10", "6"),
    wide: xor64,
    inline: forms.bitwiseXor,
  }),
  arithmetic({
    name: "int.shl",
    doc: "Shifts bits to the left. Shifting by the width or more gives 0.",
    example: resultExample("int<64>", "int.shl 3 4", "48"),
    wide: shl64,
    narrow: (a, count, width) => (shiftsWithin(count, width) ? a << count : 0),
    inline: forms.shiftLeft,
  }),
  arithmetic({
    name: "int.shr",
    doc: "Shifts bits to the right, filling with zeros. Shifting by the width or more gives 0.",
    example: resultExample("int<8>", "int.shr -16 2", "60"),
    wide: shr64,
    narrow: (a, count, width) => (shiftsWithin(count, width) ? (a & (-1 >>> (32 - width))) >>> count : 0),
    inline: forms.shiftRight,
  }),
  arithmetic({
    name: "int.ashr",
    doc: "Shifts bits to the right, filling with the sign bit. Shifting by the width or more leaves only the sign.",
    example: resultExample("int<8>", "int.ashr -16 2", "-4"),
    wide: ashr64,
    inline: forms.shiftRightSigned,
  }),
  instruction({
    name: "int.mask",
    doc: "Takes the bits from a low to a high position, both included, and moves them down to bit 0. Bit 0 is the least significant.",
    example: resultExample("int<16>", "int.mask 0x0a50 4 7", "5"),
    operands: [likeTarget, likeTarget, likeTarget],
    result: anyInt,
    bind: (site) => {
      const width = targetWidth(site);
      return (value, low, high) => bitRange(value, low, high, width);
    },
  }),
];

function comparison(
  name: string,
  doc: string,
  printed: string,
  run: (a: Int, b: Int) => boolean,
  inline: Inline,
): Instruction {
  const example = resultExample("bool", `${name} -1 1`, printed);
  return instruction({ name, doc, example, operands: twoInts, result: bool, run, inline });
}

const comparisonInstructions = [
  ...equalAndUnequal({
    overload: "int",
    doc: "True if two integers of one width have the same bits.",
    examples: {
      equal: resultExample("bool", "equal 7 7", "True"),
      unequal: resultExample("bool", "unequal 7 7", "False"),
    },
    operands: twoInts,
  }),
  comparison(
    "int.eq",
    "True if two integers of one width have the same bits.",
    "False",
    (a, b) => a === b,
    relation("==="),
  ),
  comparison("int.slt", "Less than, reading both integers as signed.", "True", (a, b) => a < b, relation("<")),
  comparison(
    "int.sleq",
    "Less than or equal, reading both integers as signed.",
    "True",
    (a, b) => a <= b,
    relation("<="),
  ),
  comparison("int.sgt", "Greater than, reading both integers as signed.", "False", (a, b) => a > b, relation(">")),
  comparison(
    "int.sgeq",
    "Greater than or equal, reading both integers as signed.",
    "False",
    (a, b) => a >= b,
    relation(">="),
  ),
  comparison(
    "int.ult",
    "Less than, reading both integers as unsigned.",
    "False",
    unsignedLess,
    forms.unsignedComparison("<"),
  ),
  comparison(
    "int.uleq",
    "Less than or equal, reading both integers as unsigned.",
    "False",
    (a, b) => !unsignedLess(b, a),
    forms.unsignedComparison("<="),
  ),
  comparison(
    "int.ugt",
    "Greater than, reading both integers as unsigned.",
    "True",
    (a, b) => unsignedLess(b, a),
    forms.unsignedComparison(">"),
  ),
  comparison(
    "int.ugeq",
    "Greater than or equal, reading both integers as unsigned.",
    "True",
    (a, b) => !unsignedLess(a, b),
    forms.unsignedComparison(">="),
  ),
];

export const intInstructions: Instruction[] = [
  ...arithmeticInstructions,
  ...bitInstructions,
  ...comparisonInstructions,
];
