import { bytesType } from "../../types/constructors.ts";
import type { Type } from "../../types/type.ts";
import type { Copier } from "../copy.ts";
import { raise, type TypedValue } from "../exception.ts";
import { inherit } from "../flat-class.ts";
import { type Heap, HeapObject } from "../heap.ts";
import { checkLimit } from "../limits.ts";
import { Annotations } from "./annotations.ts";
import { NO_STORAGE, type Storage, storageWithRoom } from "./storage.ts";

const TRIM_SLACK = 4096;

/**
 * A stream's bytes: appending adds to them, and trimming forgets the oldest without renumbering the rest.
 *
 * It is a window on a storage: the byte at a position is `storage.data[position + shift]`. Those two fields say where
 * the bytes happen to lie, which may differ between replays, so compare contents through `segments`.
 */
export class Bytes implements HeapObject {
  readonly id: number;
  storage: Storage;
  shift: number;
  front = 0;
  /** The position behind the very last byte, whatever objects are embedded. */
  back: number;
  frozen = false;
  annotations: Annotations | null = null;

  constructor(heap: Heap, storage = NO_STORAGE, start = 0, length = 0) {
    this.id = heap.nextId++;
    this.storage = storage;
    this.shift = start;
    this.back = length;
  }

  /** A new object with a copy of the data. */
  static from(heap: Heap, data: Uint8Array, from = 0, to = data.length): Bytes {
    checkLimit(heap.limits, "length", to - from);
    const storage = storageWithRoom(to - from);
    const bytes = new Bytes(heap, storage, storage.used, to - from);
    storage.push(data, from, to);
    return bytes;
  }

  /** A new object with what instructions see of the parts, one after the other. */
  static concat(heap: Heap, parts: readonly Bytes[]): Bytes {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    checkLimit(heap.limits, "length", length);
    const storage = storageWithRoom(length);
    const whole = new Bytes(heap, storage, storage.used, 0);
    for (const part of parts) whole.append(heap, part);
    return whole;
  }

  get type(): Type {
    return bytesType;
  }

  get firstSegment(): number {
    return this.annotations === null ? 0 : this.annotations.firstSegment;
  }

  /** Where the data ends for instructions: at the first embedded object, if there is one. */
  get end(): number {
    return this.annotations === null ? this.back : this.endOf(this.annotations.firstSegment);
  }

  get length(): number {
    return this.end - this.front;
  }

  endOf(segment: number): number {
    return this.annotations === null ? this.back : this.endAmong(this.annotations, segment);
  }

  byteAt(position: number): number {
    return this.storage.data[position + this.shift];
  }

  /** The bytes that instructions see, or those between two positions. It is no copy: never write to it. */
  view(from = this.front, to = this.end): Uint8Array {
    return this.storage.data.subarray(from + this.shift, to + this.shift);
  }

  /** Everything, in order: runs of bytes, none of them empty, and the objects between them. */
  *segments(): Iterable<Uint8Array | TypedValue> {
    let from = this.front;
    for (const object of this.annotations?.liveObjects() ?? []) {
      if (object.position > from) yield this.view(from, object.position);
      yield object;
      from = object.position;
    }
    if (this.back > from) yield this.view(from, this.back);
  }

  /** A new object with the bytes between two positions, and their marks. */
  slice(heap: Heap, from: number, to: number): Bytes {
    const { storage, shift } = this;
    const slice = storage.suits(to - from)
      ? new Bytes(heap, storage, from + shift, to - from)
      : Bytes.from(heap, storage.data, from + shift, to + shift);
    slice.adoptMarks(this, from, to, 0);
    return slice;
  }

  /** Adds the bytes that instructions see of `source`, and their marks, with one that still waits for its byte. */
  append(heap: Heap, source: Bytes): void {
    const { front, end, shift } = source;
    const at = this.back;
    const marksEnd = end === source.back ? end + 1 : end;
    this.appendData(heap, source.storage.data, front + shift, end + shift);
    this.adoptMarks(source, front, marksEnd, at);
  }

  appendData(heap: Heap, data: Uint8Array, from = 0, to = data.length): void {
    if (this.frozen) raise("ValueError", "the bytes are frozen, so nothing can be appended");
    const added = to - from;
    if (added === 0) return;
    const held = this.back - this.front;
    checkLimit(heap.limits, "length", held + added);
    const { used, data: memory } = this.storage;
    if (this.back + this.shift !== used || used + added > memory.length) this.moveOut(2 * held + added);
    this.storage.push(data, from, to);
    this.back += added;
  }

  appendMark(): void {
    this.annotate().mark(this.back);
  }

  appendObject({ type, value }: TypedValue): void {
    this.annotate().embed({ position: this.back, type, value });
  }

  /** Drops all that lies before a position in a segment. */
  trim(position: number, segment: number): void {
    this.front = position;
    this.annotations?.trim(position, segment);
    const held = this.back - position;
    // The slack keeps a stream that is filled and drained in turns from moving at every turn.
    if (!this.storage.suits(2 * held + TRIM_SLACK)) this.moveOut(2 * held);
  }

  /** Takes over the marks that `source` has in a range, whose start is `at` here. */
  adoptMarks(source: Bytes, from: number, to: number, at: number): void {
    if (source.annotations === null) return;
    for (const mark of source.annotations.marksIn(from, to)) this.annotate().mark(mark - from + at);
  }

  copy(copier: Copier): Bytes {
    const copy = new Bytes(copier.heap, this.storage, this.shift, this.back);
    copy.front = this.front;
    copy.frozen = this.frozen;
    copy.adoptMarks(this, this.front, Infinity, this.front);
    const objects = this.annotations?.liveObjects();
    if (objects) {
      copier.later(() => {
        for (const object of objects) copy.annotate().embed({ ...object, value: copier.value(object.value) });
      });
    }
    return copy;
  }

  private endAmong(annotations: Annotations, segment: number): number {
    if (segment < annotations.firstSegment) return this.front;
    return annotations.objectAfter(segment)?.position ?? this.back;
  }

  private annotate(): Annotations {
    return (this.annotations ??= new Annotations());
  }

  private moveOut(room: number): void {
    const storage = storageWithRoom(room);
    const start = storage.used;
    storage.push(this.storage.data, this.front + this.shift, this.back + this.shift);
    this.storage = storage;
    this.shift = start - this.front;
  }
}
inherit(Bytes, HeapObject);
