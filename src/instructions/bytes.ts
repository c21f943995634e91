/** Instructions on whole bytes objects. */
import { Bytes } from "../runtime/bytes/bytes.ts";
import { compareBytes, startsWith } from "../runtime/bytes/compare.ts";
import { seek } from "../runtime/bytes/search.ts";
import { changeCase, parseInteger, split, splitOnce, strip } from "../runtime/bytes/text.ts";
import { utf8 } from "../runtime/charsets.ts";
import type { List } from "../runtime/containers/list.ts";
import { Vector } from "../runtime/containers/vector.ts";
import type { Environment } from "../runtime/environment.ts";
import { equalityFor } from "../runtime/equality.ts";
import { raise } from "../runtime/exception.ts";
import { readInteger } from "../runtime/packing/decoders.ts";
import { render } from "../runtime/render.ts";
import type { EnumValue, Int, Tuple } from "../runtime/value.ts";
import { bytesRefType, define, refType, tupleType } from "../types/constructors.ts";
import { ByteOrder, Side } from "../types/library-enums.ts";
import { bytesRef } from "./bytes-operands.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { optional, typeName } from "./record/operand.ts";
import { LENGTH } from "./record/range.ts";
import { bool, enumOf, exactly, int64, int8, refToKind } from "./record/signature.ts";

const piecesType = define({ kind: "vector", element: bytesRefType });

function binaryInteger(bytes: Bytes, order: EnumValue, signed: boolean): Int {
  const size = bytes.length;
  if (size > 8) raise("ValueError", `${size} bytes do not fit an int<64>`);
  const label = ByteOrder.label(order) ?? raise("ValueError", "the byte order is undefined");
  return readInteger(bytes.storage.data, bytes.front + bytes.shift, { size, bigEndian: label === "Big", signed });
}

function setFrozen(frozen: boolean): (bytes: Bytes, machine: Environment) => void {
  return (bytes, machine) => {
    bytes.frozen = frozen;
    machine.wake(bytes);
  };
}

function requestExample(...lines: string[]): string {
  return ['local ref<bytes> request = b"GET"', ...lines].join("\n");
}

