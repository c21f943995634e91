/** Types as JSON: a list in which each refers to the others by their index. */
import * as v from "valibot";
import { define } from "../../types/constructors.ts";
import { type Field, isKind, type Kind, type Type, type TypeOfKind } from "../../types/type.ts";

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** Far above what the compiler accepts, and low enough that every walk of a type ends, and soon. */
const DEEPEST_TYPE = 1000;
const LARGEST_TYPE = 1_000_000;

/** Declared structs and unions may lead back to themselves. Nothing else refers to a later entry. */
function isRecursive(type: Type): type is TypeOfKind<"struct" | "union"> {
  return (type.kind === "struct" || type.kind === "union") && type.name !== undefined;
}

function isType(value: object): value is Type {
  return "kind" in value;
}

export class TypeTableWriter {
  private readonly written: Json[] = [];
  private readonly indices = new Map<Type | string, number>();
  private readonly unfinished: [number, Type][] = [];

  indexOf(type: Type): number {
    const index = this.indices.get(type) ?? this.add(type);
    this.indices.set(type, index);
    return index;
  }

  entries(): Json[] {
    for (let next = this.unfinished.pop(); next; next = this.unfinished.pop()) {
      this.written[next[0]] = this.propertiesOf(next[1]);
    }
    return [...this.written];
  }

  private add(type: Type): number {
    if (isRecursive(type)) {
      this.unfinished.push([this.written.length, type]);
      return this.written.push(null) - 1;
    }
    const entry = this.propertiesOf(type);
    const text = JSON.stringify(entry);
    const index = this.indices.get(text) ?? this.written.push(entry) - 1;
    this.indices.set(text, index);
    return index;
  }

  private propertiesOf(object: object): Json {
    const present = Object.entries(object).filter(([, value]) => value !== undefined);
    return Object.fromEntries(present.map(([key, value]) => [key, this.encode(value)]));
  }

  private encode(value: unknown): Json {
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value !== "object" || value === null) return null;
    if (Array.isArray(value)) return Array.from(value, (element) => this.encode(element));
    if (value instanceof Uint8Array) return { bytes: [...value] };
    return isType(value) ? this.indexOf(value) : this.propertiesOf(value);
  }
}

export const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** The schema of a reference to one of `types`. */
export function typeIn(types: readonly Type[]): v.GenericSchema<number, Type> {
  return v.pipe(
    Index,
    v.check((index) => index < types.length, "there is no such type"),
    v.transform((index) => types[index]),
  );
}

export function ofKind<K extends Kind>(
  any: v.GenericSchema<number, Type>,
  kind: K,
): v.GenericSchema<number, TypeOfKind<K>> {
  const narrow = v.rawTransform<Type, TypeOfKind<K>>(({ dataset: { value }, addIssue, NEVER }) => {
    if (isKind(value, kind)) return value;
    addIssue({ message: `the type must be of kind ${kind}` });
    return NEVER;
  });
  return v.pipe(any, narrow);
}

// prettier-ignore
const SIMPLE_KINDS = [
  "any", "void", "type", "label", "bool", "double", "string", "addr", "net", "port", "time", "interval", "caddr",
  "bytes", "regexp", "file", "timer", "timer_mgr", "match_token_state", "null", "unset", "invalid",
] as const;
const COLLECTIONS = ["list", "set", "vector", "channel"] as const;
const WILDCARDS = [
  ...COLLECTIONS,
  "ref",
  "iterator",
  "map",
  "classifier",
  "callable",
  "iosrc",
  "tuple",
  "union",
] as const;

function fieldsOf(part: v.GenericSchema<number, Type>): v.GenericSchema<unknown, Field[]> {
  return v.array(v.object({ name: v.string(), type: part }));
}

