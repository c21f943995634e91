import type { Nanoseconds } from "../../runtime/value.ts";

export interface Census {
  /** The step that moved the clock on from `time`. The counts are those just before it. */
  readonly step: number;
  readonly time: Nanoseconds;
  /** Entries with a running timer. */
  readonly live: number;
  /** Since the start of the run. */
  readonly expired: number;
}

const MAX_SAMPLES = 512;

/** How many entries lived on one clock over time, in a bounded number of samples. */
export class Population {
  live = 0;
  expired = 0;
  /** Entries and timers that have ever been on the clock. */
  arrivals = 0;
  samples: Census[] = [];
  private stride = 1;
  private moves = 0;

  constructor(
    readonly name: string,
    public now: Nanoseconds,
  ) {}

  noteMove(step: number, from: Nanoseconds, to: Nanoseconds): void {
    this.now = to;
    if (this.moves++ % this.stride !== 0) return;
    if (this.samples.push(Object.freeze({ step, time: from, live: this.live, expired: this.expired })) < MAX_SAMPLES)
      return;
    this.samples = this.samples.filter((_sample, index) => index % 2 === 0);
    this.stride *= 2;
  }
}
