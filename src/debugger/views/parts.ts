/** What each kind of value consists of, one level deep. Nothing here counts as an access. */
import { Bytes } from "../../runtime/bytes/bytes.ts";
import { BytesIterator } from "../../runtime/bytes/iterator.ts";
import { Callable } from "../../runtime/callable.ts";
import { PacketIterator, PacketSource } from "../../runtime/capture/source.ts";
import { Channel } from "../../runtime/channel.ts";
import { Classifier } from "../../runtime/classifier.ts";
import { Container, EntryCursor } from "../../runtime/containers/container.ts";
import { Fault, HiltiException, type TypedValue } from "../../runtime/exception.ts";
import { FileHandle } from "../../runtime/file.ts";
import { Heap, HeapObject } from "../../runtime/heap.ts";
import { fieldReader } from "../../runtime/packing/overlay.ts";
import { Regexp } from "../../runtime/regexp/regexp.ts";
import { TokenMatch } from "../../runtime/regexp/token.ts";
import { Struct } from "../../runtime/struct.ts";
import { TimerManager } from "../../runtime/timers/manager.ts";
import { Timer } from "../../runtime/timers/timer.ts";
import { Cursor, type FunctionValue, isTuple, type Value } from "../../runtime/value.ts";
import { anyType, bytesRefType, timeType, tupleType } from "../../types/constructors.ts";
import { unqualified } from "../../types/names.ts";
import { spellType } from "../../types/spelling.ts";
import { type Field, type OverlayType, referent, type Type } from "../../types/type.ts";
import { argumentParts } from "../arguments.ts";
import type { Subject } from "../subject.ts";
import { counted } from "../count-text.ts";
import type { VariableAddress } from "../last-write.ts";
import { mayHoldObjects } from "../reachable.ts";
import { keyTypeOf, type PlacedEntry, placedEntry, valueTypeOf } from "./entry-order.ts";
import { indices, sliceOf } from "./listing.ts";
import type { Scene } from "./scene.ts";

export interface Part {
  /** Finds it again at another step. */
  readonly key: number;
  readonly name: string;
  /** Absent for a plain fact, and for a field that has no value. */
  readonly content?: TypedValue;
  /** Stands in for the content's own text. */
  readonly text?: string;
  readonly story?: Subject;
  readonly variable?: VariableAddress;
}

export interface Parts {
  readonly count: number;
  slice(from: number, to: number): Part[];
  find(key: number): Part | undefined;
}

type Unkeyed = Omit<Part, "key">;

/** A longer string does not fit a row, and expands into pieces. */
const SHORT_STRING = 60;
const STRING_PIECE = 400;

export function isExpandable({ content }: Unkeyed): boolean {
  const value = content?.value;
  if (typeof value === "string") return value.length > SHORT_STRING;
  if (isTuple(value)) return content?.type.kind !== "net" && value.length > 0;
  if (value instanceof EntryCursor) return value.container.slotOf(value.serial) !== undefined;
  if (value instanceof Container) return value.size > 0;
  if (value instanceof Channel) return value.items.size > 0;
  return value instanceof HeapObject || value instanceof Cursor;
}

export function listed(parts: readonly Unkeyed[]): Parts {
  return numbered(parts.length, (index) => parts[index]);
}

/** Parts that are made on demand. Their keys count from `firstKey`. */
export function numbered(count: number, partAt: (index: number) => Unkeyed, firstKey = 0): Parts {
  const keyed = (index: number): Part => ({ ...partAt(index), key: firstKey + index });
  return {
    count,
    slice: (from, to) => indices(from, to).map(keyed),
    find: (key) => (key >= firstKey && key < firstKey + count ? keyed(key - firstKey) : undefined),
  };
}

