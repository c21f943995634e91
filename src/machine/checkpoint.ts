/**
 * Saves a machine by reflection: a shallow copy of each object that it reaches, the host included. Restoring writes the
 * copies back into the same objects, so no reference needs mending. `HeapObject` has the rules that state must follow.
 */
import { Storage } from "../runtime/bytes/storage.ts";
import { type Condensed, isCondensable } from "../runtime/condensed.ts";
import { Shared } from "../runtime/value.ts";
import type { Machine } from "./machine.ts";

type Numbers = Uint8Array | Int32Array | Uint32Array | Float64Array | BigInt64Array;

const SLOT_SIZE = 8;
/** Its header, the original's, and the entries that pair them. */
const OBJECT_SIZE = 96;
const PIECE_SIZE = 1024 * 1024;
/** A longer string is often a rope that shares its pieces, or is held by many variables at once. */
const COUNTED_TEXT = 4 * 1024 * 1024;

export class Checkpoint {
  readonly step: number;
  /** An estimate of the memory that it keeps alive, in bytes. */
  size = 0;
  // Each list alternates an original and its copy.
  private readonly objects: object[] = [];
  private readonly arrays: unknown[][] = [];
  private readonly buffers: Uint8Array[] = [];
  private readonly maps: Map<unknown, unknown>[] = [];
  private readonly sets: Set<unknown>[] = [];
  private readonly condensed: Condensed[] = [];

  /**
   * One that is `gradual` starts empty, and is of use once `fill` has run to its end. One that `condenses` large arrays
   * is cheaper to make, but dearer to restore.
   */
  constructor(
    private readonly machine: Machine,
    private readonly options: { readonly gradual?: boolean; readonly condenses?: boolean } = {},
  ) {
    this.step = machine.steps;
    if (!options.gradual) Array.from(this.fill());
  }

  /** Yields every few milliseconds. The machine must stand still meanwhile. */
  *fill(): Generator<void> {
    const reached = new Set<object>([this.machine]);
    const replaced = new Set<object>();
    let pause = PIECE_SIZE;
    // The loop goes on to what is added while it runs.
    for (const object of reached) {
      if (replaced.has(object)) continue;
      if (this.options.condenses && isCondensable(object)) this.saveCondensed(object.condense(), replaced);
      this.save(object, reached);
      if (this.size < pause) continue;
      pause = this.size + PIECE_SIZE;
      yield;
    }
  }

  /** May be used any number of times, and in any order with the machine's other checkpoints. */
  restore(): void {
    const { objects, arrays, buffers, maps, sets } = this;
    const { observer } = this.machine.heap;
    for (let at = 0; at < objects.length; at += 2) Object.assign(objects[at], objects[at + 1]);
    for (let at = 0; at < buffers.length; at += 2) buffers[at].set(buffers[at + 1]);
    for (let at = 0; at < arrays.length; at += 2) refill(arrays[at], arrays[at + 1]);
    for (let at = 0; at < maps.length; at += 2) {
      maps[at].clear();
      for (const [key, value] of maps[at + 1]) maps[at].set(key, value);
    }
    for (let at = 0; at < sets.length; at += 2) {
      sets[at].clear();
      for (const member of sets[at + 1]) sets[at].add(member);
    }
    for (const part of this.condensed) part.expand();
    this.machine.heap.observer = observer;
  }

  private saveCondensed(part: Condensed, replaced: Set<object>): void {
    this.condensed.push(part);
    this.size += part.size;
    for (const array of part.replaces) {
      replaced.add(array);
      this.size += OBJECT_SIZE + (ArrayBuffer.isView(array) ? array.byteLength : SLOT_SIZE * array.length);
    }
  }

  private save(object: object, reached: Set<object>): void {
    this.size += OBJECT_SIZE;
    // It needs no copy, but is kept alive.
    if (object instanceof Storage) this.size += object.permanent ? 0 : object.data.length;
    else if (Array.isArray(object)) {
      this.arrays.push(object, object.slice());
      this.reachElements(object, reached);
    } else if (isNumbers(object)) {
      const bytes = new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
      this.buffers.push(bytes, bytes.slice());
      this.size += 2 * bytes.length;
    } else if (object instanceof Map) {
      this.maps.push(object, new Map(object));
      for (const [key, value] of object) this.reachAll([key, value], reached);
    } else if (object instanceof Set) {
      this.sets.push(object, new Set(object));
      this.reachAll([...object], reached);
    } else {
      this.objects.push(object, { ...object });
      this.reachAll(Object.values(object), reached);
    }
  }

  /** An array among the elements is a tuple, which never changes. */
  private reachElements(elements: readonly unknown[], reached: Set<object>): void {
    this.size += 2 * SLOT_SIZE * elements.length;
    for (let index = 0; index < elements.length; index++) {
      const element = elements[index];
      if (typeof element === "number") continue;
      if (typeof element === "string") this.size += 16 + Math.min(element.length, COUNTED_TEXT);
      else if (Array.isArray(element)) this.reachElements(element, reached);
      else if (typeof element === "object" && isState(element)) reached.add(element);
    }
  }

  private reachAll(values: readonly unknown[], reached: Set<object>): void {
    this.size += 2 * SLOT_SIZE * values.length;
    for (const value of values) {
      if (typeof value === "object" && (value instanceof Storage || isState(value))) reached.add(value);
    }
  }
}

/** Frozen objects are types and other constants. */
export function isState(object: object | null): object is object {
  return object !== null && !(object instanceof Shared) && (ArrayBuffer.isView(object) || !Object.isFrozen(object));
}

function isNumbers(object: object): object is Numbers {
  return ArrayBuffer.isView(object);
}

function refill(array: unknown[], saved: readonly unknown[]): void {
  if (array.length > saved.length) array.length = saved.length;
  for (let index = 0; index < saved.length; index++) array[index] = saved[index];
}
