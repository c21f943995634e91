import { Bytes } from "../runtime/bytes/bytes.ts";
import { decodeText, encodeText } from "../runtime/charsets.ts";
import type { List } from "../runtime/containers/list.ts";
import { checkLimit } from "../runtime/limits.ts";
import { renderInto } from "../runtime/render.ts";
import { TextBuilder } from "../runtime/text-builder.ts";
import { concatText, findText, sliceText, textLength, textLess } from "../runtime/text.ts";
import { Charset } from "../types/library-enums.ts";
import { bytesRef } from "./bytes-operands.ts";
import { equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { infix, type Inline } from "./record/inline.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { ANY, LENGTH, POSITION, type Range, SAFE, UNPAIRED, within } from "./record/range.ts";
import { bool, enumOf, int64, refToKind, string } from "./record/signature.ts";

function isUnpaired(range: Range): boolean {
  return within(range, UNPAIRED);
}

/** In a string that is known to have no surrogate pairs, JavaScript's own positions are the right ones. */
function unpairedOnly(code: (operands: readonly string[]) => string): Inline["code"] {
  return ({ operands, ranges }) => (isUnpaired(ranges[0]) ? code(operands) : undefined);
}

const substring: Inline = {
  range: ([text]) => (isUnpaired(text) ? text : ANY),
  code: ({ operands: [text, ...numbers], ranges, behaviour }) => {
    if (!isUnpaired(ranges[0]) || !within(ranges[1], SAFE) || !within(ranges[2], SAFE)) return undefined;
    const tests = numbers.filter((_number, at) => ranges[at + 1].min < 0).map((number) => `${number} >= 0`);
    const slice = `${text}.slice(${numbers[0]}, ${numbers.join(" + ")})`;
    return tests.length === 0 ? slice : `${tests.join(" && ")} ? ${slice} : ${behaviour()}`;
  },
};

export const stringInstructions: Instruction[] = [
  ...equalAndUnequal({
    overload: "string",
    doc: "True if two strings have the same characters.",
    operands: [string, string],
  }),
  instruction({
    name: "string.cmp",
    doc: "True if two strings have the same characters. For their order, use `string.lt`.",
    example: resultExample("bool", 'string.cmp "host" "Host"', "False"),
    operands: [string, string],
    result: bool,
    run: (a, b) => a === b,
    inline: infix("==="),
  }),
  instruction({
    name: "string.lt",
    doc: "True if the first string sorts before the second, by code point. A prefix sorts before the longer string.",
    example: resultExample("bool", 'string.lt "Zone" "area"', "True"),
    operands: [string, string],
    result: bool,
    run: textLess,
  }),
  instruction({
    name: "string.concat",
    doc: "The first string, followed by the second.",
    example: resultExample("string", 'string.concat "fire" "wall"', "firewall"),
    operands: [string, string],
    result: string,
    run: (a, b, machine) => {
      checkLimit(machine.heap.limits, "length", a.length + b.length);
      return concatText(a, b);
    },
    inline: { range: (parts) => (parts.every(isUnpaired) ? UNPAIRED : ANY) },
  }),
  instruction({
    name: "string.length",
    doc: "The number of code points in a string.",
    example: resultExample("int<64>", 'string.length "naïve"', "5"),
    operands: [string],
    result: int64,
    run: textLength,
    inline: { range: () => LENGTH, code: unpairedOnly(([text]) => `${text}.length`) },
  }),
  instruction({
    name: "string.find",
    doc: "Where the second string first occurs in the first, in code points from 0, or -1 if it does not.",
    example: resultExample("int<64>", 'string.find "user@example.org" "@"', "4"),
    operands: [string, string],
    result: int64,
    run: findText,
    inline: { range: () => POSITION, code: unpairedOnly(([text, wanted]) => `${text}.indexOf(${wanted})`) },
  }),
  instruction({
    name: "string.substr",
    doc: "Part of a string, given a start and a length in code points. It is clipped at the end, and a negative length takes all the rest.",
    example: resultExample("string", 'string.substr "user@example.org" 5 7', "example"),
    operands: [string, int64, int64],
    result: string,
    run: (text, start, length) => sliceText(text, Number(start), Number(length)),
    inline: substring,
  }),
  instruction({
    name: "string.join",
    doc: "The texts of a list's elements, with the string between them. This is an access to each element.",
    example: resultExample("string", 'string.join " + " list<int<64>>(1, 2, 3)', "1 + 2 + 3"),
    operands: [string, refToKind<List>("list", "list<*>")],
    result: string,
    run: (separator, list, machine) => {
      const builder = new TextBuilder(machine.heap.limits);
      let before = "";
      for (const element of list.values()) {
        builder.add(before);
        renderInto(builder, element, list.type.element);
        before = separator;
      }
      list.visitAll();
      return builder.toString();
    },
  }),
  instruction({
    name: "string.encode",
    doc: "New bytes that hold a string as `UTF8`, or as `ASCII` with a `?` for each character beyond it.",
    example: resultExample("ref<bytes>", 'string.encode "naïve" Hilti::Charset::UTF8', "na\\xc3\\xafve"),
    raises: ["ConversionError", "ValueError"],
    operands: [string, enumOf(Charset)],
    result: bytesRef,
    run: (text, charset, machine) => Bytes.from(machine.heap, encodeText(text, charset)),
  }),
  instruction({
    name: "string.decode",
    doc: "The string that bytes hold in a character set. `ASCII` gives a `?` for each byte beyond it; the others refuse bad input.",
    example: resultExample("string", 'string.decode b"o\\x00k\\x00" Hilti::Charset::UTF16LE', "ok"),
    raises: ["ConversionError", "ValueError"],
    operands: [bytesRef, enumOf(Charset)],
    result: string,
    run: (bytes, charset) => decodeText(bytes.view(), charset),
  }),
];
