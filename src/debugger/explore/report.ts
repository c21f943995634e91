/** What a search has found, as plain data. */
import { counted } from "../count-text.ts";

export interface Bounds {
  readonly seconds: number;
  readonly schedules: number;
  /** Stands for the memory that the search takes. */
  readonly states: number;
  /** Of one schedule. */
  readonly steps: number;
  /** Distinct failures and outputs. */
  readonly findings: number;
}

export const DEFAULT_BOUNDS: Bounds = Object.freeze({
  seconds: 20,
  schedules: 1_000_000,
  states: 400_000,
  steps: 50_000_000,
  findings: 10_000,
});

/** A schedule that shows something, and where. */
export interface Witness {
  readonly schedule: string;
  readonly preemptions: number;
  /** Where the debugger comes to rest: at the first uncaught exception, or else at the end of the way. */
  readonly step: number;
}

export interface FailureReport extends Witness {
  /** A failed assertion and `Hilti::abort` count as exceptions. */
  readonly kind: "deadlock" | "exception";
  readonly title: string;
  readonly details: readonly string[];
}

export interface OutputReport extends Witness {
  readonly text: string;
  readonly files: readonly { readonly path: string; readonly text: string }[];
}

/** Why some schedules were not tried to their end. `limit` is one of the machine's own. */
export interface Shortfall {
  readonly bound: keyof Bounds | "limit" | "cancelled";
  /** As in "it stopped after 20 s". */
  readonly text: string;
}

export interface SearchReport {
  /** Set if no schedule can have an outcome other than these. */
  readonly complete: boolean;
  readonly shortfalls: readonly Shortfall[];
  /** The runs made. Most end early, in a state that an earlier one has been through. */
  readonly schedules: number;
  readonly states: number;
  /** The schedules that are known to be still wanted. Each may lead to more. */
  readonly waiting: number;
  /** How many preemptions the latest schedule had. */
  readonly preemptions: number;
  readonly failures: readonly FailureReport[];
  readonly outputs: readonly OutputReport[];
  /** A way into a state from which no schedule ends. */
  readonly endless?: Witness;
}

/** One or two sentences on how far the search got. */
export function verdict({ complete, shortfalls, schedules }: SearchReport): string {
  const tried = counted(schedules, "schedule");
  if (complete) return `The search is complete after ${tried}: no other schedule has a different outcome.`;
  const reasons = shortfalls.map(({ text }) => text).join(", and ");
  return `The search is incomplete after ${tried}: ${reasons}. Other schedules may have other outcomes.`;
}
