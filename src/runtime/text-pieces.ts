/** The layout of each type's text, one level deep. `render.ts` puts the levels together. */
import { anyType } from "../types/constructors.ts";
import { spellType } from "../types/spelling.ts";
import type { Kind, Type, UnionType } from "../types/type.ts";
import { netText } from "./addresses.ts";
import { toByteString } from "./byte-string.ts";
import { Bytes } from "./bytes/bytes.ts";
import { List } from "./containers/list.ts";
import { Table } from "./containers/table.ts";
import { Vector } from "./containers/vector.ts";
import type { TypedValue } from "./exception.ts";
import { FileHandle } from "./file.ts";
import { HeapObject } from "./heap.ts";
import { Regexp } from "./regexp/regexp.ts";
import { numberText, timeText } from "./scalar-text.ts";
import { Struct } from "./struct.ts";
import { TimerManager } from "./timers/manager.ts";
import { Timer } from "./timers/timer.ts";
import { Cursor, FunctionValue, isTuple, type Tuple, type Value } from "./value.ts";

/** Finished text, and the values whose text goes between. They are made on demand, so a reader may stop early. */
export type Pieces = Generator<string | TypedValue, void>;

const HEAP_KINDS_WITH_TEXT: ReadonlySet<Kind> = new Set<Kind>([
  "bytes",
  "list",
  "set",
  "map",
  "vector",
  "struct",
  "regexp",
  "channel",
  "file",
  "timer",
  "timer_mgr",
]);

const KINDS_WITHOUT_TEXT: ReadonlySet<Kind> = new Set<Kind>([
  "iterator",
  "overlay",
  "function",
  "null",
  "unset",
  "type",
]);

const BYTES_PER_PIECE = 1024;

/** What stands for every value of a type that has no text; undefined for a type that has one. */
export function placeholderName(value: Value, type: Type): string | undefined {
  const subject = type.kind === "ref" ? type.to : type;
  const kind = subject.kind === "wildcard" ? subject.of : subject.kind;
  if (kind === "any") return guessedName(value);
  const hasText = type.kind === "ref" ? HEAP_KINDS_WITH_TEXT.has(kind) : !KINDS_WITHOUT_TEXT.has(kind);
  return hasText ? undefined : spellType(subject);
}

function guessedName(value: Value): string | undefined {
  if (value instanceof Cursor) return `iterator<${spellType(value.container.type)}>`;
  if (value instanceof FunctionValue) return value.name;
  return value instanceof HeapObject && !HEAP_KINDS_WITH_TEXT.has(value.type.kind) ? spellType(value.type) : undefined;
}

/** Where the type is `any`, the representation has to tell what the value is. */
export function piecesOf(value: Value, type: Type): string | Pieces {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return numberText(value, type);
  if (isTuple(value)) return arrayPieces(value, type);
  if (type.kind === "union") return "<unset>";
  return placeholderName(value, type) ?? (value instanceof HeapObject ? objectPieces(value) : "(Null)");
}

function arrayPieces(value: Tuple, type: Type): string | Pieces {
  const [first, second] = value;
  if (type.kind === "union") return unionPieces(Number(first), second, type);
  if (type.kind === "net") return netText([typeof first === "bigint" ? first : Number(first), Number(second)]);
  return type.kind === "tuple" ? tuplePieces(value, type.elements, type.names) : tuplePieces(value, [], []);
}

function objectPieces(object: HeapObject): string | Pieces {
  if (object instanceof Bytes) return bytesPieces(object);
  if (object instanceof Struct) return structPieces(object);
  if (object instanceof Table) return tablePieces(object);
  if (object instanceof List || object instanceof Vector) return sequencePieces(object);
  if (object instanceof Regexp) return regexpText(object);
  if (object instanceof FileHandle) return `<file ${object.path}>`;
  if (object instanceof TimerManager) return `<timer_mgr at ${timeText(object.now)} / ${object.active} active timers>`;
  if (object instanceof Timer) {
    return object.everScheduled ? `<timer scheduled at ${timeText(object.deadline)}>` : "<unscheduled timer>";
  }
  return `<${object.type.kind}>`;
}

function isHidden(fieldName: string): boolean {
  return fieldName.startsWith("__");
}

function* tuplePieces(tuple: Tuple, types: readonly Type[], names: readonly (string | undefined)[]): Pieces {
  yield "(";
  for (const [index, value] of tuple.entries()) {
    if (index > 0) yield ",";
    if (names[index]) yield `${names[index]}=`;
    yield { value, type: types[index] ?? anyType };
  }
  yield ")";
}

function* unionPieces(index: number, value: Value, { fields }: UnionType): Pieces {
  const { name, type } = fields[index];
  if (isHidden(name)) return;
  if (fields.length > 1) yield "<";
  if (name) yield `${name}=`;
  yield { value, type };
  if (fields.length > 1) yield ">";
}

function* structPieces(struct: Struct): Pieces {
  yield "<";
  for (let index = 0, separator = ""; index < struct.fields.length; index++) {
    const { name, type } = struct.type.fields[index];
    if (isHidden(name)) continue;
    const value = struct.fields[index];
    yield `${separator}${name}=`;
    yield value === undefined ? "(not set)" : { value, type };
    separator = ", ";
  }
  yield ">";
}

function* tablePieces(table: Table): Pieces {
  const { type } = table;
  let separator = "";
  yield "{ ";
  for (const [key, value] of table.entries()) {
    yield separator;
    yield { value: key, type: type.kind === "map" ? type.key : type.element };
    if (type.kind === "map") yield* [": ", { value, type: type.value }];
    separator = ", ";
  }
  yield " }";
}

function* sequencePieces(sequence: List | Vector): Pieces {
  let index = 0;
  yield "[";
  for (const value of sequence.values()) {
    if (index > 0) yield ", ";
    if (sequence instanceof Vector) yield `${index}: `;
    yield { value, type: sequence.type.element };
    index++;
  }
  yield "]";
}

function* bytesPieces(bytes: Bytes): Pieces {
  for (const segment of bytes.segments()) {
    if (segment instanceof Uint8Array) {
      for (let at = 0; at < segment.length; at += BYTES_PER_PIECE) {
        yield escapeBytes(segment.subarray(at, at + BYTES_PER_PIECE));
      }
    } else yield* ["<obj:", segment, ">"];
  }
}

/** Printable ASCII stays as it is, the backslash too, and any other byte becomes `\xhh`. */
function escapeBytes(bytes: Uint8Array): string {
  return toByteString(bytes).replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

function regexpText({ patterns }: Regexp): string {
  if (patterns.length <= 1) return patterns[0] ?? "<no pattern>";
  return patterns.map((pattern) => `/${pattern}/`).join(" | ");
}
