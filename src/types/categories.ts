import { bytesRefType, int8Type, timeType, tupleType } from "./constructors.ts";
import type { Kind, Type } from "./type.ts";

const HEAP_KINDS: ReadonlySet<Kind> = new Set([
  "bytes",
  "list",
  "set",
  "map",
  "vector",
  "struct",
  "exception",
  "regexp",
  "match_token_state",
  "callable",
  "channel",
  "classifier",
  "file",
  "iosrc",
  "timer",
  "timer_mgr",
]);

const NON_VALUE_KINDS: ReadonlySet<Kind> = new Set(["any", "void", "type", "label", "scope"]);

/** A wildcard counts as the kind that it stands for. */
export function kindOf(type: Type): Kind {
  return type.kind === "wildcard" ? type.of : type.kind;
}

/** Heap types exist only behind `ref<>`. */
export function isHeapType(type: Type): boolean {
  return HEAP_KINDS.has(kindOf(type));
}

/** Value types are copied on assignment, and only they can be stored. */
export function isValueType(type: Type): boolean {
  return !isHeapType(type) && !NON_VALUE_KINDS.has(kindOf(type));
}

/** What `deref` gives for an iterator over this type; undefined if the type cannot be iterated. */
export function iteratedType(container: Type): Type | undefined {
  if (kindOf(container) === "iosrc") return tupleType([timeType, bytesRefType]);
  switch (container.kind) {
    case "bytes":
      return int8Type;
    case "list":
    case "set":
    case "vector":
      return container.element;
    case "map":
      return tupleType([container.key, container.value]);
    default:
      return undefined;
  }
}
