import type { TypedValue } from "../exception.ts";
import { partitionPoint } from "../partition-point.ts";

export interface Embedded extends TypedValue {
  readonly position: number;
}

/**
 * The marks and embedded objects of a bytes object, which few have. Objects cut the data into segments: segment n
 * ends at the nth object ever embedded, counting from 0. Trimmed entries leave in batches, which keeps trims cheap.
 */
export class Annotations {
  /** Ascending positions. */
  private marks: number[] = [];
  private objects: Embedded[] = [];
  /** The segment that ends at `objects[0]`. */
  private objectBase = 0;
  firstSegment = 0;

  /** The object that ends a segment; undefined for the last segment, and for one that was trimmed away. */
  objectAfter(segment: number): Embedded | undefined {
    return segment < this.firstSegment ? undefined : this.objects.at(segment - this.objectBase);
  }

  liveObjects(): Embedded[] {
    return this.objects.slice(this.firstSegment - this.objectBase);
  }

  embed(object: Embedded): void {
    this.objects.push(object);
  }

  mark(position: number): void {
    if (this.marks.at(-1) !== position) this.marks.push(position);
  }

  firstMarkFrom(position: number): number | undefined {
    return this.marks.at(this.marksBefore(position));
  }

  marksIn(from: number, to: number): number[] {
    return this.marks.slice(this.marksBefore(from), this.marksBefore(to));
  }

  trim(position: number, segment: number): void {
    this.firstSegment = segment;
    const deadObjects = segment - this.objectBase;
    if (deadObjects * 2 > this.objects.length) {
      this.objects = this.objects.slice(deadObjects);
      this.objectBase = segment;
    }
    const deadMarks = this.marksBefore(position);
    if (deadMarks * 2 > this.marks.length) this.marks = this.marks.slice(deadMarks);
  }

  private marksBefore(position: number): number {
    return partitionPoint(0, this.marks.length, (at) => this.marks[at] < position);
  }
}
