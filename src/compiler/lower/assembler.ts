import type { Action, Op } from "../../program/lowered.ts";
import type { SourceFile } from "../../syntax/source.ts";

/** Anything that stands for a place in the code: a label's symbol, or a fresh object. */
export type Mark = object;

type Resolve = (mark: Mark) => number;

/** Collects a function's ops, and fills in the jump targets at the end. */
export class Assembler {
  private readonly ops: ((resolve: Resolve) => Op)[] = [];
  private readonly marks = new Map<Mark, number>();
  private open = true;

  constructor(private readonly file: SourceFile) {}

  /** The index of the next op. */
  get position(): number {
    return this.ops.length;
  }

  /** Whether control can arrive at the next op. */
  get isOpen(): boolean {
    return this.open;
  }

  mark(mark: Mark): void {
    this.marks.set(mark, this.ops.length);
    this.open = true;
  }

  /** An op that goes on to the next one, or returns. */
  emit(action: Action, offset: number, silent: boolean): void {
    this.emitJump(() => action, offset, silent);
    this.open = action.kind !== "return";
  }

  emitJump(action: (resolve: Resolve) => Action, offset: number, silent: boolean): void {
    const { line, column } = this.file.positionAt(offset);
    this.ops.push((resolve) => ({ ...action(resolve), line, column, silent }));
    this.open = false;
  }

  finish(): Op[] {
    const resolve = (mark: Mark): number => {
      const index = this.marks.get(mark);
      if (index === undefined) throw new Error("a jump leads to a mark that was never set");
      return index;
    };
    return this.ops.map((op) => op(resolve));
  }
}
