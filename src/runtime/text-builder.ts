import { checkLimit, type Limits } from "./limits.ts";

/** A string grown by `+=` keeps a node for each piece, so beyond this length pieces are joined in batches. */
const SHORT = 256;
const BATCH = 4096;

/** Builds a string of any number of pieces, within the `length` limit and in little more memory than the result. */
export class TextBuilder {
  length = 0;
  private text = "";
  private batch: string[] | undefined;

  constructor(private readonly limits: Limits) {}

  add(piece: string): void {
    checkLimit(this.limits, "length", this.length + piece.length);
    this.length += piece.length;
    if (this.length <= SHORT) this.text += piece;
    else if ((this.batch ??= []).push(piece) === BATCH) this.flush();
  }

  toString(): string {
    this.flush();
    return this.text;
  }

  private flush(): void {
    if (this.batch) this.text += this.batch.join("");
    this.batch = undefined;
  }
}
