import type { Bitset } from "../runtime/value.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting } from "./record/operand.ts";
import { bool, typeOf } from "./record/signature.ts";

const twoBitsets = comparable<Bitset>("bitset");
const sameBitset = fitting<Bitset>("bitset", typeOf(0));
const FLAGS = "type Flags = bitset { Syn, Ack, Fin }";

export const bitsetInstructions: Instruction[] = [
  instruction({
    name: "bitset.set",
    doc: "The bits of the first operand, together with those of the second.",
    example: resultExample("Flags", "bitset.set Flags::Syn Flags::Ack", "Ack|Syn", FLAGS),
    operands: twoBitsets,
    result: sameBitset,
    run: (a, b) => a | b,
  }),
  instruction({
    name: "bitset.clear",
    doc: "The bits of the first operand, without those of the second.",
    example: resultExample("Flags", "bitset.clear Flags::Fin Flags::Fin", "<empty>", FLAGS),
    operands: twoBitsets,
    result: sameBitset,
    run: (a, b) => a & ~b,
  }),
  instruction({
    name: "bitset.has",
    doc: "True if every bit of the second operand is set in the first.",
    example: resultExample("bool", "bitset.has Flags::Syn Flags::Ack", "False", FLAGS),
    operands: twoBitsets,
    result: bool,
    run: (a, b) => (a & b) === b,
  }),
  ...equalAndUnequal({
    overload: "bitset",
    doc: "True if two values of one bitset have the same bits.",
    operands: twoBitsets,
  }),
];
