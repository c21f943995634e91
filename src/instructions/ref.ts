import type { HeapObject } from "../runtime/heap.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { matching } from "./record/operand.ts";
import { bool } from "./record/signature.ts";

export const refInstructions: Instruction[] = [
  instruction({
    name: "ref.as_bool",
    doc: "True if a reference is not null.",
    example: `local ref<bytes> data\n${resultExample("bool", "ref.as_bool data", "False")}`,
    operands: [matching<HeapObject | null>("ref<*>", (type) => type.kind === "ref" || type.kind === "null")],
    result: bool,
    run: (reference) => reference !== null,
  }),
  ...equalAndUnequal({
    overload: "ref",
    doc: "True if two references lead to the very same object, or are both null.",
    operands: comparable<HeapObject | null>("ref<*>", (type) => type.kind === "ref" && type.to.kind !== "bytes"),
  }),
];
