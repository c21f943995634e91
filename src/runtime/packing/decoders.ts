/** Reads values of a fixed size. A decoder is made once for a format and then does no more than that format needs. */
import type { IntWidth, Type } from "../../types/type.ts";
import { bitRange, or64, shl64, wrap } from "../integers.ts";
import { type Addr, type EnumValue, type Int, toAddr, type Value } from "../value.ts";
import { type BitRange, type FormatArgument, formatFor, type IntFormat, isBitRange, isInt } from "./formats.ts";

type Read<V> = (data: Uint8Array, at: number) => V;

export interface Decoder {
  readonly size: number;
  readonly read: Read<Value>;
}

const scratch = new DataView(new ArrayBuffer(16));

export const read16Big: Read<number> = (data, at) => (data[at] << 8) | data[at + 1];
const read16Little: Read<number> = (data, at) => (data[at + 1] << 8) | data[at];
export const read32Big: Read<number> = (data, at) =>
  ((data[at] << 24) | (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3]) >>> 0;
const read32Little: Read<number> = (data, at) =>
  ((data[at + 3] << 24) | (data[at + 2] << 16) | (data[at + 1] << 8) | data[at]) >>> 0;

/** An integer of up to 8 bytes, as an `int<64>`. */
export function readInteger(data: Uint8Array, at: number, { size, bigEndian, signed }: Omit<IntFormat, "kind">): Int {
  let value: Int = 0;
  for (let i = 0; i < size; i++) {
    const byte = data[bigEndian ? at + i : at + size - 1 - i];
    value = i === 0 && signed ? (byte << 24) >> 24 : or64(shl64(value, 8), byte);
  }
  return value;
}

export function readIPv6(data: Uint8Array, at: number, bigEndian: boolean): Addr {
  load(data, at, 16, bigEndian);
  return toAddr((scratch.getBigUint64(0) << 64n) | scratch.getBigUint64(8));
}

/** Undefined for bytes, and if the format or its argument does not suit the type. */
export function decoderFor(type: Type, number: EnumValue, argument: FormatArgument): Decoder | undefined {
  if (type.kind === "bool") return boolDecoder(argument);
  const format = formatFor(type, number);
  if (!format || format.kind === "bytes") return undefined;
  const { size, bigEndian } = format;

  if (format.kind === "int" && type.kind === "int") {
    const read = intReader(format, type.width);
    if (argument === undefined) return { size, read };
    return isBitRange(argument) ? { size, read: masked(read, argument, type.width) } : undefined;
  }
  if (format.kind === "port") {
    const read = unsignedReader(size, bigEndian);
    return { size, read: (data, at) => read(data, at) | (format.protocol << 16) };
  }
  if (format.kind === "addr") {
    return { size, read: size === 4 ? unsignedReader(size, bigEndian) : (data, at) => readIPv6(data, at, bigEndian) };
  }
  return { size, read: (data, at) => readFloat(data, at, size, bigEndian) };
}

function boolDecoder(bit: FormatArgument): Decoder | undefined {
  if (bit !== undefined && !isInt(bit)) return undefined;
  const mask = bit === undefined ? 0xff : bit < 8 ? 1 << Number(bit) : 0;
  return { size: 1, read: (data, at) => (data[at] & mask) !== 0 };
}

function unsignedReader(size: number, bigEndian: boolean): Read<number> {
  if (size === 1) return (data, at) => data[at];
  if (size === 2) return bigEndian ? read16Big : read16Little;
  return bigEndian ? read32Big : read32Little;
}

function intReader(format: IntFormat, width: IntWidth): Read<Int> {
  const bits = format.size * 8;
  if (bits === 64) return (data, at) => wrap(readInteger(data, at, format), width);
  const read = unsignedReader(format.size, format.bigEndian);
  if (!format.signed && bits < width) return read;
  const unused = 32 - Math.min(bits, width);
  return (data, at) => (read(data, at) << unused) >> unused;
}

function masked(read: Read<Int>, [low, high]: BitRange, width: IntWidth): Read<Int> {
  const isPlain = typeof low === "number" && typeof high === "number" && low >= 0 && low <= high && high < width;
  if (!isPlain || width === 64 || high - low + 1 === width)
    return (data, at) => bitRange(read(data, at), low, high, width);
  const mask = 2 ** (high - low + 1) - 1;
  return (data, at) => (Number(read(data, at)) >> low) & mask;
}

function readFloat(data: Uint8Array, at: number, size: number, bigEndian: boolean): number {
  load(data, at, size, bigEndian);
  return size === 4 ? scratch.getFloat32(0) : scratch.getFloat64(0);
}

/** Puts bytes into the scratch space, the most significant first. */
function load(data: Uint8Array, at: number, size: number, bigEndian: boolean): void {
  for (let i = 0; i < size; i++) scratch.setUint8(i, data[bigEndian ? at + i : at + size - 1 - i]);
}
