/** Instructions on positions in bytes objects. */
import { Bytes } from "../runtime/bytes/bytes.ts";
import { type BytesIterator, iteratorAt } from "../runtime/bytes/iterator.ts";
import { seek } from "../runtime/bytes/search.ts";
import { raise } from "../runtime/exception.ts";
import type { Tuple } from "../runtime/value.ts";
import { boolType, bytesIteratorType, tupleType } from "../types/constructors.ts";
import { overBytes, printRest } from "./bytes-examples.ts";
import { bytesIterator, bytesRef } from "./bytes-operands.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { LENGTH, rangeOfWidth } from "./record/range.ts";
import { bool, exactly, int64, int8 } from "./record/signature.ts";

function noByte(iterator: BytesIterator | null): never {
  if (!iterator) raise("ValueError", "the iterator is not bound to any bytes");
  if (iterator.position < iterator.container.front) raise("ValueError", "the iterator's byte was trimmed away");
  raise(
    "ValueError",
    iterator.object ? "the iterator is on an embedded object" : "the iterator is at the end of the data",
  );
}

export const bytesIteratorInstructions: Instruction[] = [
  instruction({
    name: "begin",
    overload: "bytes",
    doc: "An iterator at the first byte.",
    example: overBytes("AZ", resultExample("int<8>", "deref first", "65")),
    operands: [bytesRef],
    result: bytesIterator,
    run: (bytes) => iteratorAt(bytes, bytes.front),
  }),
  instruction({
    name: "end",
    overload: "bytes",
    doc: "An iterator behind the last byte that there is now. After an append it stands on the first new byte.",
    example: overBytes("A", 'bytes.append data b"Z"', resultExample("int<8>", "deref last", "90")),
    operands: [bytesRef],
    result: bytesIterator,
    run: (bytes) => iteratorAt(bytes, bytes.end),
  }),
  instruction({
    name: "incr",
    overload: "bytes",
    doc: "An iterator one byte further on. One that is at an end stays there.",
    operands: [bytesIterator],
    result: bytesIterator,
    run: (iterator) => iterator && iterator.advancedBy(1),
  }),
  instruction({
    name: "incr_by",
    overload: "bytes",
    doc: "An iterator some bytes further on, but never beyond the end of the data. It cannot move backwards.",
    example: overBytes("subnet", "first = incr_by first 3", printRest("net")),
    raises: ["ValueError"],
    operands: [bytesIterator, int64],
    result: bytesIterator,
    run: (iterator, count) => {
      if (count < 0) raise("ValueError", `an iterator cannot move backwards, and the count is ${count}`);
      return iterator && iterator.advancedBy(Number(count));
    },
  }),
  instruction({
    name: "deref",
    overload: "bytes",
    doc: "The byte that an iterator stands on.",
    raises: ["ValueError"],
    operands: [bytesIterator],
    result: int8,
    run: (iterator) => {
      if (!iterator || iterator.atEnd) noByte(iterator);
      return (iterator.container.byteAt(iterator.position) << 24) >> 24;
    },
    inline: { range: () => rangeOfWidth(8) },
  }),
  instruction({
    name: "bytes.offset",
    doc: "An iterator some bytes from the front, or with a negative number from the back. If that byte has not arrived yet, the iterator equals the end for now.",
    example: overBytes("index.html", "first = bytes.offset data -4", printRest("html")),
    operands: [bytesRef, int64],
    result: bytesIterator,
    run: (bytes, offset) => {
      const { front, end } = bytes;
      const position = (offset < 0 ? end : front) + Number(offset);
      return iteratorAt(bytes, position < front ? end : position);
    },
  }),
  instruction({
    name: "bytes.index",
    doc: "How far an iterator is from the original front, counting trimmed bytes too; -1 if it is unbound.",
    example: overBytes("route", resultExample("int<64>", "bytes.index last", "5")),
    operands: [bytesIterator],
    result: int64,
    run: (iterator) => (iterator ? iterator.index : -1),
  }),
  instruction({
    name: "bytes.diff",
    doc: "How many bytes lie from the first iterator up to the second; 0 if they are the other way round.",
    example: overBytes("route", "first = incr first", resultExample("int<64>", "bytes.diff first last", "4")),
    operands: [bytesIterator, bytesIterator],
    result: int64,
    run: (first, last) => (first ? first.stopAt(last) - first.position : 0),
    inline: { range: () => LENGTH },
  }),
  instruction({
    name: "bytes.sub",
    doc: "A new object with the bytes from the first iterator up to the second.",
    example: overBytes("gateway", "last = incr_by first 4", printRest("gate")),
    operands: [bytesIterator, bytesIterator],
    result: bytesRef,
    run: (first, last, { heap }) =>
      first ? first.container.slice(heap, first.position, first.stopAt(last)) : new Bytes(heap),
  }),
  instruction({
    name: "bytes.trim",
    doc: "Drops all that lies before an iterator, even from frozen bytes. With an iterator at the end of the data it does nothing.",
    example: overBytes(
      "gateway",
      "first = incr_by first 4",
      "bytes.trim data first",
      "call Hilti::print(data)    # expect: way",
    ),
    raises: ["ValueError"],
    operands: [bytesRef, bytesIterator],
    run: (bytes, iterator) => {
      if (!iterator) return;
      if (iterator.container !== bytes) raise("ValueError", "the iterator belongs to another bytes object");
      if (!iterator.atEnd || iterator.object) bytes.trim(iterator.index, iterator.segment);
    },
  }),
  instruction({
    name: "bytes.is_frozen",
    overload: "iterator",
    doc: "True if the iterator's object is frozen.",
    operands: [bytesIterator],
    result: bool,
    run: (iterator) => iterator !== null && iterator.container.frozen,
  }),
  instruction({
    name: "bytes.find",
    overload: "bytes",
    doc: "An iterator at the first occurrence of the second operand, or at the end if there is none.",
    example: overBytes("ann@example.org", 'first = bytes.find data b"@"', printRest("@example.org")),
    operands: [bytesRef, bytesRef],
    result: bytesIterator,
    run: (bytes, needle) => {
      const { front, end } = bytes;
      const start = seek(bytes, front, end, needle);
      return iteratorAt(bytes, start + needle.length <= end ? start : end);
    },
  }),
  instruction({
    name: "bytes.find",
    overload: "iterator",
    doc: "Searches from an iterator on. Gives True and the start of the occurrence, or False and the place from which to search again once more data has come.",
    operands: [bytesIterator, bytesRef],
    result: exactly<Tuple>(tupleType([boolType, bytesIteratorType])),
    run: (first, needle) => {
      if (!first) return [needle.length === 0, null];
      const stop = first.stopAt();
      const start = seek(first.container, first.position, stop, needle);
      return [start + needle.length <= stop, first.movedTo(start)];
    },
  }),
];
