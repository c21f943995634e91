import { deepCopy } from "../runtime/copy.ts";
import { raise } from "../runtime/exception.ts";
import type { Struct } from "../runtime/struct.ts";
import { resultExample } from "./example.ts";
import { checkFieldName, fieldValue, namedFieldIndex } from "./fields.ts";
import type { InlineUse } from "./record/inline.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fieldName, typeName } from "./record/operand.ts";
import { bool, newObject, refToAny } from "./record/signature.ts";

const anyStruct = refToAny<Struct>("struct", "struct");

function hostExample(lines: string): string {
  return `type Host = struct { string name, int<64> hits &default=0 }\n---\nlocal ref<Host> host\nhost = new Host\n${lines}`;
}

function field({ operands: [struct], site }: InlineUse): string {
  return `${struct}.fields[${namedFieldIndex(site)}]`;
}

/** Leaves an unset field to the behaviour. */
function fieldIfSet(use: InlineUse): string {
  return `(${use.scratch} = ${field(use)}) !== undefined ? ${use.scratch} : ${use.behaviour()}`;
}

export const structInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "struct",
    doc: "Makes a struct. Fields that have a `&default` are set to it, and all others are unset.",
    example: hostExample("call Hilti::print(host)    # expect: <name=(not set), hits=0>"),
    operands: [typeName("struct", (type) => type.kind === "struct")],
    result: newObject<Struct>("struct"),
    lowering: "newStruct",
  }),
  instruction({
    name: "struct.get",
    doc: "Reads a field, which must be set.",
    example: hostExample(resultExample("int<64>", 'struct.get host "hits"', "0")),
    raises: ["UndefinedValue"],
    operands: [anyStruct, fieldName],
    result: fieldValue,
    check: checkFieldName,
    bind: (site) => {
      const index = namedFieldIndex(site);
      return (struct, name) => {
        const value = struct.fields[index];
        return value === undefined ? raise("UndefinedValue", `the field \`${name}\` is not set`) : value;
      };
    },
    inline: { code: fieldIfSet },
  }),
  instruction({
    name: "struct.get_default",
    doc: "Reads a field, or gives a deep copy of the last operand if the field is unset. The struct stays as it is.",
    example: hostExample(resultExample("string", 'struct.get_default host "name" "unknown"', "unknown")),
    raises: ["CloningNotSupported"],
    operands: [anyStruct, fieldName, fieldValue],
    result: fieldValue,
    check: checkFieldName,
    bind: (site) => {
      const index = namedFieldIndex(site);
      return (struct, _name, fallback, { heap, thread }) => {
        const value = struct.fields[index];
        return value === undefined ? deepCopy(fallback, heap, thread.ownRoute) : value;
      };
    },
    inline: { code: fieldIfSet },
  }),
  instruction({
    name: "struct.set",
    doc: "Stores a value in a field.",
    example: hostExample('struct.set host "name" "gate"\ncall Hilti::print(host)    # expect: <name=gate, hits=0>'),
    operands: [anyStruct, fieldName, fieldValue],
    check: checkFieldName,
    bind: (site) => {
      const index = namedFieldIndex(site);
      return (struct, _name, value) => {
        struct.fields[index] = value;
      };
    },
    inline: { code: (use) => `${field(use)} = ${use.operands[2]}` },
  }),
  instruction({
    name: "struct.unset",
    doc: "Makes a field unset. Its `&default` does not come back.",
    example: hostExample(
      'struct.unset host "hits"\ncall Hilti::print(host)    # expect: <name=(not set), hits=(not set)>',
    ),
    operands: [anyStruct, fieldName],
    check: checkFieldName,
    bind: (site) => {
      const index = namedFieldIndex(site);
      return (struct) => {
        struct.fields[index] = undefined;
      };
    },
  }),
  instruction({
    name: "struct.is_set",
    doc: "True if a field holds a value, be it only its `&default`.",
    example: hostExample(resultExample("bool", 'struct.is_set host "name"', "False")),
    operands: [anyStruct, fieldName],
    result: bool,
    check: checkFieldName,
    bind: (site) => {
      const index = namedFieldIndex(site);
      return (struct) => struct.fields[index] !== undefined;
    },
    inline: { code: (use) => `${field(use)} !== undefined` },
  }),
];
