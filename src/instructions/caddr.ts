import type { Tuple } from "../runtime/value.ts";
import { caddrType, tupleType } from "../types/constructors.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { lines, resultExample } from "./example.ts";
import { LIBRARY_FUNCTIONS } from "./library.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { callee } from "./record/operand.ts";
import { exactly } from "./record/signature.ts";

const FIRST_ADDRESS = 2 ** 48;
const RESUME_OFFSET = 8;

/** Derived from the name by FNV-1a, so that it is the same in every run and under either engine. */
function addressOf(name: string): number {
  let hash = 0xcbf29ce484222325n;
  for (let index = 0; index < name.length; index++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(name.charCodeAt(index))) * 0x100000001b3n);
  }
  return FIRST_ADDRESS + 2 * RESUME_OFFSET * Number(BigInt.asUintN(44, hash));
}

export const caddrInstructions: Instruction[] = [
  instruction({
    name: "caddr.function",
    doc: "Two opaque addresses of a function: to enter it, and to resume it after a `yield`. The second is null for a native function.",
    example: lines(
      "local tuple<caddr, caddr> addresses",
      "addresses = caddr.function run",
      resultExample("bool", "tuple.index addresses 0", "True"),
    ),
    operands: [callee("function")],
    result: exactly<Tuple>(tupleType([caddrType, caddrType])),
    run: (target) => {
      // Each module has stand-ins of its own for these, such as `Hilti::print<1>`.
      const builtIn = LIBRARY_FUNCTIONS.find(({ name }) => target.name.startsWith(`${name}<`));
      const entry = addressOf((builtIn ?? target).name);
      return [entry, target.native || builtIn ? 0 : entry + RESUME_OFFSET];
    },
  }),
  ...equalAndUnequal({
    overload: "caddr",
    doc: "True if two native addresses are the same.",
    operands: comparable<number>("caddr"),
  }),
];
