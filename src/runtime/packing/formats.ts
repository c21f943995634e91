/** What the labels of `Hilti::Packed` mean. Their names say it all, so the table is read off them. */
import { Packed, Protocol } from "../../types/library-enums.ts";
import { spellType } from "../../types/spelling.ts";
import type { Type } from "../../types/type.ts";
import type { Bytes } from "../bytes/bytes.ts";
import { raise } from "../exception.ts";
import { type EnumValue, type Int, isTuple } from "../value.ts";

interface Fixed {
  /** In bytes. */
  readonly size: number;
  readonly bigEndian: boolean;
}

export type IntFormat = Fixed & { readonly kind: "int"; readonly signed: boolean };
export type Framing = "RunLength" | "Fixed" | "FixedOrEod" | "Delim";

/** A format's kind is that of the type it is for. */
export type Format =
  | IntFormat
  | (Fixed & { readonly kind: "double" | "addr" | "bool" })
  | (Fixed & { readonly kind: "port"; readonly protocol: number })
  | { readonly kind: "bytes"; readonly framing: Framing; readonly skip: boolean };

export type BitRange = readonly [low: Int, high: Int];

/** The third operand: an unsigned count, a bit, a format, a bit range or a delimiter. Null if it is none of these. */
export type FormatArgument = Int | BitRange | Bytes | null | undefined;

const FRAMINGS: readonly Framing[] = ["RunLength", "Fixed", "FixedOrEod", "Delim"];

function describe(name: string): Format | undefined {
  const bigEndian = /(Big|Network)$/.test(name);
  const int = /^(U?)Int(\d+)/.exec(name);
  if (int) return { kind: "int", size: Number(int[2]) / 8, bigEndian, signed: int[1] === "" };
  if (name.startsWith("Double")) return { kind: "double", size: 8, bigEndian };
  if (name.startsWith("Float")) return { kind: "double", size: 4, bigEndian };
  if (name.startsWith("IPv")) return { kind: "addr", size: name.startsWith("IPv4") ? 4 : 16, bigEndian };
  if (name.startsWith("Port")) {
    return { kind: "port", size: 2, bigEndian, protocol: Protocol.number(name.includes("TCP") ? "TCP" : "UDP") };
  }
  if (name === "Bool") return { kind: "bool", size: 1, bigEndian };
  const framing = FRAMINGS.find((ending) => name.endsWith(ending));
  return framing && { kind: "bytes", framing, skip: name.startsWith("Skip") };
}

const FORMATS = [undefined, ...Packed.type.labels.map((label) => describe(label.name))];

/** The format, if it is one for this type. */
export function formatFor(type: Type, number: EnumValue): Format | undefined {
  const format = typeof number === "number" && number > 0 ? FORMATS[number] : undefined;
  return format?.kind === (type.kind === "ref" ? type.to : type).kind ? format : undefined;
}

export function refuseFormat(type: Type, number: EnumValue): never {
  const label = Packed.label(number) ?? "Undef";
  if (label === "ASCIIZ") {
    raise("NotImplemented", "the format ASCIIZ is not implemented; use BytesDelim", { alsoCaughtAs: "ValueError" });
  }
  raise("ValueError", `Hilti::Packed::${label} is not a format for ${spellType(type)}`);
}

export function isInt(argument: FormatArgument): argument is Int {
  return typeof argument === "number" || typeof argument === "bigint";
}

export function isBitRange(argument: FormatArgument): argument is BitRange {
  return isTuple(argument);
}

/** The argument of the run-length formats. */
export function lengthFormat(argument: FormatArgument): IntFormat {
  const format = typeof argument === "number" ? FORMATS[argument] : undefined;
  return format?.kind === "int" ? format : refuseArgument("the integer format of the length");
}

export function refuseArgument(wanted: string): never {
  raise("ValueError", `this format needs ${wanted} as its argument`);
}
