/** What a move touches of the things that threads share, as a bit set, and which touches commute. */
import type { Int } from "../../runtime/value.ts";

/**
 * `put` and `take` are the two ends of a queue. They commute whenever both can happen, so they are only for operations
 * that leave no trace when they have to wait. An `add` commutes with other adds.
 */
export type Mode = "read" | "write" | "put" | "take" | "add";

const MODES: readonly Mode[] = ["read", "write", "put", "take", "add"];

const COMMUTING: Readonly<Record<Mode, readonly Mode[]>> = {
  read: ["read"],
  write: [],
  put: ["take"],
  take: ["put"],
  add: ["add"],
};

/** Beyond this many, resources share bits. That only makes the search try more orders than it has to. */
const DISTINCT_RESOURCES = 512;

export interface Access {
  readonly resource: string;
  readonly mode: Mode;
}

export interface Footprint {
  readonly touches: bigint;
  /** The touches of other threads that do not commute with these. */
  readonly rivals: bigint;
}

/** Stopping the workers or the whole program, which commutes with nothing. */
export const HALT = 1n;

export const LOCAL: Footprint = { touches: 0n, rivals: HALT };

interface Bits {
  /** The thread that came first with this resource and mode. It has a bit to itself, and so never races with itself. */
  readonly owner: Int;
  readonly own: Footprint;
  readonly others: Footprint;
}

/** Hands out the bits. */
export class Footprints {
  private readonly slots = new Map<string, number>();
  private readonly bits = new Map<number, Bits>();

  of(thread: Int, accesses: readonly Access[]): Footprint {
    let sum = LOCAL;
    for (const { resource, mode } of accesses) {
      let slot = this.slots.get(resource);
      if (slot === undefined) this.slots.set(resource, (slot = this.slots.size % DISTINCT_RESOURCES));
      const place = placeOf(slot, mode);
      let bits = this.bits.get(place);
      if (!bits) this.bits.set(place, (bits = bitsFor(slot, mode, thread)));
      const one = bits.owner === thread ? bits.own : bits.others;
      sum = sum === LOCAL ? one : { touches: sum.touches | one.touches, rivals: sum.rivals | one.rivals };
    }
    return sum;
  }
}

function placeOf(slot: number, mode: Mode): number {
  return 1 + 2 * (slot * MODES.length + MODES.indexOf(mode));
}

function bitsFor(slot: number, mode: Mode, owner: Int): Bits {
  const rivalModes = MODES.filter((other) => !COMMUTING[mode].includes(other));
  const rivals = rivalModes.reduce((bits, other) => bits | (3n << BigInt(placeOf(slot, other))), HALT);
  const own = 1n << BigInt(placeOf(slot, mode));
  return { owner, own: { touches: own, rivals: rivals & ~own }, others: { touches: own << 1n, rivals } };
}
