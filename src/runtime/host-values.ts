/**
 * Converts between HILTI's values and an embedder's. Data is copied, with its sharing and cycles; what has no
 * JavaScript counterpart travels as a `Handle`. docs/library.md has the table.
 */
import { tupleType } from "../types/constructors.ts";
import { sameType } from "../types/equality.ts";
import { admits } from "../types/open-types.ts";
import { spellType } from "../types/spelling.ts";
import type { StructType, Type, UnionType } from "../types/type.ts";
import { Bytes } from "./bytes/bytes.ts";
import { List } from "./containers/list.ts";
import { Table } from "./containers/table.ts";
import { Vector } from "./containers/vector.ts";
import { type Heap, HeapObject } from "./heap.ts";
import { type HostScalar, scalarFromHost, scalarToHost } from "./host-scalars.ts";
import { Struct } from "./struct.ts";
import { isTuple, type Value } from "./value.ts";

export type HostValue =
  | HostScalar
  | null
  | Uint8Array
  | Handle
  | HostValue[]
  | Set<HostValue>
  | Map<HostValue, HostValue>
  | { [field: string]: HostValue | undefined };

const HELD = new WeakMap<Handle, { readonly value: Value; readonly type: Type; readonly heap: Heap }>();

/** A value that stays inside its instance. It can be passed back in, and is then the very same value. */
export class Handle {
  /** As HILTI spells it. */
  readonly type: string;

  constructor(value: Value, type: Type, heap: Heap) {
    this.type = spellType(type);
    HELD.set(this, { value, type, heap });
  }
}

/** Objects are made first and filled later, which keeps a long chain of them off the JavaScript stack. */
class Backlog {
  private readonly fillers: (() => void)[] = [];

  later(fill: () => void): void {
    this.fillers.push(fill);
  }

  finish<T>(result: T): T {
    for (const fill of this.fillers) fill();
    return result;
  }
}

/** Looking at a container this way is no access, so it renews no entry. */
export function toHost(value: Value, type: Type, heap: Heap): HostValue {
  const converter = new Exporter(heap);
  return converter.finish(converter.convert(value, type));
}

/** Throws a `TypeError` that starts with `subject` if the value does not stand for one of the type. */
export function fromHost(value: unknown, type: Type, heap: Heap, subject: string): Value {
  const converter = new Importer(heap, subject);
  return converter.complete(converter.convert(value, type, ""));
}

class Exporter extends Backlog {
  private readonly copies = new Map<HeapObject, HostValue>();

  constructor(private readonly heap: Heap) {
    super();
  }

  convert(value: Value, type: Type): HostValue {
    if (value === null) return null;
    if (type.kind === "tuple" && isTuple(value))
      return value.map((element, i) => this.convert(element, type.elements[i]));
    if (type.kind === "union" && isTuple(value)) {
      const field = type.fields[Number(value[0])];
      return { field: field.name || Number(value[0]), value: this.convert(value[1], field.type) };
    }
    if (!(value instanceof HeapObject)) return scalarToHost(value, type) ?? new Handle(value, type, this.heap);
    const copy = this.copies.get(value) ?? this.copy(value) ?? new Handle(value, type, this.heap);
    this.copies.set(value, copy);
    return copy;
  }

  private copy(object: HeapObject): HostValue | undefined {
    if (object instanceof Bytes) return object.view().slice();
    if (object instanceof List || object instanceof Vector) {
      const array: HostValue[] = [];
      this.later(() => {
        for (const element of object.values()) array.push(this.convert(element, object.type.element));
      });
      return array;
    }
    if (object instanceof Struct) {
      const record = {};
      this.later(() => {
        object.type.fields.forEach(({ name, type }, index) => {
          const field = object.fields[index];
          if (field === undefined) return;
          // Plain assignment would take a field called `__proto__` for the prototype.
          const value = this.convert(field, type);
          Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
        });
      });
      return record;
    }
    return object instanceof Table ? this.copyTable(object) : undefined;
  }

  private copyTable(table: Table): HostValue {
    const { type } = table;
    if (type.kind === "set") {
      const set = new Set<HostValue>();
      this.later(() => {
        for (const element of table.values()) set.add(this.convert(element, type.element));
      });
      return set;
    }
    const map = new Map<HostValue, HostValue>();
    this.later(() => {
      for (const [key, value] of table.entries()) map.set(this.convert(key, type.key), this.convert(value, type.value));
    });
    return map;
  }
}