export function partsOf({ value, type }: TypedValue, scene: Scene): Parts {
  if (typeof value === "string") return stringPieces(value);
  if (value instanceof Container) return entryParts(value, scene);
  if (value instanceof Channel) return itemParts(value);
  if (value instanceof Classifier) return ruleParts(value, scene);
  if (isTuple(value)) return listed(tupleParts(value, type));
  if (value instanceof Cursor) return listed(cursorParts(value, type, scene));
  return listed(value instanceof HeapObject ? objectParts(value, scene) : []);
}

/** As in `ring("tea")`. */
export function callText(callee: FunctionValue, args: readonly Value[], scene: Scene): string {
  const texts = argumentParts(callee, args).map(
    ({ content: { value, type } }) => scene.cardNameOf(value) ?? scene.text(value, type, 40),
  );
  return `${unqualified(callee.name)}(${texts.join(", ")})`;
}

export function entryPart(container: Container, { serial, key, value }: PlacedEntry, scene: Scene): Part {
  const [keyType, valueType] = [keyTypeOf(container), valueTypeOf(container)];
  const part = { key: serial, story: { kind: "entry", object: container.id, serial } } as const;
  if (value === undefined) return { ...part, name: "", content: { value: key, type: keyType } };
  const name = scene.text(key, keyType, 40);
  const hidesKey = mayHoldObjects(keyType) || name.endsWith("…");
  if (!hidesKey) return { ...part, name, content: { value, type: valueType } };
  const both = { value: [key, value], type: tupleType([keyType, valueType], ["key", "value"]) };
  return { ...part, name, content: both, text: scene.text(value, valueType) };
}

function fact(name: string, text: string): Unkeyed {
  return { name, text };
}

