import { wrapNanoseconds } from "../runtime/nanoseconds.ts";
import { resultExample } from "./example.ts";
import { nanosecondInstructions } from "./nanosecond-counts.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { int64, interval } from "./record/signature.ts";

export const intervalInstructions: Instruction[] = [
  instruction({
    name: "interval.add",
    doc: "Adds two intervals.",
    example: resultExample("interval", "interval.add interval(2.0) interval(0.25)", "2.250000s"),
    operands: [interval, interval],
    result: interval,
    run: (a, b) => wrapNanoseconds(a + b),
  }),
  instruction({
    name: "interval.sub",
    doc: "Subtracts the second interval from the first. The result may be negative.",
    example: resultExample("interval", "interval.sub interval(2.0) interval(2.25)", "-0.250000s"),
    operands: [interval, interval],
    result: interval,
    run: (a, b) => wrapNanoseconds(a - b),
  }),
  instruction({
    name: "interval.mul",
    doc: "Multiplies an interval by an integer.",
    example: resultExample("interval", "interval.mul interval(0.25) 6", "1.500000s"),
    operands: [interval, int64],
    result: interval,
    run: (duration, factor) => wrapNanoseconds(duration * BigInt(factor)),
  }),
  ...nanosecondInstructions("interval"),
];
