/** The statuses that the command gives itself. A run's own come from the machine. */
export const EXIT = {
  ok: 0,
  unformatted: 1,
  failuresFound: 1,
  rejected: 2,
  limit: 3,
  internal: 70,
  // As a shell reports a process that these signals ended.
  SIGHUP: 129,
  SIGINT: 130,
  SIGPIPE: 141,
  SIGTERM: 143,
} as const;

export const ENDING_SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** Ends the command with one line on standard error, and status 2. */
export class Refusal extends Error {}
