import { raise } from "../runtime/exception.ts";
import { flipBytes, unsigned, wrap, zeroExtend } from "../runtime/integers.ts";
import { fromWholeSeconds } from "../runtime/nanoseconds.ts";
import type { Nanoseconds } from "../runtime/value.ts";
import { ByteOrder } from "../types/library-enums.ts";
import { resultExample } from "./example.ts";
import { signExtension, toDouble, truncation, zeroExtension } from "./int-forms.ts";
import { likeTarget, operandWidth, targetWidth } from "./number-operands.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import type { Operand } from "./record/operand.ts";
import { anyInt, double, enumOf, interval, time } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

function checkWidening(site: Site): Objection | undefined {
  const [from, to] = [operandWidth(site), targetWidth(site)];
  if (from <= to) return undefined;
  return {
    message: `\`int<${from}>\` cannot be extended to the narrower \`int<${to}>\`; use \`int.trunc\``,
    operand: 0,
  };
}

function checkNarrowing(site: Site): Objection | undefined {
  const [from, to] = [operandWidth(site), targetWidth(site)];
  if (from >= to) return undefined;
  const message = `\`int<${from}>\` cannot be truncated to the wider \`int<${to}>\`; use \`int.sext\` or \`int.zext\``;
  return { message, operand: 0 };
}

function secondsConversion(name: string, result: Operand<Nanoseconds>, doc: string, printed: string): Instruction {
  return instruction({
    name,
    doc,
    example: resultExample(result.spelling, `${name} 90`, printed),
    operands: [anyInt],
    result,
    bind: (site) => {
      const width = operandWidth(site);
      return (seconds) => fromWholeSeconds(zeroExtend(seconds, width));
    },
  });
}

function byteOrderConversion(name: string, doc: string): Instruction {
  return instruction({
    name,
    doc: `${doc} The machine is little-endian, so only \`Big\` changes anything.`,
    example: resultExample("int<16>", `${name} 0x5000 Hilti::ByteOrder::Big`, "80"),
    raises: ["ValueError"],
    operands: [likeTarget, enumOf(ByteOrder)],
    result: anyInt,
    bind: (site) => {
      const width = targetWidth(site);
      return (value, order) => {
        const label = ByteOrder.label(order) ?? raise("ValueError", "the byte order is undefined");
        return label === "Big" ? flipBytes(value, width) : value;
      };
    },
  });
}

export const intConversionInstructions: Instruction[] = [
  instruction({
    name: "int.zext",
    doc: "Widens an integer by filling with zeros, which keeps its unsigned value.",
    example: `local int<8> small = -2\n${resultExample("int<32>", "int.zext small", "254")}`,
    operands: [anyInt],
    result: anyInt,
    check: checkWidening,
    bind: (site) => {
      const width = operandWidth(site);
      return width === targetWidth(site) ? (value) => value : (value) => zeroExtend(value, width);
    },
    inline: zeroExtension,
  }),
  instruction({
    name: "int.sext",
    doc: "Widens an integer by repeating its sign bit, which keeps its signed value.",
    example: `local int<8> small = -2\n${resultExample("int<32>", "int.sext small", "-2")}`,
    operands: [anyInt],
    result: anyInt,
    check: checkWidening,
    run: (value) => value,
    inline: signExtension,
  }),
  instruction({
    name: "int.trunc",
    doc: "Narrows an integer to its low bits.",
    example: resultExample("int<8>", "int.trunc 0x1234", "52"),
    operands: [anyInt],
    result: anyInt,
    check: checkNarrowing,
    bind: (site) => {
      const width = targetWidth(site);
      return (value) => wrap(value, width);
    },
    inline: truncation,
  }),
  instruction({
    name: "int.as_sdouble",
    doc: "The double that is nearest to an integer read as signed.",
    example: resultExample("double", "int.as_sdouble -3", "-3.000000"),
    operands: [anyInt],
    result: double,
    run: (value) => Number(value),
    inline: toDouble,
  }),
  instruction({
    name: "int.as_udouble",
    doc: "The double that is nearest to an integer read as unsigned.",
    example: `local int<8> small = -3\n${resultExample("double", "int.as_udouble small", "253.000000")}`,
    operands: [anyInt],
    result: double,
    bind: (site) => {
      const width = operandWidth(site);
      return (value) => Number(unsigned(value, width));
    },
  }),
  secondsConversion(
    "int.as_time",
    time,
    "The time that lies an unsigned number of seconds after 1970 began.",
    "1970-01-01T00:01:30.000000000Z",
  ),
  secondsConversion(
    "int.as_interval",
    interval,
    "The interval of a number of seconds. An integer narrower than 64 bits is read as unsigned.",
    "90.000000s",
  ),
  instruction({
    name: "int.flip",
    doc: "Reverses the order of an integer's bytes.",
    example: resultExample("int<16>", "int.flip 0x0100", "1"),
    operands: [likeTarget],
    result: anyInt,
    bind: (site) => {
      const width = targetWidth(site);
      return (value) => flipBytes(value, width);
    },
  }),
  byteOrderConversion("int.to_host", "Converts an integer from the given byte order to the machine's."),
  byteOrderConversion("int.from_host", "Converts an integer from the machine's byte order to the given one."),
];
