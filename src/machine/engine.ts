/** What the machine asks of whatever executes ops, and of whoever picks threads. */
import type { Op } from "../program/lowered.ts";
import type { Frame } from "./frame.ts";
import type { Job } from "./job.ts";
import type { Machine } from "./machine.ts";

/** Counted ops in front of which a run pauses. Engines prepare for each set once, so a set must not change. */
export type Stops = ReadonlySet<Op>;

export const NO_STOPS: Stops = new Set();

/** The most fuel that an engine is given at once. It keeps the count a small integer in every JavaScript engine. */
export const MAX_FUEL = 2 ** 28 - 1;

export interface Engine {
  /**
   * Executes the job's ops from `frame`, which is its top, and takes one from `machine.fuel` for each counted op.
   * The first op always runs. It may return in front of any later op, and must in front of a counted one that is a
   * stop or finds no fuel. It must also return once the machine has given it `PENDING`, with `pc` still on that op.
   *
   * Whether it returns or throws, it leaves `machine.fuel`, `job.top` and all frames exact.
   */
  run(machine: Machine, job: Job, frame: Frame, stops: Stops): void;
}

/**
 * Overrules the default order of threads. It is consulted at most once between two steps, and perhaps at more places
 * than it asks for. Replays consult it again, so its choice must follow from the machine's state alone.
 */
export interface Director {
  /** It is consulted in front of each of these. */
  readonly stops: Stops;
  /** It is consulted after this many steps, which is more than `step`; Infinity for never. */
  nextStep(step: number): number;
  /** May call `machine.switchTo`. */
  direct(machine: Machine): void;
}

let recentUnion: readonly [Stops, Stops, Stops] = [NO_STOPS, NO_STOPS, NO_STOPS];

/** Gives the same set for the same two as long as they are in use, which spares the engines work. */
export function uniteStops(a: Stops, b: Stops): Stops {
  if (a.size === 0 || b.size === 0) return a.size === 0 ? b : a;
  if (recentUnion[0] !== a || recentUnion[1] !== b) recentUnion = [a, b, new Set([...a, ...b])];
  return recentUnion[2];
}
