import type { Type } from "../../types/type.ts";
import { Bytes } from "../bytes/bytes.ts";
import { raise } from "../exception.ts";
import type { Heap } from "../heap.ts";
import { ashr64, bitRange, shl64, unsigned, wrap } from "../integers.ts";
import type { EnumValue, Int, Value } from "../value.ts";
import {
  type FormatArgument,
  formatFor,
  type Framing,
  isBitRange,
  lengthFormat,
  refuseArgument,
  refuseFormat,
} from "./formats.ts";

/** Holds a value while it is encoded, the most significant byte first. */
const image = new Uint8Array(16);
const imageView = new DataView(image.buffer);

export function pack(heap: Heap, type: Type, value: Value, number: EnumValue, argument: FormatArgument): Bytes {
  const format = formatFor(type, number) ?? refuseFormat(type, number);
  if (format.kind === "bytes") {
    if (!(value instanceof Bytes)) raise("NullReference", "the bytes to pack are null");
    if (format.skip) raise("ValueError", "the Skip formats are only for unpack");
    return packBytes(heap, value, format.framing, argument);
  }

  const scalar = typeof value === "bigint" ? value : Number(value);
  if (format.kind === "int" && type.kind === "int") {
    let extended = format.signed ? scalar : wrap(unsigned(scalar, type.width), 64);
    if (isBitRange(argument)) extended = bitRange(shl64(extended, argument[0]), 0, argument[1], 64);
    else if (argument !== undefined) refuseArgument("a bit range (low, high), or nothing,");
    storeInteger(extended, format.size);
  } else if (format.kind === "double") {
    if (format.size === 4) imageView.setFloat32(0, Number(scalar));
    else imageView.setFloat64(0, Number(scalar));
  } else if (format.size === 16) {
    imageView.setBigUint64(0, BigInt(scalar) >> 64n);
    imageView.setBigUint64(8, BigInt(scalar));
  } else {
    storeInteger(wrap(scalar, 64), format.size);
  }
  return bytesOfImage(heap, format);
}

function packBytes(heap: Heap, content: Bytes, framing: Framing, argument: FormatArgument): Bytes {
  if (framing === "RunLength") {
    const format = lengthFormat(argument);
    storeInteger(content.length, format.size);
    const packed = bytesOfImage(heap, format);
    packed.append(heap, content);
    return packed;
  }
  if (framing !== "Delim") raise("ValueError", `the format Bytes${framing} is only for unpack`);
  if (!(argument instanceof Bytes)) refuseArgument("a delimiter");
  return Bytes.concat(heap, [content, argument]);
}

function storeInteger(value: Int, size: number): void {
  for (let i = 0; i < size; i++) image[size - 1 - i] = Number(wrap(ashr64(value, 8 * i), 8));
}

function bytesOfImage(heap: Heap, { size, bigEndian }: { size: number; bigEndian: boolean }): Bytes {
  if (!bigEndian) image.subarray(0, size).reverse();
  return Bytes.from(heap, image, 0, size);
}
