/** `Hilti::fmt`: the values fill the `%x` pairs from left to right. There are no widths or flags. */
import { anyType } from "../types/constructors.ts";
import { spellType } from "../types/spelling.ts";
import type { Type } from "../types/type.ts";
import { portNumber } from "./addresses.ts";
import { raise } from "./exception.ts";
import { HeapObject } from "./heap.ts";
import { unsigned } from "./integers.ts";
import { DEFAULT_LIMITS } from "./limits.ts";
import { nanosecondCount, SECOND } from "./nanoseconds.ts";
import { renderInto } from "./render.ts";
import { doubleText, secondsText } from "./scalar-text.ts";
import { TextBuilder } from "./text-builder.ts";
import { Timer } from "./timers/timer.ts";
import { type Int, type Tuple, UNDEF, type Value } from "./value.ts";

/** Gives undefined for a type that the specifier does not accept. */
type Conversion = (value: Value, type: Type) => string | undefined;

/** `%p` shows an object's id, dressed as an address. */
const FIRST_ADDRESS = 0x10000000;
const ADDRESS_STEP = 0x10;

const CONVERSIONS: ReadonlyMap<string, Conversion> = new Map<string, Conversion>([
  ["d", (value, type) => integerOf(value, type)?.toString()],
  ["u", (value, type) => unsignedOf(value, type)?.toString()],
  ["x", (value, type) => unsignedOf(value, type)?.toString(16)],
  ["f", fixedPoint],
  ["p", pointer],
]);

/** A specifier, or else what was probably meant as one. */
const SPECIFIERS = /%(?:[sduxfp%]|([-+ #\d.]*.?))/gsu;

export function format(template: string, values: Tuple, types: readonly Type[], limits = DEFAULT_LIMITS): string {
  const builder = new TextBuilder(limits);
  let from = 0;
  for (let at = template.indexOf("%"), used = 0; at >= 0; at = template.indexOf("%", from)) {
    builder.add(template.slice(from, at));
    from = at + 2;
    const letter = template.charAt(at + 1);
    if (letter === "%") {
      builder.add("%");
      continue;
    }
    const convert = CONVERSIONS.get(letter);
    if (!convert && letter !== "s") raise("WrongArguments", formatProblem(template) ?? "");
    if (used === values.length) raise("WrongArguments", `the format needs more values than the ${used} given`);
    const [value, type] = [values[used], types[used++] ?? anyType];
    if (!convert) renderInto(builder, value, type);
    else
      builder.add(
        convert(value, type) ?? raise("ValueError", `%${letter} cannot show a value of type ${spellType(type)}`),
      );
  }
  builder.add(template.slice(from));
  return builder.toString();
}

/** Why a format must raise WrongArguments, whatever the values. */
export function formatProblem(template: string): string | undefined {
  for (const [specifier, unknown] of template.matchAll(SPECIFIERS)) {
    if (unknown === undefined) continue;
    if (unknown === "") return "the format ends in a lone `%`; write `%%` for a percent sign";
    const hint = /^[-+#\d.]/.test(unknown)
      ? "there are no flags, widths or precisions"
      : "there are only %s, %d, %u, %x, %f, %p and %%";
    return `\`${specifier}\` is no format specifier: ${hint}`;
  }
  return undefined;
}

/** The nanoseconds of a time, an interval, or a timer's deadline. */
function nanosecondsOf(value: Value, type: Type): bigint | undefined {
  if (type.kind === "ref" && type.to.kind === "timer") {
    return value instanceof Timer
      ? nanosecondCount(value.deadline, "time")
      : raise("NullReference", "the timer is null");
  }
  const isCount = typeof value === "bigint" && (type.kind === "time" || type.kind === "interval");
  return isCount ? nanosecondCount(value, type.kind) : undefined;
}

function integerOf(value: Value, type: Type): Int | undefined {
  if (typeof value === "boolean") return Number(value);
  const nanoseconds = nanosecondsOf(value, type);
  if (nanoseconds !== undefined) return nanoseconds / SECOND;
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  switch (type.kind) {
    case "int":
      return value;
    case "enum":
      return typeof value === "number" ? value : UNDEF;
    case "bitset":
      return BigInt.asIntN(64, BigInt(value));
    case "port":
      return portNumber(Number(value));
    case "any":
      return typeof value === "bigint" || Number.isSafeInteger(value) ? value : undefined;
    default:
      return undefined;
  }
}

function unsignedOf(value: Value, type: Type): Int | undefined {
  const integer = integerOf(value, type);
  return integer === undefined ? undefined : unsigned(integer, type.kind === "int" ? type.width : 64);
}

function fixedPoint(value: Value, type: Type): string | undefined {
  if (typeof value === "number" && (type.kind === "double" || type.kind === "any")) return doubleText(value);
  const nanoseconds = nanosecondsOf(value, type);
  return nanoseconds === undefined ? undefined : secondsText(nanoseconds);
}

function pointer(value: Value, type: Type): string | undefined {
  if (value instanceof HeapObject) return `0x${(FIRST_ADDRESS + ADDRESS_STEP * value.id).toString(16)}`;
  return type.kind === "ref" || type.kind === "null" || type.kind === "string" ? "0x0" : undefined;
}
