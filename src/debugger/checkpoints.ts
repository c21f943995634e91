import { Checkpoint } from "../machine/checkpoint.ts";
import type { Machine } from "../machine/machine.ts";

/** Between two checkpoints a run takes at least this many times as long as saving one. That bounds their cost. */
const SPACING_FACTOR = 8;
const SHORTEST_SPACING_MS = 4;
const MAX_COUNT = 256;

export interface Saved {
  readonly checkpoint: Checkpoint;
  /** The lines of output that had been begun. */
  readonly lineCount: number;
}

/** The saved states of one machine, by rising step. They thin out as they fill their budget. */
export class Checkpoints {
  /** An estimate, in bytes. */
  size = 0;
  private saved: Saved[] = [];
  private saveTime = 0;

  constructor(private readonly budget: number) {}

  get count(): number {
    return this.saved.length;
  }

  isDue(millisecondsSinceLast: number): boolean {
    return millisecondsSinceLast >= Math.max(SHORTEST_SPACING_MS, SPACING_FACTOR * this.saveTime);
  }

  /** The latest for which the test holds, or else the first. */
  latest(test: (saved: Saved) => boolean): Checkpoint {
    return (this.saved.findLast(test) ?? this.saved[0]).checkpoint;
  }

  atOrBefore(step: number): Checkpoint {
    return this.latest(({ checkpoint }) => checkpoint.step <= step);
  }

  save(machine: Machine, lineCount: number): void {
    const at = this.saved.findLastIndex(({ checkpoint }) => checkpoint.step <= machine.steps) + 1;
    if (at > 0 && this.saved[at - 1].checkpoint.step === machine.steps) return;
    const start = performance.now();
    const saved = { checkpoint: new Checkpoint(machine), lineCount };
    this.saveTime = performance.now() - start;
    this.saved.splice(at, 0, saved);
    this.size += saved.checkpoint.size;
    while (this.saved.length > 2 && (this.size > this.budget || this.saved.length > MAX_COUNT)) this.thin(saved);
  }

  /** The first one always stays. */
  dropFrom(step: number): void {
    this.saved = this.saved.filter(({ checkpoint }, index) => index === 0 || checkpoint.step < step);
    this.size = this.saved.reduce((sum, { checkpoint }) => sum + checkpoint.size, 0);
  }

  /** Drops the one that leaves the smallest gap. */
  private thin(spared: Saved): void {
    const { saved } = this;
    let [victim, smallest] = [-1, Infinity];
    for (let index = 1; index < saved.length; index++) {
      const [before, own] = [saved[index - 1].checkpoint.step, saved[index].checkpoint.step];
      const gap = (saved.at(index + 1)?.checkpoint.step ?? 2 * own - before) - before;
      if (saved[index] !== spared && gap < smallest) [victim, smallest] = [index, gap];
    }
    this.size -= saved.splice(victim, 1)[0].checkpoint.size;
  }
}