function typeOf(part: v.GenericSchema<number, Type>): v.GenericSchema<unknown, Type> {
  const name = v.optional(v.string());
  const labels = v.array(v.object({ name: v.string(), value: v.pipe(v.number(), v.integer()) }));
  const bytes = v.pipe(
    v.object({ bytes: v.array(Index) }),
    v.transform((given) => Uint8Array.from(given.bytes)),
  );
  const overlayField = v.object({
    name: v.string(),
    type: part,
    start: v.union([v.number(), v.string()]),
    format: Index,
    argument: v.optional(v.union([v.number(), v.tuple([v.number(), v.number()]), bytes])),
  });
  const elementName = v.pipe(
    v.nullable(v.string()),
    v.transform((given) => given ?? undefined),
  );
  return v.variant("kind", [
    v.object({ kind: v.picklist(SIMPLE_KINDS) }),
    v.object({ kind: v.literal("int"), width: v.picklist([8, 16, 32, 64]) }),
    v.object({ kind: v.literal("ref"), to: part }),
    v.object({ kind: v.literal("iterator"), over: part }),
    v.object({ kind: v.picklist(COLLECTIONS), element: part }),
    v.object({ kind: v.literal("map"), key: part, value: part }),
    v.object({ kind: v.literal("classifier"), rule: part, value: part }),
    v.object({ kind: v.literal("callable"), result: part, parameters: v.array(part) }),
    v.object({ kind: v.literal("iosrc"), source: v.picklist(["PcapLive", "PcapOffline"]) }),
    v.object({ kind: v.literal("tuple"), elements: v.array(part), names: v.array(elementName) }),
    v.object({ kind: v.picklist(["enum", "bitset"]), name, labels }),
    v.object({ kind: v.picklist(["struct", "union"]), name, fields: fieldsOf(part) }),
    v.object({ kind: v.literal("overlay"), name, fields: v.array(overlayField) }),
    v.object({ kind: v.literal("scope"), name, fields: v.array(v.string()), context: ofKind(part, "struct") }),
    v.object({ kind: v.literal("wildcard"), of: v.picklist(WILDCARDS) }),
    v.object({
      kind: v.literal("exception"),
      name,
      argument: v.optional(part),
      parent: v.optional(ofKind(part, "exception")),
    }),
    v.object({
      kind: v.literal("function"),
      result: part,
      parameters: v.array(v.object({ name: v.string(), type: part, isConst: v.boolean(), hasDefault: v.boolean() })),
      isHook: v.boolean(),
      scope: v.optional(ofKind(part, "scope")),
    }),
  ]);
}

const RecursiveHead = v.object({ kind: v.picklist(["struct", "union"]), name: v.string(), fields: v.unknown() });

/** Throws if the entries are no table of types. */
export function readTypeTable(entries: readonly unknown[]): Type[] {
  const types: Type[] = [];
  const extents = new Map<Type, { depth: number; size: number }>();
  let extent = { depth: 1, size: 1 };
  const counted = (part: Type): Type => {
    const { depth = 1, size = 1 } = extents.get(part) ?? {};
    extent = { depth: Math.max(extent.depth, depth + 1), size: extent.size + size };
    return part;
  };
  const schema = typeOf(v.pipe(typeIn(types), v.transform(counted)));

  const unfilled: [Field[], unknown][] = [];
  for (const entry of entries) {
    extent = { depth: 1, size: 1 };
    if (v.is(RecursiveHead, entry)) {
      const fields: Field[] = [];
      unfilled.push([fields, entry.fields]);
      types.push(define({ kind: entry.kind, name: entry.name, fields }));
    } else types.push(define(v.parse(schema, entry)));
    if (extent.depth > DEEPEST_TYPE || extent.size > LARGEST_TYPE) throw new Error("a type is too large");
    extents.set(types[types.length - 1], extent);
  }
  const fieldsSchema = fieldsOf(typeIn(types));
  for (const [fields, given] of unfilled) for (const field of v.parse(fieldsSchema, given)) fields.push(field);
  return types;
}
