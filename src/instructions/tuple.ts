import { equalityFor } from "../runtime/equality.ts";
import type { Tuple, Value } from "../runtime/value.ts";
import { anyType } from "../types/constructors.ts";
import { sameType } from "../types/equality.ts";
import { quoted } from "../types/spelling.ts";
import { expectKind, type Type } from "../types/type.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, matching } from "./record/operand.ts";
import { anyInt, int64 } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const anyTuple = matching<Tuple>("tuple<*>", (type) => type.kind === "tuple");

function indexedType({ operands: [tuple, index] }: Site): Type | undefined {
  return tuple?.type.kind === "tuple" && typeof index?.constant === "number"
    ? tuple.type.elements[index.constant]
    : undefined;
}

function checkIndex(site: Site): Objection | undefined {
  const [tuple, { constant }] = site.operands;
  if (constant === undefined) return { message: "a tuple index must be a constant", operand: 1 };
  if (indexedType(site)) return undefined;
  const { length } = expectKind(tuple.type, "tuple").elements;
  const range = length === 0 ? "the tuple is empty" : `${quoted(tuple.type)} has indices 0 to ${length - 1}`;
  return { message: `tuple index ${constant} is out of range: ${range}`, operand: 1 };
}

/** Only a literal may adapt: coercing one variable to the other's type would compare less than both hold. */
function checkSameTypes({ written: [a, b] }: Site): Objection | undefined {
  if (a.elements || b.elements || sameType(a.type, b.type)) return undefined;
  return { message: `${quoted(a.type)} cannot be compared with ${quoted(b.type)}` };
}

export const tupleInstructions: Instruction[] = [
  instruction({
    name: "tuple.index",
    doc: "One element of a tuple. The index is a constant, and counts from 0.",
    example: resultExample("string", 'tuple.index (443, "https") 1', "https"),
    operands: [anyTuple, anyInt],
    // A bad index still matches, so that the check can say what is wrong with it.
    result: fitting<Value>("T", (site) => indexedType(site) ?? anyType),
    check: checkIndex,
    bind: (site) => {
      const index = Number(site.operands[1].constant);
      return (tuple) => tuple[index];
    },
    inline: { code: ({ operands: [tuple, index] }) => `${tuple}[${index}]` },
  }),
  instruction({
    name: "tuple.length",
    doc: "The number of elements in a tuple.",
    example: resultExample("int<64>", 'tuple.length (443, "https")', "2"),
    operands: [anyTuple],
    result: int64,
    run: (tuple) => tuple.length,
  }),
  ...equalAndUnequal({
    overload: "tuple",
    doc: "True if two tuples of one type have equal elements.",
    operands: comparable<Tuple>("tuple<*>", (type) => type.kind === "tuple"),
    check: checkSameTypes,
    bind: (site) => equalityFor(site.operands[0].type),
  }),
];
