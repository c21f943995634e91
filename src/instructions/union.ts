import { equalityFor } from "../runtime/equality.ts";
import { raise } from "../runtime/exception.ts";
import type { Union, Value } from "../runtime/value.ts";
import { invalidType } from "../types/constructors.ts";
import { sameType } from "../types/equality.ts";
import { quoted } from "../types/spelling.ts";
import type { Field, Type } from "../types/type.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { resultExample } from "./example.ts";
import { checkFieldName, fieldsAt, fieldValue, namedFieldIndex } from "./fields.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fieldName, fitting, matching, typeName } from "./record/operand.ts";
import { anyValue, bool, typeOf } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

const isUnion = (type: Type): boolean => type.kind === "union";
const anyUnion = matching<Union>("union", isUnion);
const unionName = typeName("union", isUnion);
const namedUnion = fitting<Union>("union", typeOf(0));

const REPLY = "type Reply = union { int<64> code, string text }";

function replyExample(type: string, operation: string, printed: string): string {
  const setUp = 'local Reply reply\nreply = union.init Reply "code" 404';
  return `${REPLY}\n---\n${setUp}\n${resultExample(type, operation, printed)}`;
}

/** The indices of the fields that have exactly this type. */
function fieldsOfType(site: Site, type: Type = invalidType): number[] {
  return fieldsAt(site).flatMap((field, index) => (sameType(field.type, type) ? [index] : []));
}

function checkFieldType(site: Site, type: Type = invalidType): Objection | undefined {
  const { length } = fieldsOfType(site, type);
  if (length === 1) return undefined;
  const [union, wanted] = [quoted(site.operands[0].type), quoted(type)];
  if (length === 0) return { message: `${union} has no field of type ${wanted}` };
  return { message: `${union} has ${length} fields of type ${wanted}; name the one that you mean` };
}

function describe({ name, type }: Field): string {
  return name ? `the field \`${name}\`` : `a value of type ${quoted(type)}`;
}

function reader(site: Site, index: number): (union: Union) => Value {
  const fields = fieldsAt(site);
  return (union) => {
    if (union !== null && union[0] === index) return union[1];
    const held = union === null ? "nothing" : describe(fields[union[0]]);
    return raise("UndefinedValue", `the union holds ${held}, not ${describe(fields[index])}`);
  };
}

function tester(index: number): (union: Union) => boolean {
  return (union) => union !== null && union[0] === index;
}

export const unionInstructions: Instruction[] = [
  instruction({
    name: "union.init",
    overload: "field",
    doc: "A union that holds a value in the named field.",
    example: resultExample("Reply", 'union.init Reply "code" 404', "<code=404>", REPLY),
    operands: [unionName, fieldName, fieldValue],
    result: namedUnion,
    check: checkFieldName,
    bind: (site) => {
      const index = namedFieldIndex(site);
      return (_type, _name, value) => [index, value] as const;
    },
  }),
  instruction({
    name: "union.init",
    overload: "type",
    doc: "A union that holds a value in the one field of exactly its type. An integer literal is an `int<64>`.",
    example: resultExample("Reply", 'union.init Reply "gone"', "<text=gone>", REPLY),
    operands: [unionName, anyValue],
    result: namedUnion,
    check: (site) => checkFieldType(site, site.operands[1].type),
    bind: (site) => {
      const [index] = fieldsOfType(site, site.operands[1].type);
      return (_type, value) => [index, value] as const;
    },
  }),
  instruction({
    name: "union.get",
    overload: "field",
    doc: "Reads the named field, which must be the one that the union holds.",
    example: replyExample("int<64>", 'union.get reply "code"', "404"),
    raises: ["UndefinedValue"],
    operands: [anyUnion, fieldName],
    result: fieldValue,
    check: checkFieldName,
    bind: (site) => reader(site, namedFieldIndex(site)),
  }),
  instruction({
    name: "union.get",
    overload: "type",
    doc: "Reads the one field of exactly the target's type, which must be the one that the union holds.",
    example: replyExample("int<64>", "union.get reply", "404"),
    raises: ["UndefinedValue"],
    operands: [anyUnion],
    result: anyValue,
    check: (site) => checkFieldType(site, site.target),
    bind: (site) => reader(site, fieldsOfType(site, site.target)[0]),
  }),
  instruction({
    name: "union.is_set",
    overload: "field",
    doc: "True if the union holds the named field.",
    example: replyExample("bool", 'union.is_set reply "code"', "True"),
    operands: [anyUnion, fieldName],
    result: bool,
    check: checkFieldName,
    bind: (site) => tester(namedFieldIndex(site)),
  }),
  instruction({
    name: "union.is_set",
    overload: "type",
    doc: "True if the union holds its one field of the given type.",
    example: replyExample("bool", "union.is_set reply string", "False"),
    operands: [anyUnion, typeName("T", () => true)],
    result: bool,
    check: (site) => checkFieldType(site, site.operands[1].type),
    bind: (site) => tester(fieldsOfType(site, site.operands[1].type)[0]),
  }),
  ...equalAndUnequal({
    overload: "union",
    doc: "True if two unions of one type hold equal values in the same field, or are both unset.",
    operands: comparable<Union>("union"),
    bind: (site) => equalityFor(site.operands[0].type),
  }),
];
