import { boolType } from "../types/constructors.ts";
import type { Kind } from "../types/type.ts";
import { equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { infix } from "./record/inline.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting } from "./record/operand.ts";
import { bool } from "./record/signature.ts";

function comparedAsItself(kind: Kind, other: Kind): boolean {
  if (kind === "ref" || kind === "caddr") return other === kind || other === "null";
  return other === kind && kind !== "bool" && kind !== "null";
}

/** Integers, references and unions all coerce to bool, but two of a kind must not be compared as truth values. */
const truthValue = fitting<boolean>("bool", ({ operands }) => {
  const [a, b] = operands.map((operand) => operand.type.kind);
  return comparedAsItself(a, b) || comparedAsItself(b, a) ? undefined : boolType;
});

export const boolInstructions: Instruction[] = [
  instruction({
    name: "bool.and",
    doc: "True if both operands are.",
    example: resultExample("bool", "bool.and True False", "False"),
    operands: [bool, bool],
    result: bool,
    run: (a, b) => a && b,
    inline: infix("&&"),
  }),
  instruction({
    name: "bool.or",
    doc: "True if at least one operand is.",
    example: resultExample("bool", "bool.or True False", "True"),
    operands: [bool, bool],
    result: bool,
    run: (a, b) => a || b,
    inline: infix("||"),
  }),
  instruction({
    name: "bool.not",
    doc: "True if the operand is False.",
    example: resultExample("bool", "bool.not False", "True"),
    operands: [bool],
    result: bool,
    run: (a) => !a,
    inline: { code: ({ operands: [a] }) => `!${a}` },
  }),
  ...equalAndUnequal({
    overload: "bool",
    doc: "True if two truth values are the same.",
    operands: [truthValue, truthValue],
  }),
];
