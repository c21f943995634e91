import { wrapNanoseconds } from "../runtime/nanoseconds.ts";
import { resultExample } from "./example.ts";
import { nanosecondInstructions } from "./nanosecond-counts.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { interval, time } from "./record/signature.ts";

export const timeInstructions: Instruction[] = [
  instruction({
    name: "time.add",
    doc: "The time that lies an interval after another.",
    example: resultExample("time", "time.add time(60.0) interval(0.5)", "1970-01-01T00:01:00.500000000Z"),
    operands: [time, interval],
    result: time,
    run: (start, duration) => wrapNanoseconds(start + duration),
  }),
  instruction({
    name: "time.sub",
    overload: "interval",
    doc: "The time that lies an interval before another.",
    example: resultExample("time", "time.sub time(60.0) interval(0.5)", "1970-01-01T00:00:59.500000000Z"),
    operands: [time, interval],
    result: time,
    run: (end, duration) => wrapNanoseconds(end - duration),
  }),
  instruction({
    name: "time.sub",
    overload: "time",
    doc: "The interval from the second time to the first. It is negative if the second is later.",
    example: resultExample("interval", "time.sub time(60.0) time(45.0)", "15.000000s"),
    operands: [time, time],
    result: interval,
    run: (end, start) => wrapNanoseconds(end - start),
  }),
  instruction({
    name: "time.wall",
    doc: "Reads the real clock, which has nothing to do with any timer manager's time.",
    example: `local time now\nnow = time.wall\n${resultExample("bool", "time.gt now time(0)", "True")}`,
    operands: [],
    result: time,
    run: (machine) => machine.host.wallClock(),
  }),
  ...nanosecondInstructions("time"),
];
