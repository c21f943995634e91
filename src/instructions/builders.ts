/** What the compiler turns constructor expressions and coercions into. Each finds the type to make in `site.target`. */
import { ADDRESS_BITS, conversion } from "../runtime/conversion.ts";
import { List } from "../runtime/containers/list.ts";
import { Table } from "../runtime/containers/table.ts";
import { Vector } from "../runtime/containers/vector.ts";
import { Struct } from "../runtime/struct.ts";
import type { Tuple, Value } from "../runtime/value.ts";
import { invalidType } from "../types/constructors.ts";
import { expectKind, type Kind, referent, type TypeOfKind } from "../types/type.ts";
import { setMapDefault } from "./map.ts";
import { instruction } from "./record/instruction.ts";
import { matching, type Operand, optional } from "./record/operand.ts";
import { anyValue } from "./record/signature.ts";
import type { Site } from "./record/site.ts";

function tupleOf<V extends Tuple>(spelling: string): Operand<V> {
  return matching(spelling, (type) => type.kind === "tuple");
}

const elements = tupleOf<Tuple>("(elements)");

function builtType<K extends Kind>({ target = invalidType }: Site, kind: K): TypeOfKind<K> {
  return expectKind(referent(target), kind);
}

export const builders = {
  list: instruction({
    name: "build.list",
    doc: "Makes a list of a tuple's elements.",
    operands: [elements],
    result: anyValue,
    bind: (site) => {
      const type = builtType(site, "list");
      return (values, { heap }) => List.from(heap, type, values);
    },
  }),
  vector: instruction({
    name: "build.vector",
    doc: "Makes a vector of a tuple's elements.",
    operands: [elements],
    result: anyValue,
    bind: (site) => {
      const type = builtType(site, "vector");
      return (values, { heap }) => Vector.from(heap, type, values);
    },
  }),
  set: instruction({
    name: "build.set",
    doc: "Makes a set of a tuple's elements.",
    operands: [elements],
    result: anyValue,
    bind: (site) => {
      const type = builtType(site, "set");
      return (values, { heap }) => {
        const set = new Table(heap, type);
        for (const value of values) set.insert(value, null);
        return set;
      };
    },
  }),
  map: instruction({
    name: "build.map",
    doc: "Makes a map of a tuple of pairs, and gives it a default as `map.default` does.",
    raises: ["CloningNotSupported"],
    operands: [tupleOf<readonly (readonly [Value, Value])[]>("((key, value), ...)"), optional(anyValue)],
    result: anyValue,
    bind: (site) => {
      const type = builtType(site, "map");
      return (entries, fallback, machine) => {
        const map = new Table(machine.heap, type);
        for (const [key, value] of entries) map.insert(key, value);
        if (fallback !== undefined) setMapDefault(map, fallback, site.operands[1].type, machine);
        return map;
      };
    },
  }),
  struct: instruction({
    name: "build.struct",
    doc: "Makes a struct from a constant tuple of the indices of the fields to set, and a tuple of their values.",
    operands: [tupleOf<readonly number[]>("(indices)"), elements],
    result: anyValue,
    bind: (site) => {
      const type = builtType(site, "struct");
      const unset: (Value | undefined)[] = type.fields.map(() => undefined);
      return (indices, values, { heap }) => {
        const fields = unset.slice();
        for (let index = 0; index < indices.length; index++) fields[indices[index]] = values[index];
        return new Struct(heap, type, fields);
      };
    },
  }),
  coerce: instruction({
    name: "build.coerce",
    doc: "Converts a value to a type that its own coerces to.",
    raises: ["TypeError"],
    operands: [anyValue],
    result: anyValue,
    bind: ({ operands, target = invalidType }) => {
      const convert = conversion(operands[0].type, target);
      return (value, { heap }) => convert(value, heap);
    },
    inline: {
      code: ({ operands: [value], site: { operands, target } }) => {
        const from = operands[0].type.kind;
        if (target?.kind === "net" && from === "addr") return `[${value}, ${ADDRESS_BITS}]`;
        if (target?.kind !== "bool") return undefined;
        return from === "int" ? `${value} !== 0` : from === "ref" ? `${value} !== null` : undefined;
      },
    },
  }),
};
