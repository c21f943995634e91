/** Thread contexts: how one is passed to a function of another scope, and which virtual thread it picks. */
import { refType } from "../types/constructors.ts";
import { sameType } from "../types/equality.ts";
import type { Field, ScopeType, StructType } from "../types/type.ts";
import { raise } from "./exception.ts";
import { hashValue } from "./hash.ts";
import type { Heap } from "./heap.ts";
import { Struct } from "./struct.ts";
import type { Value } from "./value.ts";

const CONTEXT_THREADS = 101n;

/** The context of one module's type has the field of another's if name and type agree. */
export function contextFieldIndex(context: StructType, { name, type }: Field): number {
  return context.fields.findIndex((field) => field.name === name && sameType(field.type, type));
}

function fieldOf(context: Struct, field: Field): Value | undefined {
  const index = contextFieldIndex(context.type, field);
  return index < 0 ? undefined : context.fields[index];
}

/** A context with the scope's fields and no others. */
export function promoteContext(heap: Heap, context: Struct, scope: ScopeType): Struct {
  const fields = scope.context.fields.map((field) => {
    if (!scope.fields.includes(field.name)) return undefined;
    const value = fieldOf(context, field);
    return value === undefined ? raise("UndefinedValue", `the context's field \`${field.name}\` is not set`) : value;
  });
  return new Struct(heap, scope.context, fields);
}

/** A function that another module calls runs in that module's context, and sees the fields that the two share. */
export function contextAs(heap: Heap, context: Struct, type: StructType): Struct {
  if (sameType(context.type, type)) return context;
  return new Struct(
    heap,
    type,
    type.fields.map((field) => fieldOf(context, field)),
  );
}

export function threadForContext(context: Struct): number {
  const hash = BigInt.asIntN(64, hashValue(context, refType(context.type)));
  return Number((hash < 0n ? -hash : hash) % CONTEXT_THREADS) + 1;
}
