/** Values without parts, as JavaScript sees them. */
import type { BitsetType, EnumType, IntType, Type } from "../types/type.ts";
import { addrText, netText, portText } from "./addresses.ts";
import { wrap } from "./integers.ts";
import { type Addr, isTuple, type Net, type Port, toAddr, toInt, UNDEF, type Value } from "./value.ts";

export type HostScalar = boolean | number | bigint | string | string[];

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const IPV4 = new RegExp(String.raw`^${OCTET}(?:\.${OCTET}){3}$`);
const PROTOCOLS = ["tcp", "udp", "icmp"];

/** Undefined if the type is no scalar. */
export function scalarToHost(value: Value, type: Type): HostScalar | undefined {
  if (type.kind === "net" && isTuple(value)) return netText([asNumeric(value[0]), Number(value[1])]);
  if (typeof value === "object") return undefined;
  switch (type.kind) {
    case "int":
      return type.width === 64 ? BigInt(value) : value;
    case "addr":
      return addrText(asNumeric(value));
    case "port":
      return portText(Number(value));
    case "enum":
      return type.labels.find((label) => label.value === value)?.name ?? "Undef";
    case "bitset":
      return type.labels.filter((label) => (BigInt(value) >> BigInt(label.value)) & 1n).map(({ name }) => name);
    default:
      return value;
  }
}

/** Undefined if the value does not stand for one of the type. */
export function scalarFromHost(value: unknown, type: Type): Value | undefined {
  switch (type.kind) {
    case "bool":
      return typeof value === "boolean" ? value : undefined;
    case "double":
      return typeof value === "number" ? value : undefined;
    case "string":
      return typeof value === "string" ? value : undefined;
    case "int":
      return integerOf(value, type);
    case "time":
    case "interval":
      return typeof value === "bigint" && fitsBits(value, 64) ? BigInt.asIntN(64, value) : undefined;
    case "caddr":
      return typeof value === "number" && Number.isSafeInteger(value) && value >= 0 ? Math.abs(value) : undefined;
    case "addr":
      return typeof value === "string" ? addrOf(value) : undefined;
    case "net":
      return typeof value === "string" ? netOf(value) : undefined;
    case "port":
      return typeof value === "string" ? portOf(value) : undefined;
    case "enum":
      return value === "Undef" ? UNDEF : labelNumber(value, type);
    case "bitset":
      return Array.isArray(value) ? maskOf(value, type) : undefined;
    default:
      return undefined;
  }
}

function asNumeric(value: Value): number | bigint {
  return typeof value === "bigint" ? value : Number(value);
}

/** An integer is a bit pattern, so it may be given signed or unsigned. */
function fitsBits(value: bigint, width: number): boolean {
  return BigInt.asIntN(width, value) === value || BigInt.asUintN(width, value) === value;
}

function integerOf(value: unknown, { width }: IntType): Value | undefined {
  if (typeof value !== "bigint" && !(typeof value === "number" && Number.isSafeInteger(value))) return undefined;
  const exact = BigInt(value);
  return fitsBits(exact, width) ? wrap(toInt(BigInt.asIntN(64, exact)), width) : undefined;
}

function labelNumber(name: unknown, { labels }: EnumType | BitsetType): number | undefined {
  return labels.find((label) => label.name === name)?.value;
}

function maskOf(names: readonly unknown[], type: BitsetType): bigint | undefined {
  const bits = Array.from(names, (name) => labelNumber(name, type));
  return bits.every((bit) => bit !== undefined)
    ? bits.reduce((mask, bit) => mask | (1n << BigInt(bit)), 0n)
    : undefined;
}

function addrOf(text: string): Addr | undefined {
  if (IPV4.test(text)) return text.split(".").reduce((bits, octet) => bits * 256 + Number(octet), 0);
  // The URL parser knows every spelling of an IPv6 address, and gives it back in hex groups alone.
  const url = `ip://[${text}]`;
  if (!/^[\da-f:.]+$/i.test(text) || !URL.canParse(url)) return undefined;
  const [head, tail = []] = new URL(url).hostname
    .slice(1, -1)
    .split("::")
    .map((half) => half.split(":"));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill(""), ...tail];
  return toAddr(BigInt(`0x${groups.map((group) => group.padStart(4, "0")).join("")}`));
}

function netOf(text: string): Net | undefined {
  const [, prefix = "", length] = /^(.+)\/(\d{1,3})$/.exec(text) ?? [];
  const address = addrOf(prefix);
  const hostBits = (prefix.includes(":") ? 128 : 32) - Number(length);
  if (address === undefined || hostBits < 0) return undefined;
  return [toAddr((BigInt(address) >> BigInt(hostBits)) << BigInt(hostBits)), 128 - hostBits];
}

function portOf(text: string): Port | undefined {
  const [, number, protocol] = /^(\d{1,5})\/(tcp|udp|icmp)$/.exec(text) ?? [];
  return Number(number) <= 0xffff ? Number(number) + ((PROTOCOLS.indexOf(protocol) + 1) << 16) : undefined;
}
