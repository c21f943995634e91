import { Bytes } from "../runtime/bytes/bytes.ts";
import type { BytesIterator } from "../runtime/bytes/iterator.ts";
import { raise } from "../runtime/exception.ts";
import { unsigned } from "../runtime/integers.ts";
import { type Decoder, decoderFor } from "../runtime/packing/decoders.ts";
import type { FormatArgument } from "../runtime/packing/formats.ts";
import { pack } from "../runtime/packing/pack.ts";
import { unpack, unpackFixed } from "../runtime/packing/unpack.ts";
import { type EnumValue, type Int, isTuple, type Tuple, type Value } from "../runtime/value.ts";
import { bytesIteratorType, tupleType } from "../types/constructors.ts";
import { sameType } from "../types/equality.ts";
import { Packed } from "../types/library-enums.ts";
import { expectKind, type Type } from "../types/type.ts";
import { overBytes } from "./bytes-examples.ts";
import { bytesRef } from "./bytes-operands.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { matching, optional } from "./record/operand.ts";
import { anyValue, enumOf, exactly } from "./record/signature.ts";

const range = exactly<readonly [BytesIterator | null, BytesIterator | null]>(
  tupleType([bytesIteratorType, bytesIteratorType]),
);

const valueAndRest = matching<Tuple>(
  "tuple<T, iterator<bytes>>",
  (type) => type.kind === "tuple" && type.elements.length === 2 && sameType(type.elements[1], bytesIteratorType),
);

const formatArgument = optional({ ...anyValue, spelling: "argument" });

function intOf(value: Value | undefined): Int {
  return typeof value === "bigint" ? value : Number(value);
}

/** Which argument a format takes is known only at run time, and values do not tell their types. */
function asArgument(value: Value | undefined, type: Type | undefined): FormatArgument {
  if (type === undefined) return undefined;
  if (type.kind === "int") return unsigned(intOf(value), type.width);
  if (type.kind === "enum") return intOf(value);
  if (type.kind === "ref" && value === null) raise("NullReference", "the argument of the format is null");
  const isRange =
    type.kind === "tuple" && type.elements.length === 2 && type.elements.every(({ kind }) => kind === "int");
  if (isRange && isTuple(value)) return [intOf(value[0]), intOf(value[1])];
  return value instanceof Bytes ? value : null;
}

export const packInstructions: Instruction[] = [
  instruction({
    name: "unpack",
    doc: "Decodes a value from the start of a range, in a `Hilti::Packed` format, and gives it with the position behind it. With too little input it raises `WouldBlock`, and never waits.",
    example: overBytes(
      "\\x1f\\x90rest",
      "local tuple<int<32>, iterator<bytes>> unpacked",
      "unpacked = unpack (first, last) Hilti::Packed::UInt16Big",
      resultExample("int<32>", "tuple.index unpacked 0", "8080"),
    ),
    raises: ["WouldBlock", "ValueError", "NotImplemented"],
    operands: [range, enumOf(Packed), formatArgument],
    result: valueAndRest,
    bind: ({ operands, target }) => {
      const [type] = expectKind(target, "tuple").elements;
      const argumentType = operands.at(2)?.type;
      // Nearly every use has one format and argument throughout, so the last decoder is kept.
      let last: { format: EnumValue; argument: Value | undefined; decoder: Decoder | undefined } | undefined;
      return (bounds, format, argument, { heap }) => {
        if (last?.format !== format || (last.decoder && last.argument !== argument)) {
          last = { format, argument, decoder: decoderFor(type, format, asArgument(argument, argumentType)) };
        }
        if (last.decoder) return unpackFixed(last.decoder, bounds[0], bounds[1]);
        return unpack(heap, type, bounds, format, asArgument(argument, argumentType));
      };
    },
  }),
  instruction({
    name: "pack",
    doc: "Encodes a value into new bytes, in a `Hilti::Packed` format.",
    example: resultExample("ref<bytes>", "pack 10.0.0.7 Hilti::Packed::IPv4Network", "\\x0a\\x00\\x00\\x07"),
    raises: ["ValueError", "NotImplemented"],
    operands: [anyValue, enumOf(Packed), formatArgument],
    result: bytesRef,
    bind: ({ operands }) => {
      const { type } = operands[0];
      const argumentType = operands.at(2)?.type;
      return (value, format, argument, { heap }) => pack(heap, type, value, format, asArgument(argument, argumentType));
    },
  }),
];
