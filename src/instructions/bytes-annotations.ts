/** Instructions on the marks and embedded objects of bytes. */
import { BytesIterator } from "../runtime/bytes/iterator.ts";
import { raise } from "../runtime/exception.ts";
import { anyType } from "../types/constructors.ts";
import { admits } from "../types/open-types.ts";
import { spellType } from "../types/spelling.ts";
import { overBytes, printRest } from "./bytes-examples.ts";
import { bytesIterator, bytesRef } from "./bytes-operands.ts";
import { resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { optional, typeName } from "./record/operand.ts";
import { anyValue, bool } from "./record/signature.ts";

function notOnObject(): never {
  raise("ValueError", "the iterator is not on an embedded object");
}

function markExample(...lines: string[]): string {
  return overBytes("head", "bytes.append_mark data", 'bytes.append data b"body"', "last = end data", ...lines);
}

function objectExample(...lines: string[]): string {
  return overBytes("head", "bytes.append_object data 80/tcp", 'bytes.append data b"body"', ...lines);
}

export const bytesAnnotationInstructions: Instruction[] = [
  instruction({
    name: "bytes.append_mark",
    doc: "Marks the place of the next byte to be appended. A mark takes up no room, and is copied along with its byte.",
    example: markExample("first = bytes.next_mark first", printRest("body")),
    operands: [bytesRef],
    run: (bytes) => bytes.appendMark(),
  }),
  instruction({
    name: "bytes.at_mark",
    doc: "True if there is a mark where the iterator stands.",
    example: markExample("first = incr_by first 4", resultExample("bool", "bytes.at_mark first", "True")),
    operands: [bytesIterator],
    result: bool,
    run: (iterator) => {
      if (!iterator || iterator.position < iterator.container.front) return false;
      const position = iterator.object ? iterator.limit : iterator.position;
      return iterator.container.annotations?.firstMarkFrom(position) === position;
    },
  }),
  instruction({
    name: "bytes.next_mark",
    doc: "An iterator at the first mark behind this position; without one, at the next embedded object or the end.",
    example: markExample("first = bytes.next_mark first", resultExample("int<64>", "bytes.index first", "4")),
    operands: [bytesIterator],
    result: bytesIterator,
    run: (iterator) => {
      if (!iterator) return null;
      const { container, position, limit } = iterator;
      const mark = container.annotations?.firstMarkFrom(Math.max(position + 1, container.front));
      return iterator.movedTo(Math.min(mark ?? limit, limit));
    },
  }),
  instruction({
    name: "bytes.append_object",
    doc: "Embeds a value at the back. Other instructions take it for the end of the data, and only `bytes.skip_object` gets past it.",
    example: objectExample("call Hilti::print(data)    # expect: head<obj:80/tcp>body"),
    operands: [bytesRef, anyValue],
    bind: ({ operands }) => {
      const { type } = operands[1];
      return (bytes, value, machine) => {
        bytes.appendObject({ type, value });
        machine.wake(bytes);
      };
    },
  }),
  instruction({
    name: "bytes.at_object",
    doc: "True if the iterator is on an embedded object, and if a type is given, on one of that type.",
    example: objectExample(resultExample("bool", "bytes.at_object last port", "True")),
    operands: [bytesIterator, optional(typeName("type", () => true))],
    result: bool,
    bind: ({ operands }) => {
      const wanted = operands.at(1)?.type ?? anyType;
      return (iterator) => {
        const object = iterator?.object;
        return object !== undefined && admits(wanted, object.type);
      };
    },
  }),
  instruction({
    name: "bytes.retrieve_object",
    doc: "The embedded object that the iterator is on. It must have the target's type.",
    example: objectExample(resultExample("port", "bytes.retrieve_object last", "80/tcp")),
    raises: ["ValueError", "TypeError"],
    operands: [bytesIterator],
    result: anyValue,
    bind:
      ({ target = anyType }) =>
      (iterator) => {
        const { type, value } = iterator?.object ?? notOnObject();
        if (admits(target, type)) return value;
        return raise("TypeError", `the embedded object has type ${spellType(type)}, not ${spellType(target)}`);
      },
  }),
  instruction({
    name: "bytes.skip_object",
    doc: "An iterator just behind the embedded object that this one is on.",
    example: objectExample("first = bytes.skip_object last", printRest("body")),
    raises: ["ValueError"],
    operands: [bytesIterator],
    result: bytesIterator,
    run: (iterator) =>
      iterator?.object ? new BytesIterator(iterator.container, iterator.limit, iterator.segment + 1) : notOnObject(),
  }),
  instruction({
    name: "bytes.next_object",
    doc: "An iterator on the first embedded object from this position on, or else at the end.",
    example: objectExample("first = bytes.next_object first", resultExample("bool", "bytes.at_object first", "True")),
    operands: [bytesIterator],
    result: bytesIterator,
    run: (iterator) => iterator && iterator.movedTo(iterator.limit),
  }),
];
