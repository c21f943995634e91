/** The enums of module `Hilti`. */
import { define } from "./constructors.ts";
import type { EnumType } from "./type.ts";

export interface LibraryEnum<Label extends string> {
  readonly type: EnumType;
  number(label: Label): number;
  /** Undefined for `Undef` and for a number without a label. */
  label(value: number | bigint): Label | undefined;
}

function libraryEnum<const Label extends string>(name: string, labels: readonly Label[]): LibraryEnum<Label> {
  return {
    type: define({
      kind: "enum",
      name: `Hilti::${name}`,
      labels: labels.map((label, i) => ({ name: label, value: i + 1 })),
    }),
    number: (label) => labels.indexOf(label) + 1,
    label: (value) => (typeof value === "number" && value > 0 ? labels[value - 1] : undefined),
  };
}

export const AddrFamily = libraryEnum("AddrFamily", ["IPv4", "IPv6"]);
export const Protocol = libraryEnum("Protocol", ["TCP", "UDP", "ICMP"]);
export const ByteOrder = libraryEnum("ByteOrder", ["Little", "Big", "Host"]);
export const ExpireStrategy = libraryEnum("ExpireStrategy", ["Create", "Access"]);
export const IOSrc = libraryEnum("IOSrc", ["PcapLive", "PcapOffline"]);
export const FileMode = libraryEnum("FileMode", ["Create", "Append"]);
export const FileType = libraryEnum("FileType", ["Text", "Binary"]);
export const Charset = libraryEnum("Charset", ["UTF8", "UTF16LE", "UTF16BE", "UTF32LE", "UTF32BE", "ASCII"]);
export const Side = libraryEnum("Side", ["Left", "Right", "Both"]);
export const ProfileStyle = libraryEnum("ProfileStyle", ["Standard", "Time", "Updates", "Wall", "Cycles"]);

// prettier-ignore
export const Packed = libraryEnum("Packed", [
  "ASCIIZ",
  "Int8", "Int16", "Int32", "Int64",
  "Int8Big", "Int16Big", "Int32Big", "Int64Big",
  "Int8Little", "Int16Little", "Int32Little", "Int64Little",
  "UInt8", "UInt16", "UInt32", "UInt64",
  "UInt8Big", "UInt16Big", "UInt32Big", "UInt64Big",
  "UInt8Little", "UInt16Little", "UInt32Little", "UInt64Little",
  "Double", "DoubleNetwork", "DoubleLittle", "DoubleBig",
  "Float", "FloatNetwork", "FloatLittle", "FloatBig",
  "IPv4", "IPv6", "IPv4Network", "IPv6Network", "IPv4Little", "IPv4Big", "IPv6Big", "IPv6Little",
  "PortTCP", "PortUDP", "PortTCPNetwork", "PortUDPNetwork", "Bool",
  "BytesRunLength", "BytesFixed", "BytesFixedOrEod", "BytesDelim",
  "SkipBytesRunLength", "SkipBytesFixed", "SkipBytesFixedOrEod", "SkipBytesDelim",
]);

export const LIBRARY_ENUMS: readonly EnumType[] = [
  AddrFamily,
  Protocol,
  ByteOrder,
  ExpireStrategy,
  IOSrc,
  FileMode,
  FileType,
  Charset,
  Side,
  ProfileStyle,
  Packed,
].map((declared) => declared.type);
