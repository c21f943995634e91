import type { BytesIterator } from "../runtime/bytes/iterator.ts";
import { raise } from "../runtime/exception.ts";
import { type FieldReader, fieldReader } from "../runtime/packing/overlay.ts";
import type { Value } from "../runtime/value.ts";
import { anyType, bytesRefType } from "../types/constructors.ts";
import { spellType } from "../types/spelling.ts";
import { expectKind, type Type } from "../types/type.ts";
import { overBytes } from "./bytes-examples.ts";
import { bytesIterator, bytesRef } from "./bytes-operands.ts";
import { resultExample } from "./example.ts";
import { checkFieldName, fieldsAt, namedFieldIndex } from "./fields.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fieldName, fitting, matching, type Operand, typeName } from "./record/operand.ts";
import type { Objection, Site } from "./record/site.ts";

const isOverlay = (type: Type): boolean => type.kind === "overlay";
const overlay = matching<BytesIterator | null>("overlay", isOverlay);

/** An unknown name still matches, so that the check can report it. */
const fieldValue = fitting<Value>("T", (site) => {
  const type = fieldsAt(site)[namedFieldIndex(site)]?.type ?? anyType;
  return type.kind === "bytes" ? bytesRefType : type;
});

function readerAt(site: Site): FieldReader {
  const type = expectKind(site.operands[0].type, "overlay");
  return fieldReader(type, type.fields[namedFieldIndex(site)]);
}

function checkDetached(site: Site): Objection | undefined {
  const type = expectKind(site.operands[0].type, "overlay");
  const dependent = type.fields.find((field) => typeof field.start === "string");
  if (!dependent) return checkFieldName(site);
  return {
    message: `${spellType(type)} places \`${dependent.name}\` after another field, so it cannot read bytes directly; use \`overlay.attach\``,
    operand: 2,
  };
}

function headerExample(...lines: string[]): string {
  const declaration = [
    "type Header = overlay {",
    "    version: int<8> at 0 unpack with Hilti::Packed::UInt8Big (4, 7),",
    "    size: int<32> at 1 unpack with Hilti::Packed::UInt16Big",
    "}",
  ];
  return [...declaration, "---", overBytes("\\x20\\x01\\x2c", ...lines)].join("\n");
}

function detachedGet(overload: string, subject: Operand<unknown>, doc: string, example?: string): Instruction {
  return instruction({
    name: "overlay.get",
    overload,
    doc,
    example,
    raises: ["WouldBlock", "ValueError"],
    operands: [subject, fieldName, bytesRef],
    result: fieldValue,
    check: checkDetached,
    bind: (site) => {
      const read = readerAt(site);
      return (_overlay, _name, bytes, machine) => read(bytes, bytes.front, bytes.firstSegment, machine.heap);
    },
  });
}

export const overlayInstructions: Instruction[] = [
  instruction({
    name: "overlay.attach",
    doc: "Lays an overlay variable over the data that starts at an iterator.",
    example: headerExample(
      "local Header header",
      "overlay.attach header first",
      resultExample("int<8>", 'overlay.get header "version"', "2"),
    ),
    operands: [overlay, bytesIterator],
    lowering: "attach",
  }),
  instruction({
    name: "overlay.get",
    overload: "attached",
    doc: "Unpacks a field from the data that the overlay is attached to, as that data is now.",
    raises: ["OverlayNotAttached", "WouldBlock", "ValueError"],
    operands: [overlay, fieldName],
    result: fieldValue,
    check: checkFieldName,
    bind: (site) => {
      const read = readerAt(site);
      return (start, _name, machine) => {
        if (!start) raise("OverlayNotAttached", "the overlay is not attached; use overlay.attach first");
        if (start.atEnd) raise("OverlayNotAttached", "the overlay is attached where there is no data");
        return read(start.container, start.position, start.segment, machine.heap);
      };
    },
  }),
  detachedGet(
    "detached",
    overlay,
    "Unpacks a field from the front of some bytes, whatever the overlay is attached to.",
  ),
  detachedGet(
    "type",
    typeName("overlay type", isOverlay),
    "Unpacks a field from the front of some bytes, with no need for an overlay variable.",
    headerExample(resultExample("int<32>", 'overlay.get Header "size" data', "300")),
  ),
];
