import type { Environment } from "../runtime/environment.ts";
import { Fault, raise } from "../runtime/exception.ts";
import { format } from "../runtime/format.ts";
import type { Tuple } from "../runtime/value.ts";
import type { Type } from "../types/type.ts";
import { lines, printExample } from "./example.ts";
import { formatValues, formatValueTypes, warnOfFormat } from "./library.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { optional } from "./record/operand.ts";
import { bool, string } from "./record/signature.ts";

/** Deeper levels are counted, but a runaway loop must not make each line longer than the last. */
const DEEPEST_INDENT = 100;

const INDENT_EXAMPLE = lines(
  'debug.msg "parser" "request" ()',
  "debug.push_indent",
  'debug.msg "parser" "header %s" ("Host")',
  "debug.pop_indent",
  printExample('"see the stream parser"', "see the stream parser"),
);

/** A program must run alike whether or not anyone reads its messages, so a bad format raises nothing. */
function messageText(template: string, values: Tuple, types: readonly Type[], { heap }: Environment): string {
  try {
    return format(template, values, types, heap.limits);
  } catch (thrown) {
    if (thrown instanceof Fault) return `${template} [${thrown.explanation}]`;
    throw thrown;
  }
}

export const debugInstructions: Instruction[] = [
  instruction({
    name: "debug.assert",
    doc: "Raises `AssertionError`, with the string as its argument, if the condition is False. It is always checked.",
    example: lines(
      "debug.assert False \"no header\"    # stderr: AssertionError with argument 'no header'",
      "# exit: 1",
    ),
    raises: ["AssertionError"],
    operands: [bool, optional(string)],
    run: (holds, argument) => {
      if (!holds) raise("AssertionError", "the asserted condition is False", { argument });
    },
  }),
  instruction({
    name: "debug.internal_error",
    doc: "Raises `InternalError`, with the string as its argument.",
    example: lines(
      "debug.internal_error \"bad state\"    # stderr: InternalError with argument 'bad state'",
      "# exit: 1",
    ),
    raises: ["InternalError"],
    operands: [string],
    run: (argument) => raise("InternalError", "the program reported an internal error", { argument }),
  }),
  instruction({
    name: "debug.msg",
    doc: "Writes a line, formatted as by `Hilti::fmt`, to the debug stream that the first operand names. Standard output is not touched.",
    example: INDENT_EXAMPLE,
    shares: "output",
    operands: [string, string, optional(formatValues)],
    warn: (site) => warnOfFormat(site, 1),
    bind: (site) => {
      const types = formatValueTypes(site, 2);
      return (stream, template, values, machine) => {
        const indent = "  ".repeat(Math.min(machine.thread.debugIndent, DEEPEST_INDENT));
        machine.host.debug(stream, indent + messageText(template, values ?? [], types, machine));
      };
    },
  }),
  instruction({
    name: "debug.push_indent",
    doc: "Indents this thread's later debug messages by one more level.",
    example: INDENT_EXAMPLE,
    operands: [],
    run: ({ thread }) => void thread.debugIndent++,
  }),
  instruction({
    name: "debug.pop_indent",
    doc: "Takes back one level of indentation, if there is one.",
    example: INDENT_EXAMPLE,
    operands: [],
    run: ({ thread }) => {
      if (thread.debugIndent > 0) thread.debugIndent--;
    },
  }),
];
