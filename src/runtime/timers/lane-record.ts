/** What `EntryTimers` keeps for each slot. */
export interface TimerColumns {
  readonly deadlines: BigInt64Array;
  readonly orders: Float64Array;
  readonly links: Int32Array;
}

/** Entries that follow each other in a lane, and whose deadlines share their upper half. */
interface Stretch {
  readonly start: number;
  readonly upperDeadline: number;
  readonly firstOrder: number;
}

const LARGEST_STRIDE = 0xffff;
/** Which word of a 64-bit number is the lower one on this processor. */
const LOWER = new Int32Array(BigInt64Array.of(1n).buffer).indexOf(1);
const UPPER = 1 - LOWER;

/** One lane's timers in 10 bytes each, where the columns take 24 for every slot. Both numbers rise along a lane. */
export class LaneRecord {
  private readonly slots: Int32Array;
  private readonly lowerDeadlines: Int32Array;
  /** How far each order is from the one before. */
  private readonly strides: Uint16Array;
  private readonly stretches: Stretch[] = [];

  /** `end` is the link that stands at both ends of the lane. */
  constructor(
    { deadlines, orders, links }: TimerColumns,
    first: number,
    private readonly end: number,
  ) {
    let count = 0;
    for (let link = first; link > 0; link = links[2 * link - 1]) count++;
    const slots = (this.slots = new Int32Array(count));
    const lowerDeadlines = (this.lowerDeadlines = new Int32Array(count));
    const strides = (this.strides = new Uint16Array(count));
    const words = new Int32Array(deadlines.buffer);
    let [upperDeadline, order] = [0, -Infinity];
    for (let at = 0, slot = first - 1; at < count; at++, slot = links[2 * slot + 1] - 1) {
      const stride = orders[slot] - order;
      order = orders[slot];
      slots[at] = slot;
      lowerDeadlines[at] = words[2 * slot + LOWER];
      if (stride <= LARGEST_STRIDE && words[2 * slot + UPPER] === upperDeadline) strides[at] = stride;
      else {
        upperDeadline = words[2 * slot + UPPER];
        this.stretches.push({ start: at, upperDeadline, firstOrder: order });
      }
    }
  }

  get size(): number {
    return 10 * this.slots.length + 40 * this.stretches.length;
  }

  writeTo({ deadlines, orders, links }: TimerColumns): void {
    const { slots, lowerDeadlines, strides, stretches, end } = this;
    const words = new Int32Array(deadlines.buffer);
    for (const [index, { start, upperDeadline, firstOrder }] of stretches.entries()) {
      const stop = stretches.at(index + 1)?.start ?? slots.length;
      for (let at = start, order = firstOrder; at < stop; at++) {
        const slot = slots[at];
        orders[slot] = order += strides[at];
        words[2 * slot + LOWER] = lowerDeadlines[at];
        words[2 * slot + UPPER] = upperDeadline;
        links[2 * slot] = at > 0 ? slots[at - 1] + 1 : end;
        links[2 * slot + 1] = at + 1 < slots.length ? slots[at + 1] + 1 : end;
      }
    }
  }
}
