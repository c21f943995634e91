import { type PacketIterator, PacketSource } from "../runtime/capture/source.ts";
import { raise } from "../runtime/exception.ts";
import type { Tuple } from "../runtime/value.ts";
import { kindOf } from "../types/categories.ts";
import { bytesRefType, iteratorType, timeType, tupleType } from "../types/constructors.ts";
import { expectKind } from "../types/type.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, matching, typeName } from "./record/operand.ts";
import { exactly, from, newObject, refToKind, string } from "./record/signature.ts";

const source = refToKind<PacketSource>("iosrc", "iosrc<K>");
const iterator = matching<PacketIterator | null>(
  "iterator<iosrc<K>>",
  (type) => type.kind === "iterator" && kindOf(type.over) === "iosrc",
);
const iteratorResult = fitting<PacketIterator | null>("iterator<iosrc<K>>", from(0, iteratorType));
const packet = exactly<Tuple>(tupleType([timeType, bytesRefType]));

const NO_PACKET: Tuple = [0n, null];

function sampleExample(...lines: string[]): string {
  return [
    "local ref<iosrc<Hilti::IOSrc::PcapOffline>> capture",
    "local tuple<time, ref<bytes>> packet",
    'capture = new iosrc<Hilti::IOSrc::PcapOffline> "sample.pcap"',
    ...lines,
  ].join("\n");
}

export const iosrcInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "iosrc",
    doc: "Opens a capture file in pcap or pcapng format. Live capture is not available.",
    raises: ["IOError"],
    shares: "file",
    operands: [typeName("iosrc<K>", (type) => type.kind === "iosrc"), string],
    result: newObject<PacketSource>("iosrc<K>"),
    bind: ({ operands }) => {
      const type = expectKind(operands[0].type, "iosrc");
      return (_type, name, { heap, host }) => PacketSource.open(heap, host, type, name);
    },
  }),
  instruction({
    name: "iosrc.read",
    doc: "The next packet: the time of its capture, and its bytes without the link-layer header.",
    example: sampleExample(
      "packet = iosrc.read capture",
      resultExample("time", "tuple.index packet 0", "2024-05-06T09:00:00.000000000Z"),
    ),
    raises: ["IOSrcExhausted", "IOError"],
    operands: [source],
    result: packet,
    run: (source, machine) =>
      source.read(machine.heap) ?? raise("IOSrcExhausted", `${source.name} has no more packets`),
  }),
  instruction({
    name: "iosrc.close",
    doc: "Closes a source. Reading from it afterwards raises `IOError`.",
    example: sampleExample(
      "iosrc.close capture",
      "try {",
      "    packet = iosrc.read capture",
      "}",
      "catch {",
      '    call Hilti::print("closed")    # expect: closed',
      "}",
    ),
    operands: [source],
    run: (source) => {
      source.closed = true;
    },
  }),
  instruction({
    name: "begin",
    overload: "iosrc",
    doc: "Reads the next packet, and gives an iterator that holds it. It does not go back to the start of the file.",
    raises: ["IOError"],
    operands: [source],
    result: iteratorResult,
    run: (source, machine) => source.advance(machine.heap),
  }),
  instruction({
    name: "end",
    overload: "iosrc",
    doc: "The iterator that a source gives when it has no more packets.",
    operands: [source],
    result: iteratorResult,
    run: () => null,
  }),
  instruction({
    name: "incr",
    overload: "iosrc",
    doc: "Reads another packet, and gives an iterator that holds it.",
    raises: ["IOError"],
    operands: [iterator],
    result: iteratorResult,
    run: (iterator, machine) => iterator && iterator.container.advance(machine.heap),
  }),
  instruction({
    name: "deref",
    overload: "iosrc",
    doc: "The packet that an iterator holds; at the end, time 0 and a null reference.",
    operands: [iterator],
    result: packet,
    run: (iterator) => (iterator ? iterator.packet : NO_PACKET),
  }),
];
