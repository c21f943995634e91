/** What the readers of the two file formats have in common: they list where the packets' records lie. */
import type { Nanoseconds } from "../value.ts";

/** How to read one kind of record. The methods take the record's offset in the file. */
export interface RecordLayout {
  readonly linkType: number;
  /** The captured bytes follow a header of this size. */
  readonly headerSize: number;
  capturedLength(record: number): number;
  wireLength(record: number): number;
  time(record: number): Nanoseconds;
}

/** Says what is wrong with a capture file. */
export class BadCapture extends Error {}

export class RecordList {
  count = 0;
  offsets: Uint32Array = new Uint32Array(64);
  readonly layouts: RecordLayout[] = [];
  /** For each record, its index in `layouts`. */
  layoutNumbers: Uint32Array = new Uint32Array(64);

  /** Gives the number by which records refer to the layout. */
  addLayout(layout: RecordLayout): number {
    return this.layouts.push(layout) - 1;
  }

  add(offset: number, layout: number): void {
    if (this.count === this.offsets.length) {
      this.offsets = doubled(this.offsets);
      this.layoutNumbers = doubled(this.layoutNumbers);
    }
    this.offsets[this.count] = offset;
    this.layoutNumbers[this.count++] = layout;
  }

  truncated(what: string, needed: number, left: number): BadCapture {
    return new BadCapture(`the file is cut short ${this.place()}: ${what} takes ${needed} bytes, and ${left} are left`);
  }

  damaged(reason: string): BadCapture {
    return new BadCapture(`the file is damaged ${this.place()}: ${reason}`);
  }

  private place(): string {
    return this.count === 0 ? "before its first packet" : `after packet ${this.count}`;
  }
}

function doubled(column: Uint32Array): Uint32Array {
  const grown = new Uint32Array(2 * column.length);
  grown.set(column);
  return grown;
}
