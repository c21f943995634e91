import type { Breakpoint } from "../../debugger/breakpoint.ts";
import type { Clock } from "../../debugger/report.ts";

/** Entries that expire closer together than this, in real time, go in one clock move. */
const BATCH_MS = 200;

function earliest(times: readonly (bigint | undefined)[]): bigint | undefined {
  return times.reduce(
    (first, time) => (first === undefined || (time !== undefined && time < first) ? time : first),
    undefined,
  );
}

export interface Beat {
  /** The time to show. */
  readonly shown: bigint;
  /** Where the real clock has to move now, if anywhere. */
  readonly move?: bigint;
}

/**
 * Plays a clock towards `wanted`. The real one moves only where something is due, which keeps history and links small.
 * It stops exactly on each timer and breakpoint, so that the speed never changes what a program does.
 */
export function beat(clock: Clock, wanted: bigint, breakpoints: readonly Breakpoint[], msSinceMove: number): Beat {
  const live = breakpoints.filter(({ disabled }) => !disabled);
  const watchesEntries = live.some(({ kind }) => kind === "expiry" || kind === "change");
  const alarms = live.flatMap((point) =>
    point.kind === "clock" && BigInt(point.time) > clock.now ? BigInt(point.time) : [],
  );
  // One that is due already belongs to a busy thread. Waiting for it would hold the clock for good.
  const [nextDeadline, nextCallback] = [clock.nextDeadline, clock.nextCallback].map((time) =>
    time === clock.now ? undefined : time,
  );
  const exact = earliest([nextCallback, watchesEntries ? nextDeadline : undefined, ...alarms]);
  if (exact !== undefined && exact <= wanted) return { shown: exact, move: exact };

  if (nextDeadline === undefined || nextDeadline > wanted || msSinceMove < BATCH_MS) return { shown: wanted };
  return { shown: wanted, move: msSinceMove > 2 * BATCH_MS ? nextDeadline : wanted };
}
