/** The functions of module `Hilti`. A call of one is compiled like an instruction. */
import { raise } from "../runtime/exception.ts";
import { format, formatProblem } from "../runtime/format.ts";
import { fromSeconds } from "../runtime/nanoseconds.ts";
import { print } from "../runtime/render.ts";
import type { Tuple } from "../runtime/value.ts";
import type { Type } from "../types/type.ts";
import { lines, printExample, resultExample, SAY } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { matching, optional } from "./record/operand.ts";
import { anyValue, bool, double, string } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

/** About 30 years, which keeps the virtual clock far from wrapping. */
const LONGEST_SLEEP = 1e9;

export const formatValues = matching<Tuple>("(values)", (type) => type.kind === "tuple");

export function formatValueTypes({ operands }: Site, index: number): readonly Type[] {
  const type = operands.at(index)?.type;
  return type?.kind === "tuple" ? type.elements : [];
}

export function warnOfFormat({ operands }: Site, operand: number): Objection | undefined {
  const { constant } = operands[operand];
  const message = typeof constant === "string" ? formatProblem(constant) : undefined;
  return message === undefined ? undefined : { message, operand };
}

export const LIBRARY_FUNCTIONS: readonly Instruction[] = [
  instruction({
    name: "Hilti::print",
    doc: "Writes the text of any value to standard output, and then a line break unless the second argument is False.",
    example: lines('call Hilti::print("port ", False)', printExample("443/tcp", "port 443/tcp")),
    raises: ["ValueError"],
    shares: "output",
    operands: [anyValue, optional(bool)],
    bind: ({ operands: [{ type }] }) => {
      return (value, newline, { files, heap }) => print(files, value, type, newline ?? true, heap.limits);
    },
  }),
  instruction({
    name: "Hilti::fmt",
    doc: "Fills a format with values: `%s` for any, `%d`, `%u` and `%x` for whole numbers, `%f` for fractions, `%p` for references. There are no widths.",
    example: resultExample("string", 'call Hilti::fmt("%s sent %d bytes", (10.0.0.1, 512))', "10.0.0.1 sent 512 bytes"),
    raises: ["WrongArguments", "ValueError"],
    operands: [string, formatValues],
    result: string,
    warn: (site) => warnOfFormat(site, 0),
    bind: (site) => {
      const types = formatValueTypes(site, 1);
      return (template, values, { heap }) => format(template, values, types, heap.limits);
    },
  }),
  instruction({
    name: "Hilti::abort",
    doc: "Ends the whole program at once, as a failure. No `catch` sees it, and queued jobs do not run.",
    example: lines("call Hilti::abort()    # stderr: abort", "# exit: 1"),
    suspends: true,
    shares: "threads",
    operands: [],
    run: (machine) => machine.abort(),
  }),
  instruction({
    name: "Hilti::sleep",
    doc: "Pauses this thread for some seconds of a virtual clock, while the others run. It takes no real time and moves no timer manager.",
    example: lines(
      SAY,
      'thread.schedule say ("job") 1    # expect: job',
      "call Hilti::sleep(3600.0)",
      printExample('"awake"', "awake"),
    ),
    suspends: true,
    shares: "threads",
    operands: [double],
    run: (seconds, machine) => machine.sleep(seconds > 0 ? fromSeconds(Math.min(seconds, LONGEST_SLEEP)) : 0n),
  }),
  instruction({
    name: "Hilti::wait_for_threads",
    doc: "Makes the main thread wait until all jobs are done, and those that they schedule too. It may be called again later.",
    example: lines(
      SAY,
      'thread.schedule say ("job") 1    # expect: job',
      "call Hilti::wait_for_threads()",
      printExample('"all done"', "all done"),
    ),
    raises: ["ValueError"],
    suspends: true,
    shares: "threads",
    operands: [],
    run: (machine) => machine.waitForThreads(),
  }),
  instruction({
    name: "Hilti::terminate",
    doc: "Raises `Termination`, which can be caught like any other exception.",
    example: lines("call Hilti::terminate()    # stderr: uncaught exception, Termination", "# exit: 1"),
    raises: ["Termination"],
    operands: [],
    run: () => raise("Termination", "the program called Hilti::terminate"),
  }),
];
