import type { Int } from "../../runtime/value.ts";

/** A thread that has looked, yielded or slept this often while nothing happened is polling. */
const IDLE_MOVES = 6;
/** After this many moves in a row, a thread may be one that never ends. */
const LONGEST_TURN = 2000;

/** Tells which threads had better let the others go first. It only ever changes the order of the search. */
export class Fairness {
  private readonly idleMoves = new Map<Int, number>();
  private last: Int | undefined;
  private turn = 0;

  record(thread: Int, progresses: boolean): void {
    this.turn = thread === this.last ? this.turn + 1 : 1;
    this.last = thread;
    if (!progresses) this.idleMoves.set(thread, (this.idleMoves.get(thread) ?? 0) + 1);
    else if (this.idleMoves.size > 0) this.idleMoves.clear();
  }

  isSpinning(thread: Int): boolean {
    return (this.idleMoves.get(thread) ?? 0) >= IDLE_MOVES || (thread === this.last && this.turn >= LONGEST_TURN);
  }

  /** The first of the movers that is not spinning, or else the one that has idled least. */
  pick(movers: readonly Int[]): Int {
    const idle = (thread: Int): number => Math.floor((this.idleMoves.get(thread) ?? 0) / IDLE_MOVES);
    return movers.find((thread) => !this.isSpinning(thread)) ?? movers.reduce((a, b) => (idle(b) < idle(a) ? b : a));
  }

  copy(): Fairness {
    const copy = new Fairness();
    for (const [thread, count] of this.idleMoves) copy.idleMoves.set(thread, count);
    copy.last = this.last;
    copy.turn = this.turn;
    return copy;
  }
}
