import { sameEnum } from "../runtime/equality.ts";
import { unsigned, wrap } from "../runtime/integers.ts";
import { type EnumValue, type Int, UNDEF } from "../runtime/value.ts";
import { expectKind } from "../types/type.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { operandWidth, targetWidth } from "./number-operands.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { matching } from "./record/operand.ts";
import { anyInt } from "./record/signature.ts";

const anyEnum = matching<EnumValue>("enum", (type) => type.kind === "enum");
const LEVEL = "type Level = enum { Low, High }";

export const enumInstructions: Instruction[] = [
  ...equalAndUnequal({
    overload: "enum",
    doc: "True if two values of one enum have the same number. `Undef` and all numbers without a label count as one value.",
    operands: comparable<EnumValue>("enum"),
    run: sameEnum,
  }),
  instruction({
    name: "enum.from_int",
    doc: "The label that has a number, which is read as unsigned. A number without a label gives an undefined value that still prints it.",
    example: resultExample("Level", "enum.from_int 2", "High", LEVEL),
    operands: [anyInt],
    result: anyEnum,
    bind: (site) => {
      const width = operandWidth(site);
      const labelled = new Set<Int>(expectKind(site.target, "enum").labels.map((label) => label.value));
      return (value) => {
        const number = unsigned(value, width);
        return labelled.has(number) ? number : BigInt(number);
      };
    },
  }),
  instruction({
    name: "enum.to_int",
    doc: "A label's number, cut to the target's width. Any undefined value gives -1.",
    example: resultExample("int<64>", "enum.to_int Level::Low", "1", LEVEL),
    operands: [anyEnum],
    result: anyInt,
    bind: (site) => {
      const width = targetWidth(site);
      return (value) => (typeof value === "number" ? wrap(value, width) : UNDEF);
    },
  }),
];
