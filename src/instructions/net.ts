import { isIPv4Net, netContains, netLength } from "../runtime/addresses.ts";
import { equalityFor } from "../runtime/equality.ts";
import { netType } from "../types/constructors.ts";
import { AddrFamily } from "../types/library-enums.ts";
import { equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { addr, bool, enumOf, int8, net } from "./record/signature.ts";

export const netInstructions: Instruction[] = [
  instruction({
    name: "net.contains",
    doc: "True if an address lies in a network. `0.0.0.0/0` holds every IPv4 address, and `::/0` every address.",
    example: resultExample("bool", "net.contains 192.0.2.0/24 192.0.2.77", "True"),
    operands: [net, addr],
    result: bool,
    run: netContains,
  }),
  instruction({
    name: "net.family",
    doc: "Whether a network is IPv4 or IPv6.",
    example: resultExample("Hilti::AddrFamily", "net.family 192.0.2.0/24", "IPv4"),
    operands: [net],
    result: enumOf(AddrFamily),
    run: (network) => AddrFamily.number(isIPv4Net(network) ? "IPv4" : "IPv6"),
  }),
  instruction({
    name: "net.length",
    doc: "The length of a network's prefix: up to 32 for IPv4, and up to 128 for IPv6. As an `int<8>`, 128 prints as -128.",
    example: resultExample("int<8>", "net.length 192.0.2.0/24", "24"),
    operands: [net],
    result: int8,
    run: (network) => (netLength(network) << 24) >> 24,
  }),
  instruction({
    name: "net.prefix",
    doc: "The first address of a network.",
    example: resultExample("addr", "net.prefix 192.0.2.77/28", "192.0.2.64"),
    operands: [net],
    result: addr,
    run: (network) => network[0],
  }),
  ...equalAndUnequal({
    overload: "net",
    doc: "True if two networks have the same prefix and length.",
    operands: [net, net],
    run: equalityFor(netType),
  }),
  ...equalAndUnequal({
    overload: "net-addr",
    doc: "True if the network contains the address.",
    operands: [net, addr],
    run: netContains,
  }),
];
