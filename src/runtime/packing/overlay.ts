import type { OverlayField, OverlayType } from "../../types/type.ts";
import { Bytes } from "../bytes/bytes.ts";
import { BytesIterator } from "../bytes/iterator.ts";
import type { Heap } from "../heap.ts";
import type { Value } from "../value.ts";
import { decoderFor } from "./decoders.ts";
import { tooShort, unpack } from "./unpack.ts";

/** Reads one field of an overlay that starts at a position in a segment. */
export type FieldReader = (bytes: Bytes, start: number, segment: number, heap: Heap) => Value;

export function fieldReader(type: OverlayType, field: OverlayField): FieldReader {
  const { offset, chain } = placeOf(type, field);
  const decoders = chain.flatMap(
    ({ type, format, argument }) =>
      (argument instanceof Uint8Array ? undefined : decoderFor(type, format, argument)) ?? [],
  );
  if (decoders.length < chain.length) return stepwiseReader(offset, chain);

  const { size, read } = decoders[decoders.length - 1];
  const needed = decoders.reduce((sum, decoder) => sum + decoder.size, offset);
  const at = needed - size;
  return (bytes, start, segment) => {
    const available = bytes.endOf(segment) - start;
    if (available < needed) tooShort(needed, available);
    return read(bytes.storage.data, start + at + bytes.shift);
  };
}

/** The fields that lead up to this one through `after`, ending with itself, and the offset of the first. */
function placeOf(type: OverlayType, field: OverlayField): { offset: number; chain: OverlayField[] } {
  const chain = [field];
  for (const earlier of type.fields.slice(0, type.fields.indexOf(field)).reverse()) {
    if (earlier.name === chain[0].start) chain.unshift(earlier);
  }
  return { offset: Number(chain[0].start), chain };
}

/** For fields whose size depends on the data, and for those whose format raises an exception. */
function stepwiseReader(offset: number, chain: readonly OverlayField[]): FieldReader {
  return (bytes, start, segment, heap) => {
    let value: Value = null;
    let next: BytesIterator | null = new BytesIterator(bytes, start + offset, segment);
    for (const { type, format, argument } of chain) {
      const operand = argument instanceof Uint8Array ? Bytes.from(heap, argument) : argument;
      [value, next] = unpack(heap, type, [next, null], format, operand);
    }
    return value;
  };
}
