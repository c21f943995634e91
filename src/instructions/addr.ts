import { isIPv4 } from "../runtime/addresses.ts";
import { AddrFamily } from "../types/library-enums.ts";
import { equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { addr, enumOf } from "./record/signature.ts";

export const addrInstructions: Instruction[] = [
  instruction({
    name: "addr.family",
    doc: "Whether an address is IPv4 or IPv6. It is IPv4 exactly when its top 96 bits are zero.",
    example: resultExample("Hilti::AddrFamily", "addr.family 2001:db8::7", "IPv6"),
    operands: [addr],
    result: enumOf(AddrFamily),
    run: (address) => AddrFamily.number(isIPv4(address) ? "IPv4" : "IPv6"),
  }),
  ...equalAndUnequal({ overload: "addr", doc: "True if two addresses are the same.", operands: [addr, addr] }),
];
