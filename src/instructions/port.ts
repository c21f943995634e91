import { portProtocol } from "../runtime/addresses.ts";
import { Protocol } from "../types/library-enums.ts";
import { equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { enumOf, port } from "./record/signature.ts";

export const portInstructions: Instruction[] = [
  instruction({
    name: "port.protocol",
    doc: "Whether a port is TCP, UDP or ICMP.",
    example: resultExample("Hilti::Protocol", "port.protocol 123/udp", "UDP"),
    operands: [port],
    result: enumOf(Protocol),
    run: portProtocol,
  }),
  ...equalAndUnequal({
    overload: "port",
    doc: "True if two ports have the same number and protocol.",
    operands: [port, port],
  }),
];