function stringPieces(text: string): Parts {
  // A cut moves past the second half of a surrogate pair.
  const cut = (at: number): number => ((text.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at);
  return numbered(Math.ceil(text.length / STRING_PIECE), (index) =>
    fact("", JSON.stringify(text.slice(cut(index * STRING_PIECE), cut((index + 1) * STRING_PIECE))).slice(1, -1)),
  );
}

function entryParts(container: Container, scene: Scene): Parts {
  const partAt = (slot: number, place: number): Part =>
    entryPart(container, placedEntry(container, slot, place), scene);
  return {
    count: container.size,
    slice: (from, to) => sliceOf(container.slots(), from, to).map((slot, offset) => partAt(slot, from + offset)),
    find: (serial) => {
      const slot = container.slotOf(serial);
      return slot === undefined ? undefined : partAt(slot, 0);
    },
  };
}

export function itemParts({ id, items, received, type }: Channel): Parts {
  const partAt = (index: number): Unkeyed => ({
    name: `${index}`,
    content: { value: items.at(index) ?? null, type: type.element },
    story: { kind: "item", object: id, serial: received + index },
  });
  return numbered(items.size, partAt, received);
}

function ruleParts({ rules, type }: Classifier, scene: Scene): Parts {
  const rule = referent(type.rule);
  const fields = rule.kind === "struct" ? rule.fields : [];
  return numbered(rules.length, (index) => {
    const { fields: wanted, priority, value } = rules[index];
    const conditions = fields.map(({ name, type }, at) => {
      const field = wanted[at];
      return `${name}=${field === undefined || field === null ? "*" : scene.text(field, type, 40)}`;
    });
    const text = `${conditions.join(", ")} → ${scene.text(value, type.value)}`;
    return { name: `priority ${priority}`, text, content: { value, type: type.value } };
  });
}

function tupleParts(tuple: readonly Value[], type: Type): Unkeyed[] {
  if (type.kind === "union") {
    const field = type.fields[Number(tuple[0])];
    return [{ name: field.name || spellType(field.type), content: { value: tuple[1], type: field.type } }];
  }
  const { elements = [], names = [] } = type.kind === "tuple" ? type : {};
  return tuple.map((value, at) => ({
    name: names.at(at) ?? `${at}`,
    content: { value, type: elements.at(at) ?? anyType },
  }));
}

function fieldParts(fields: readonly Field[], values: readonly (Value | undefined)[]): Unkeyed[] {
  return fields.map(({ name, type }, at) => {
    const value = values[at];
    return value === undefined ? fact(name, "(not set)") : { name, content: { value, type } };
  });
}

function cursorParts(cursor: Cursor, type: Type, scene: Scene): Unkeyed[] {
  if (cursor instanceof BytesIterator) return type.kind === "overlay" ? overlayParts(cursor, type) : [];
  if (cursor instanceof PacketIterator) {
    return tupleParts(cursor.packet, tupleType([timeType, bytesRefType], ["time", "data"]));
  }
  const { container } = cursor;
  if (!(cursor instanceof EntryCursor) || !(container instanceof Container)) return [];
  const entry = entryParts(container, scene).find(cursor.serial);
  const label = container.type.kind === "map" ? undefined : { name: "element" };
  return [fact("in", scene.nameOf(container)), ...(entry ? [{ ...entry, ...label }] : [])];
}

function overlayParts({ container, position, segment }: BytesIterator, type: OverlayType): Unkeyed[] {
  return type.fields.map((field) => {
    if (position < container.front) return fact(field.name, "(trimmed away)");
    try {
      // On a heap of its own, so that what a field makes takes no id from the run.
      const value = fieldReader(type, field)(container, position, segment, new Heap());
      return { name: field.name, content: { value, type: field.type } };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return fact(field.name, `(${error.explanation})`);
    }
  });
}

function objectParts(object: HeapObject, scene: Scene): Unkeyed[] {
  if (object instanceof Struct) return fieldParts(object.type.fields, object.fields);
  if (object instanceof Bytes) return bytesParts(object);
  if (object instanceof Callable)
    return [fact("calls", object.callee.name), ...argumentParts(object.callee, object.bound)];
  if (object instanceof Timer) return timerParts(object, scene);
  if (object instanceof TimerManager) {
    return [{ name: "time", content: { value: object.now, type: timeType } }, fact("pending", `${object.active}`)];
  }
  if (object instanceof HiltiException) return exceptionParts(object);
  if (object instanceof Regexp) {
    const { nosub, firstMatch } = object.attributes;
    const attributes = [nosub && "&nosub", firstMatch && "&first_match"].filter(Boolean).join(" ");
    return [...patternParts(object.patterns), fact("attributes", attributes || "none")];
  }
  if (object instanceof TokenMatch) return [...patternParts(object.patterns), fact("fed", counted(object.fed, "byte"))];
  if (object instanceof PacketSource) {
    const { name, current, capture } = object;
    const damage = capture.damage === undefined ? [] : [fact("damage", capture.damage)];
    return [fact("file", name), fact("packets", `${capture.count}`), fact("read", `${current + 1}`), ...damage];
  }
  if (!(object instanceof FileHandle) || !object.settings) return [fact("state", "closed")];
  return [fact("path", object.path), fact("type", object.settings.binary ? "binary" : "text")];
}

function bytesParts(bytes: Bytes): Unkeyed[] {
  return (bytes.annotations?.liveObjects() ?? []).map((object) => ({
    name: `object at byte ${object.position}`,
    content: object,
  }));
}

function timerParts({ callee, args, manager, deadline }: Timer, scene: Scene): Unkeyed[] {
  const due = manager && [
    { name: "due", content: { value: deadline, type: timeType } },
    fact("clock", scene.nameOf(manager)),
  ];
  return [fact("calls", callee.name), ...argumentParts(callee, args), ...(due ?? [])];
}

function exceptionParts({ type, argument, origin, explanation }: HiltiException): Unkeyed[] {
  return [
    fact("type", spellType(type)),
    ...(argument ? [{ name: "argument", content: argument }] : []),
    ...(origin ? [fact("from", `${origin.file}:${origin.line}`)] : []),
    ...(explanation ? [fact("cause", explanation)] : []),
  ];
}

function patternParts(patterns: readonly string[]): Unkeyed[] {
  return patterns.map((pattern, index) => fact(`pattern ${index + 1}`, `/${pattern}/`));
}
