import { raise, type TypedValue } from "../exception.ts";
import { inherit } from "../flat-class.ts";
import { Cursor } from "../value.ts";
import type { Bytes } from "./bytes.ts";

/** A position in a bytes object. While its byte has yet to arrive, it equals the end. */
export class BytesIterator implements Cursor {
  constructor(
    readonly container: Bytes,
    readonly position: number,
    /** How many embedded objects lie before it, which tells apart the two sides of an object. */
    readonly segment: number,
  ) {}

  /** Where the data that it can reach ends: at the next embedded object, or at the back. */
  get limit(): number {
    return this.container.endOf(this.segment);
  }

  /** Whether no byte is there now. */
  get atEnd(): boolean {
    return this.position >= this.limit || this.position < this.container.front;
  }

  /** The offset from the original front, capped at the data there is. */
  get index(): number {
    return Math.min(this.position, this.limit);
  }

  /** The embedded object that it stands on. */
  get object(): TypedValue | undefined {
    const next = this.container.annotations?.objectAfter(this.segment);
    return next && this.position >= next.position ? next : undefined;
  }

  /** The position at which a range from here to `bound` stops. An end as the bound takes in all there is. */
  stopAt(bound?: BytesIterator | null): number {
    const { container, position, limit } = this;
    if (position >= limit || position < container.front) return position;
    if (!bound || bound.container !== container || bound.position >= bound.limit) return limit;
    return Math.max(position, Math.min(bound.position, limit));
  }

  movedTo(position: number): BytesIterator {
    return new BytesIterator(this.container, position, this.segment);
  }

  /** At an end it stays put, and it never goes past one. */
  advancedBy(count: number): BytesIterator {
    const { container, position, limit } = this;
    return position >= limit || position < container.front ? this : this.movedTo(Math.min(position + count, limit));
  }

  equals(other: Cursor | null): boolean {
    if (!(other instanceof BytesIterator)) return this.atEnd;
    if (this.atEnd) return other.atEnd;
    return this.container === other.container && this.position === other.position && this.segment === other.segment;
  }

  copy(): null {
    if (this.atEnd) return null;
    return raise("CloningNotSupported", "a bytes iterator can be copied only while it is at an end", {
      argument: "iterator<bytes> supports cloning only for end position",
    });
  }
}
inherit(BytesIterator, Cursor);

/** An iterator at a position that lies before the first embedded object. */
export function iteratorAt(bytes: Bytes, position: number): BytesIterator {
  return new BytesIterator(bytes, position, bytes.firstSegment);
}