export const bytesInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "bytes",
    doc: "Makes an empty bytes object.",
    operands: [typeName("bytes", (type) => type.kind === "bytes")],
    result: bytesRef,
    run: (_type, { heap }) => new Bytes(heap),
  }),
  ...equalAndUnequal({
    overload: "bytes",
    doc: "True if two bytes objects have the same content.",
    operands: comparable("ref<bytes>", (type) => type.kind === "ref" && type.to.kind === "bytes"),
    run: equalityFor(bytesRefType),
  }),
  instruction({
    name: "bytes.length",
    doc: "How many bytes there are, without those that were trimmed away.",
    example: resultExample("int<64>", 'bytes.length b"ping"', "4"),
    operands: [bytesRef],
    result: int64,
    run: (bytes) => bytes.length,
    inline: { range: () => LENGTH },
  }),
  instruction({
    name: "bytes.empty",
    doc: "True if there are no bytes.",
    example: resultExample("bool", 'bytes.empty b""', "True"),
    operands: [bytesRef],
    result: bool,
    run: (bytes) => bytes.length === 0,
  }),
  instruction({
    name: "bytes.append",
    doc: "Copies the second operand onto the back of the first, which must not be frozen. Jobs that wait for the object wake up.",
    example: requestExample('bytes.append request b" /news"', "call Hilti::print(request)    # expect: GET /news"),
    raises: ["ValueError"],
    operands: [bytesRef, bytesRef],
    run: (bytes, more, machine) => {
      bytes.append(machine.heap, more);
      machine.wake(bytes);
    },
  }),
  instruction({
    name: "bytes.concat",
    doc: "A new object with the bytes of one operand and then the other.",
    example: resultExample("ref<bytes>", 'bytes.concat b"fire" b"wall"', "firewall"),
    operands: [bytesRef, bytesRef],
    result: bytesRef,
    run: (a, b, { heap }) => Bytes.concat(heap, [a, b]),
  }),
  instruction({
    name: "bytes.copy",
    doc: "A new, unfrozen object with the same bytes and marks.",
    example: requestExample(resultExample("ref<bytes>", "bytes.copy request", "GET")),
    operands: [bytesRef],
    result: bytesRef,
    run: (bytes, { heap }) => Bytes.concat(heap, [bytes]),
  }),
  instruction({
    name: "bytes.freeze",
    doc: "Declares that no more data will come. Jobs that wait for the object wake up.",
    example: requestExample("bytes.freeze request", resultExample("bool", "bytes.is_frozen request", "True")),
    operands: [bytesRef],
    run: setFrozen(true),
  }),
  instruction({
    name: "bytes.unfreeze",
    doc: "Allows appending again. Jobs that wait for the object wake up.",
    example: requestExample(
      "bytes.freeze request",
      "bytes.unfreeze request",
      resultExample("bool", "bytes.is_frozen request", "False"),
    ),
    operands: [bytesRef],
    run: setFrozen(false),
  }),
  instruction({
    name: "bytes.is_frozen",
    overload: "bytes",
    doc: "True if the object is frozen.",
    example: requestExample(resultExample("bool", "bytes.is_frozen request", "False")),
    operands: [bytesRef],
    result: bool,
    run: (bytes) => bytes.frozen,
  }),
  instruction({
    name: "bytes.cmp",
    doc: "Compares byte by byte. Mind the sign: 1 if the first operand sorts first, -1 if the second does, and 0 if they are equal.",
    example: resultExample("int<8>", 'bytes.cmp b"ack" b"syn"', "1"),
    operands: [bytesRef, bytesRef],
    result: int8,
    run: (a, b) => Math.sign(compareBytes(b, a)),
  }),
  instruction({
    name: "bytes.contains",
    doc: "True if the second operand occurs in the first.",
    example: resultExample("bool", 'bytes.contains b"keep-alive" b"live"', "True"),
    operands: [bytesRef, bytesRef],
    result: bool,
    run: (bytes, needle) => seek(bytes, bytes.front, bytes.end, needle) + needle.length <= bytes.end,
  }),
  instruction({
    name: "bytes.startswith",
    doc: "True if the first operand begins with the second.",
    example: resultExample("bool", 'bytes.startswith b"SSH-2.0" b"SSH-"', "True"),
    operands: [bytesRef, bytesRef],
    result: bool,
    run: startsWith,
  }),
  instruction({
    name: "bytes.lower",
    doc: "A copy with the ASCII letters in lower case.",
    example: resultExample("ref<bytes>", 'bytes.lower b"Content-Type"', "content-type"),
    operands: [bytesRef],
    result: bytesRef,
    run: (bytes, { heap }) => changeCase(heap, bytes, "lower"),
  }),
  instruction({
    name: "bytes.upper",
    doc: "A copy with the ASCII letters in upper case.",
    example: resultExample("ref<bytes>", 'bytes.upper b"quit"', "QUIT"),
    operands: [bytesRef],
    result: bytesRef,
    run: (bytes, { heap }) => changeCase(heap, bytes, "upper"),
  }),
  instruction({
    name: "bytes.strip",
    doc: "A copy without whitespace at its ends. Further operands choose the side, and other bytes to take away.",
    example: resultExample("ref<bytes>", 'bytes.strip b"00420" Hilti::Side::Left b"0"', "420"),
    raises: ["ValueError"],
    operands: [bytesRef, optional(enumOf(Side)), optional(bytesRef)],
    result: bytesRef,
    run: (bytes, side, set, { heap }) => {
      const label = side === undefined ? "Both" : (Side.label(side) ?? raise("ValueError", "the side is undefined"));
      return strip(heap, bytes, { left: label !== "Right", right: label !== "Left" }, set);
    },
  }),
  instruction({
    name: "bytes.split1",
    doc: "What comes before and after the first separator; without one, the object itself and an empty one. An empty separator means a run of whitespace.",
    example: resultExample("tuple<ref<bytes>, ref<bytes>>", 'bytes.split1 b"a=b=c" b"="', "(a,b=c)"),
    operands: [bytesRef, bytesRef],
    result: exactly<Tuple>(tupleType([bytesRefType, bytesRefType])),
    run: (bytes, separator, { heap }) => splitOnce(heap, bytes, separator),
  }),
  instruction({
    name: "bytes.split",
    doc: "The pieces between the separators, empty ones too. An empty separator means a run of whitespace.",
    example: resultExample("ref<vector<ref<bytes>>>", 'bytes.split b"gzip,br" b","', "[0: gzip, 1: br]"),
    operands: [bytesRef, bytesRef],
    result: exactly<Vector>(refType(piecesType)),
    run: (bytes, separator, { heap }) => Vector.from(heap, piecesType, split(heap, bytes, separator)),
  }),
  instruction({
    name: "bytes.join",
    doc: "The texts of a list's elements in UTF-8, with the bytes between them. This is an access to each element.",
    example: resultExample("ref<bytes>", 'bytes.join b"." list<int<64>>(10, 0, 0, 7)', "10.0.0.7"),
    operands: [bytesRef, refToKind<List>("list", "list<*>")],
    result: bytesRef,
    run: (separator, list, { heap }) => {
      const joined = new Bytes(heap);
      let count = 0;
      for (const element of list.values()) {
        if (count++ > 0) joined.append(heap, separator);
        joined.appendData(heap, utf8(render(element, list.type.element, { limits: heap.limits })));
      }
      list.visitAll();
      return joined;
    },
  }),
  instruction({
    name: "bytes.to_int",
    overload: "text",
    doc: "Reads the bytes as the digits of a number in some base, with an optional `-` in front.",
    example: resultExample("int<64>", 'bytes.to_int b"1F4" 16', "500"),
    raises: ["ValueError"],
    operands: [bytesRef, int64],
    result: int64,
    run: parseInteger,
  }),
  instruction({
    name: "bytes.to_int",
    overload: "binary",
    doc: "Reads up to 8 bytes as a signed binary number.",
    example: resultExample("int<64>", 'bytes.to_int b"\\xff\\xfe" Hilti::ByteOrder::Big', "-2"),
    raises: ["ValueError"],
    operands: [bytesRef, enumOf(ByteOrder)],
    result: int64,
    run: (bytes, order) => binaryInteger(bytes, order, true),
  }),
  instruction({
    name: "bytes.to_uint",
    doc: "Reads up to 8 bytes as an unsigned binary number.",
    example: resultExample("int<64>", 'bytes.to_uint b"\\x01\\xbb" Hilti::ByteOrder::Big', "443"),
    raises: ["ValueError"],
    operands: [bytesRef, enumOf(ByteOrder)],
    result: int64,
    run: (bytes, order) => binaryInteger(bytes, order, false),
  }),
];
