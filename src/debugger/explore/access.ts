/** What a move touches of the things that threads share, as a bit set, and which touches commute. */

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
const DISTINCT_RESOURCES = 1024;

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

/** Hands out the bits. */
export class Footprints {
  private readonly known = new Map<string, Readonly<Record<Mode, Footprint>>>();

  of(accesses: readonly Access[]): Footprint {
    let sum = LOCAL;
    for (const { resource, mode } of accesses) {
      const one = (this.known.get(resource) ?? this.introduce(resource))[mode];
      sum = sum === LOCAL ? one : { touches: sum.touches | one.touches, rivals: sum.rivals | one.rivals };
    }
    return sum;
  }

  private introduce(resource: string): Readonly<Record<Mode, Footprint>> {
    const first = 1 + (this.known.size % DISTINCT_RESOURCES) * MODES.length;
    const bit = (mode: Mode): bigint => 1n << BigInt(first + MODES.indexOf(mode));
    const of = (mode: Mode): Footprint => ({
      touches: bit(mode),
      rivals: MODES.reduce((bits, other) => (COMMUTING[mode].includes(other) ? bits : bits | bit(other)), HALT),
    });
    const footprints = { read: of("read"), write: of("write"), put: of("put"), take: of("take"), add: of("add") };
    this.known.set(resource, footprints);
    return footprints;
  }
}
