/** Bounds on one run. They sit well above real use, and turn a runaway program into a clear refusal. */
export interface Limits {
  readonly callDepth: number;
  readonly threads: number;
  readonly queuedJobs: number;
  /** Entries of one container or channel. */
  readonly elements: number;
  /** Length of one string or bytes object. */
  readonly length: number;
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  callDepth: 1_000_000,
  threads: 100_000,
  queuedJobs: 2_000_000,
  elements: 16_000_000,
  length: 256 * 1024 * 1024,
});

const SUBJECTS: Record<keyof Limits, string> = {
  callDepth: "nested calls",
  threads: "virtual threads",
  queuedJobs: "queued jobs",
  elements: "elements in one container",
  length: "characters or bytes in one value",
};

/** Ends the run where it is. No `catch` of the program sees it. */
export class LimitReached extends Error {
  constructor(
    readonly limit: keyof Limits,
    readonly bound: number,
    subject = SUBJECTS[limit],
  ) {
    super(`more than ${bound} ${subject}`);
  }
}

/** Call this before allocating, so that a refusal leaves the state as it was. */
export function checkLimit(limits: Limits, limit: keyof Limits, wanted: number | bigint): void {
  if (wanted > boundOf(limits, limit)) throw new LimitReached(limit, limits[limit]);
}

/** Where this is inlined it becomes one plain load. `limits[limit]` would be a lookup by name each time. */
function boundOf(limits: Limits, limit: keyof Limits): number {
  if (limit === "elements") return limits.elements;
  if (limit === "length") return limits.length;
  return limit === "callDepth" ? limits.callDepth : limits[limit];
}