class Importer extends Backlog {
  private readonly copies = new Map<object, HeapObject>();
  private readonly insertions: (() => void)[] = [];

  constructor(
    private readonly heap: Heap,
    private readonly subject: string,
  ) {
    super();
  }

  /** Keys hash by their content, so tables are filled last of all. */
  complete(result: Value): Value {
    this.finish(result);
    for (const insert of this.insertions) insert();
    return result;
  }

  /** `part` says where in the whole the value is. */
  convert(value: unknown, type: Type, part: string): Value {
    const converted = this.attempt(value, type);
    if (converted !== undefined) return converted;
    throw new TypeError(
      `${this.subject}${part && `, ${part},`} must be ${spellType(type)}, but is ${shown(value, this.heap)}`,
    );
  }

  private attempt(value: unknown, type: Type): Value | undefined {
    if (value === null)
      return ["ref", "union", "iterator", "overlay", "function"].includes(type.kind) ? null : undefined;
    if (typeof value !== "object") return scalarFromHost(value, type);
    if (value instanceof Handle) {
      const held = HELD.get(value);
      return held?.heap === this.heap && admits(type, held.type) ? held.value : undefined;
    }
    if (type.kind === "union") return this.union(value, type);
    if (type.kind === "tuple") {
      if (!Array.isArray(value) || value.length !== type.elements.length) return undefined;
      return type.elements.map((element, index) => this.convert(value[index], element, `at index ${index}`));
    }
    if (type.kind !== "ref") return scalarFromHost(value, type);
    const known = this.copies.get(value);
    const copy = known && sameType(known.type, type.to) ? known : this.copy(value, type.to);
    if (copy) this.copies.set(value, copy);
    return copy;
  }

  private union(value: object, { fields }: UnionType): Value | undefined {
    if (!("field" in value && "value" in value)) return undefined;
    const index = fields.findIndex(({ name }, position) => value.field === (name || position));
    return index < 0
      ? undefined
      : [index, this.convert(value.value, fields[index].type, `in the field ${value.field}`)];
  }

  private copy(value: object, type: Type): HeapObject | undefined {
    const { heap } = this;
    if (type.kind === "bytes") return value instanceof Uint8Array ? Bytes.from(heap, value) : undefined;
    if (type.kind === "struct") return Symbol.iterator in value ? undefined : this.struct(value, type);

    const elements: unknown[] | undefined =
      Array.isArray(value) || value instanceof Set || value instanceof Map ? [...value] : undefined;
    if (!elements || value instanceof Map !== (type.kind === "map")) return undefined;
    const each = (elementType: Type, add: (element: Value) => void): void =>
      this.later(() =>
        elements.forEach((element, index) => add(this.convert(element, elementType, `at index ${index}`))),
      );
    switch (type.kind) {
      case "list": {
        const list = new List(heap, type);
        each(type.element, (element) => list.push("back", element));
        return list;
      }
      case "vector": {
        const vector = new Vector(heap, type);
        each(type.element, (element) => vector.set(vector.size, element));
        return vector;
      }
      case "set": {
        const set = new Table(heap, type);
        each(type.element, (element) => this.insertions.push(() => set.insert(element, null)));
        return set;
      }
      case "map": {
        const map = new Table(heap, type);
        each(tupleType([type.key, type.value]), (entry) => {
          if (isTuple(entry)) this.insertions.push(() => map.insert(entry[0], entry[1]));
        });
        return map;
      }
      default:
        return undefined;
    }
  }

  private struct(value: object, type: StructType): Struct {
    const given = new Map<string, unknown>(Object.entries(value));
    const struct = new Struct(
      this.heap,
      type,
      type.fields.map(() => undefined),
    );
    this.later(() => {
      type.fields.forEach((field, index) => {
        const content = given.get(field.name);
        if (content !== undefined)
          struct.fields[index] = this.convert(content, field.type, `in the field ${field.name}`);
        given.delete(field.name);
      });
      const [surplus] = given.keys();
      if (surplus !== undefined)
        throw new TypeError(`${this.subject} has a field ${surplus}, which ${spellType(type)} lacks`);
    });
    return struct;
  }
}

function shown(value: unknown, heap: Heap): string {
  if (value instanceof Handle)
    return `a handle to ${value.type}${HELD.get(value)?.heap === heap ? "" : " of another instance"}`;
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null
    ? `an object (${value.constructor?.name ?? "Object"})`
    : String(value);
}
