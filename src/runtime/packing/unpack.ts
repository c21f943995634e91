import type { Type } from "../../types/type.ts";
import { Bytes } from "../bytes/bytes.ts";
import type { BytesIterator } from "../bytes/iterator.ts";
import { seek } from "../bytes/search.ts";
import { raise } from "../exception.ts";
import type { Heap } from "../heap.ts";
import { unsigned } from "../integers.ts";
import type { EnumValue, Int, Value } from "../value.ts";
import { type Decoder, decoderFor, readInteger } from "./decoders.ts";
import {
  type FormatArgument,
  formatFor,
  type Framing,
  isInt,
  lengthFormat,
  refuseArgument,
  refuseFormat,
} from "./formats.ts";

type Bound = BytesIterator | null;

/** A value, and the position behind the bytes that it took. */
export type Unpacked = readonly [Value, Bound];

export function unpack(
  heap: Heap,
  type: Type,
  [first, last]: readonly [Bound, Bound],
  number: EnumValue,
  argument: FormatArgument,
): Unpacked {
  const format = formatFor(type, number);
  if (format?.kind === "bytes") {
    const [start, stop, next] = frame(format.framing, first, last, argument);
    const value = format.skip ? null : (first?.container.slice(heap, start, stop) ?? new Bytes(heap));
    return [value, first && first.movedTo(next)];
  }
  const decoder = decoderFor(type, number, argument);
  if (decoder) return unpackFixed(decoder, first, last);
  if (type.kind === "bool") return refuseArgument("a bit number, or nothing,");
  return format ? refuseArgument("a bit range (low, high), or nothing,") : refuseFormat(type, number);
}

export function unpackFixed({ size, read }: Decoder, first: Bound, last: Bound): Unpacked {
  if (!first) return tooShort(size, 0);
  const { container, position } = first;
  const available = first.stopAt(last) - position;
  if (available < size) tooShort(size, available);
  return [read(container.storage.data, position + container.shift), first.movedTo(position + size)];
}

export function tooShort(needed: Int, available: number): never {
  raise("WouldBlock", `${needed} ${needed === 1 ? "byte is" : "bytes are"} needed, and the input has ${available}`);
}

/** The positions at which the content starts and stops, and the one behind everything. */
function frame(framing: Framing, first: Bound, last: Bound, argument: FormatArgument): [number, number, number] {
  const from = first?.position ?? 0;
  const to = first?.stopAt(last) ?? 0;

  if (framing === "Delim") {
    if (!(argument instanceof Bytes)) refuseArgument("a delimiter");
    const stop = first ? seek(first.container, from, to, argument) : to;
    if (argument.length === 0 || stop + argument.length > to) raise("WouldBlock", "the delimiter is not in the input");
    return [from, stop, stop + argument.length];
  }

  let start = from;
  let count: Int;
  if (framing === "RunLength") {
    const format = lengthFormat(argument);
    if (!first || to - from < format.size) tooShort(format.size, to - from);
    count = unsigned(readInteger(first.container.storage.data, from + first.container.shift, format), 64);
    start += format.size;
  } else {
    count = isInt(argument) ? argument : refuseArgument("a number of bytes");
    if (framing === "FixedOrEod" && first?.container.frozen && count > to - from) count = to - from;
  }
  if (count > to - start) tooShort(count, to - start);
  const stop = start + Number(count);
  return [start, stop, stop];
}
