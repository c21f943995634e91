import { Checkpoint } from "../machine/checkpoint.ts";
import type { Machine } from "../machine/machine.ts";
import type { Task } from "./task.ts";

/** Between two checkpoints a run takes this many times as long as saving one, which bounds their cost. */
const SPACING_FACTOR = 20;
/** A seek may have to cross a whole gap, so a wider one than this gives way, though never below the second factor. */
const QUICK_SEEK_MS = 55;
const LEAST_SPACING_FACTOR = 6;
const SHORTEST_SPACING_MS = 12;
/** A save that is slower than the last by more than this was probably interrupted, which is no reason for a wide gap. */
const SLOWDOWN = 1.25;
/** Browsers round their clock, so a save may seem to take no time. */
const CLOCK_GRAIN_MS = 1;
const MAX_COUNT = 256;
/** A tab that runs out of memory dies without a word, so a run is stopped well before. */
const MAX_STATE_BYTES = 400 * 1024 * 1024;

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
  private msPerByte = Infinity;
  /** At the rate at which the state has last grown. Only saving measures it, so a save is due by then. */
  private msUntilTooLarge = Infinity;

  constructor(private readonly budget: number) {}

  get count(): number {
    return this.saved.length;
  }

  isDue(millisecondsSinceLast: number): boolean {
    const cheap = Math.min(SPACING_FACTOR * this.saveTime, QUICK_SEEK_MS);
    const spacing = Math.max(SHORTEST_SPACING_MS, cheap, LEAST_SPACING_FACTOR * this.saveTime);
    return millisecondsSinceLast >= Math.min(spacing, this.msUntilTooLarge);
  }

  /** The latest for which the test holds, or else the first. */
  latest(test: (saved: Saved) => boolean): Checkpoint {
    return (this.saved.findLast(test) ?? this.saved[0]).checkpoint;
  }

  atOrBefore(step: number): Checkpoint {
    return this.latest(({ checkpoint }) => checkpoint.step <= step);
  }

  /** Says whether the state was small enough to save. The machine must stand still until it is done. */
  *save(machine: Machine, lineCount: number, millisecondsSinceLast: number): Task<boolean> {
    const step = machine.steps;
    const at = this.saved.findLastIndex(({ checkpoint }) => checkpoint.step <= step) + 1;
    const before = this.saved[at - 1]?.checkpoint;
    if (before?.step === step) return true;
    const checkpoint = new Checkpoint(machine, { gradual: true, condenses: true });
    const isTooLarge = (): boolean => before !== undefined && checkpoint.size > MAX_STATE_BYTES;
    let [saveTime, start] = [0, performance.now()];
    for (const filling = checkpoint.fill(); !filling.next().done && !isTooLarge(); start = performance.now()) {
      saveTime += performance.now() - start;
      yield { step };
    }
    const plausible = SLOWDOWN * this.msPerByte * checkpoint.size + CLOCK_GRAIN_MS;
    this.saveTime = Math.min(saveTime + performance.now() - start, plausible);
    this.msPerByte = this.saveTime / checkpoint.size;
    const growth = (checkpoint.size - (before?.size ?? Infinity)) / Math.max(millisecondsSinceLast, 1);
    this.msUntilTooLarge = growth > 0 && !isTooLarge() ? (1.25 * MAX_STATE_BYTES - checkpoint.size) / growth : Infinity;
    if (isTooLarge()) return false;

    const saved = { checkpoint, lineCount };
    this.saved.splice(at, 0, saved);
    this.size += checkpoint.size;
    while (this.saved.length > 2 && (this.size > this.budget || this.saved.length > MAX_COUNT)) this.thin(saved);
    return true;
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
