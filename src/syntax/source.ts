/** A stretch of one file, in UTF-16 offsets. `end` is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. Columns count UTF-16 units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One file's text, with the line table that turns offsets into positions. */
export class SourceFile {
  private readonly lineStarts: number[] = [0];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    for (const lineBreak of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(lineBreak.index + lineBreak[0].length);
  }

  positionAt(offset: number): Position {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.lineStarts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  /** The line without its line break. */
  lineText(line: number): string {
    return this.text
      .slice(this.lineStarts[line - 1] ?? this.text.length, this.lineStarts[line])
      .replace(/[\r\n]+$/, "");
  }
}
