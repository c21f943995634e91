/** Instructions that work on values of any type. */
import { deepCopy } from "../runtime/copy.ts";
import { equalityFor, sameCursor } from "../runtime/equality.ts";
import { raise } from "../runtime/exception.ts";
import { hashValue } from "../runtime/hash.ts";
import { wrap } from "../runtime/integers.ts";
import type { Cursor, Value } from "../runtime/value.ts";
import { invalidType } from "../types/constructors.ts";
import { sameType } from "../types/equality.ts";
import { quoted } from "../types/spelling.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { clauses, fitting, optional } from "./record/operand.ts";
import { hull } from "./record/range.ts";
import { anyValue, bool, int64, targetType, typeOf } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const likeTarget = fitting<Value>("T", targetType);

function checkCloneType({ written: [original], target = invalidType }: Site): Objection | undefined {
  const isLiteral = original.constant !== undefined || original.elements !== undefined;
  if (isLiteral || sameType(original.type, target)) return undefined;
  return {
    message: `a clone has the type of its original, ${quoted(original.type)}, but the target is ${quoted(target)}`,
  };
}

export const genericInstructions: Instruction[] = [
  instruction({
    name: "assign",
    doc: "Stores a value in the target. A reference is shared, not copied. `x = y` is short for `x = assign y`.",
    example: resultExample("double", "assign 3", "3.000000"),
    operands: [likeTarget],
    result: anyValue,
    lowering: "assign",
  }),
  instruction({
    name: "clear",
    doc: "Gives a variable the default value of its type. A reference becomes null, and its object stays as it is.",
    example: "local int<64> count = 12\nclear count\ncall Hilti::print(count)    # expect: 0",
    operands: [anyValue],
    lowering: "clear",
  }),
  instruction({
    name: "clone",
    doc: "Makes a deep copy, with the same sharing and cycles inside it. Timers, exceptions and most iterators cannot be copied.",
    example: [
      "local ref<list<int<64>>> original = list<int<64>>(1, 2)",
      "local ref<list<int<64>>> copy",
      "copy = clone original",
      "list.push_back copy 3",
      "call Hilti::print(original)    # expect: [1, 2]",
    ].join("\n"),
    raises: ["CloningNotSupported"],
    operands: [likeTarget],
    result: anyValue,
    check: checkCloneType,
    run: (value, { heap, thread }) => deepCopy(value, heap, thread.ownRoute),
  }),
  instruction({
    name: "hash",
    doc: "A number derived from a value, the same in every run. Strings, bytes, tuples and structs hash by content.",
    example: resultExample("int<64>", 'hash "ab"', "3105"),
    operands: [anyValue],
    result: int64,
    bind: (site) => {
      const { type } = site.operands[0];
      return (value) => wrap(hashValue(value, type), 64);
    },
  }),
  instruction({
    name: "select",
    doc: "The second operand if the first is True, and otherwise the third.",
    example: resultExample("string", 'select False "pass" "drop"', "drop"),
    operands: [bool, likeTarget, likeTarget],
    result: anyValue,
    run: (condition, ifTrue, ifFalse) => (condition ? ifTrue : ifFalse),
    inline: {
      range: ([, a, b]) => hull(a, b),
      code: ({ operands: [condition, a, b] }) => `${condition} ? ${a} : ${b}`,
    },
  }),
  instruction({
    name: "select.value",
    doc: "The result of the first pair whose key equals the value. If none does, it gives the last operand, which must then be there.",
    example: resultExample("string", 'select.value 17 ((6, "tcp"), (17, "udp")) "other"', "udp"),
    raises: ["ValueError"],
    operands: [anyValue, clauses("((key, result), ...)", typeOf(0), targetType), optional(likeTarget)],
    result: anyValue,
    bind: (site) => {
      const equal = equalityFor(site.operands[0].type);
      return (value, pairs, fallback) => {
        for (const pair of pairs) if (equal(value, pair[0])) return pair[1];
        return fallback === undefined ? raise("ValueError", "no key matches, and there is no default") : fallback;
      };
    },
  }),
  instruction({
    name: "nop",
    doc: "Does nothing, which takes one step.",
    example: 'nop\ncall Hilti::print("still here")    # expect: still here',
    operands: [],
    run: () => {},
  }),
  ...equalAndUnequal({
    overload: "iterator",
    doc: "True if two iterators stand at the same position, or both at an end.",
    // Comparing list or vector iterators is an access, so those families have their own overloads.
    operands: comparable<Cursor | null>(
      "iterator<*>",
      (type) => type.kind === "iterator" && type.over.kind !== "list" && type.over.kind !== "vector",
    ),
    run: sameCursor,
  }),
];
