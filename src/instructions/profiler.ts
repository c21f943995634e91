import { utf8 } from "../runtime/charsets.ts";
import { raise } from "../runtime/exception.ts";
import type { ProfileSettings } from "../runtime/profilers.ts";
import { type EnumValue, type Int, isTuple } from "../runtime/value.ts";
import { sameType } from "../types/equality.ts";
import { ProfileStyle } from "../types/library-enums.ts";
import type { Type } from "../types/type.ts";
import { lines, printExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { matching, optional } from "./record/operand.ts";
import { int64, string } from "./record/signature.ts";
import { optionalManager } from "./timer.ts";

type Style = EnumValue | readonly [EnumValue, Int];

const LONGEST_TAG = 255;

const EXAMPLE = lines(
  'profiler.start "parse"',
  'profiler.update "parse" 1500',
  'profiler.stop "parse"',
  printExample('"see the profile"', "see the profile"),
);

function isStyle(type: Type): boolean {
  if (type.kind !== "tuple") return sameType(type, ProfileStyle.type);
  const [style, every] = type.elements;
  return type.elements.length === 2 && sameType(style, ProfileStyle.type) && ["int", "interval"].includes(every.kind);
}

function styleSettings(operand: Style = ProfileStyle.number("Standard")): Omit<ProfileSettings, "manager"> {
  const [number, every] = isTuple(operand) ? operand : [operand, 0];
  const style = ProfileStyle.label(number) ?? raise("ValueError", "the profile style is undefined");
  return { style, every: BigInt(every) };
}

export const profilerInstructions: Instruction[] = [
  instruction({
    name: "profiler.start",
    doc: "Starts counting this thread's steps, updates and manager time under a tag. Starts nest, and must agree in their settings.",
    example: EXAMPLE,
    raises: ["ProfilerMismatch", "ValueError"],
    introspects: true,
    operands: [
      string,
      optional(matching<Style>("Hilti::ProfileStyle | (Hilti::ProfileStyle, int | interval)", isStyle)),
      optionalManager,
    ],
    run: (tag, style, manager, { thread, steps }) => {
      if (utf8(tag).length > LONGEST_TAG) raise("ValueError", `a profiler's tag has at most ${LONGEST_TAG} bytes`);
      thread.profilers.start(tag, { ...styleSettings(style), manager: manager ?? thread.timers }, steps);
    },
  }),
  instruction({
    name: "profiler.update",
    doc: "Counts an update of a running profiler, and adds the number to its total.",
    example: EXAMPLE,
    raises: ["ProfilerUnknown", "NotImplemented"],
    operands: [string, optional(int64)],
    run: (tag, amount, { thread }) => thread.profilers.update(tag, BigInt(amount ?? 0)),
  }),
  instruction({
    name: "profiler.stop",
    doc: "Takes back one start of a profiler. The last one ends its run.",
    example: EXAMPLE,
    raises: ["ProfilerUnknown"],
    introspects: true,
    operands: [string],
    run: (tag, { thread, steps }) => thread.profilers.stop(tag, steps),
  }),
];
