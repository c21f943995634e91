/** A move costs about as much as this many steps, besides its own. */
export const STEPS_PER_MOVE = 100;

const STEPS_PER_PAUSE = 50_000;

/** Tells the search when to yield: after about a millisecond of work. */
export class Pace {
  private work = 0;

  /** Counts one move of that many steps, or other work of that size. */
  isDue(steps = 0): boolean {
    this.work += STEPS_PER_MOVE + steps;
    if (this.work < STEPS_PER_PAUSE) return false;
    this.work = 0;
    return true;
  }
}
