import { NO_STOPS, type Stops } from "../machine/engine.ts";
import type { Frame } from "../machine/frame.ts";
import type { MachineEvent } from "../runtime/events.ts";
import type { Replay } from "./replay.ts";

/**
 * What a search looks for. A hit is a step count: that in front of an op, or that after the step with an event.
 * A search may cover a stretch twice, or stretches out of order, so the answers should follow from the state alone.
 */
export interface Watch<Reason> {
  readonly stops: Stops;
  /** Called in front of each op among `stops`, when that op is the next step. */
  readonly atOp?: (frame: Frame, replay: Replay) => Reason | undefined;
  /** With this, the search needs the interpreter. */
  readonly onEvent?: (event: MachineEvent, replay: Replay) => Reason | undefined;
}

export interface Hit<Reason> {
  readonly step: number;
  readonly reason: Reason;
}

export const NOTHING: Watch<never> = { stops: NO_STOPS };

/** Hits wherever one of the watches does, with the reason of the first. */
export function anyOf<Reason>(watches: readonly Watch<Reason>[]): Watch<Reason> {
  const active = watches.filter((watch) => watch.onEvent ?? watch.stops.size > 0);
  if (active.length <= 1) return active.at(0) ?? NOTHING;
  const first = (ask: (watch: Watch<Reason>) => Reason | undefined): Reason | undefined => {
    for (const watch of active) {
      const reason = ask(watch);
      if (reason !== undefined) return reason;
    }
    return undefined;
  };
  return {
    stops: new Set(active.flatMap(({ stops }) => [...stops])),
    atOp: (frame, replay) => first((watch) => (watch.stops.has(frame.op) ? watch.atOp?.(frame, replay) : undefined)),
    onEvent: active.some((watch) => watch.onEvent)
      ? (event, replay) => first((watch) => watch.onEvent?.(event, replay))
      : undefined,
  };
}
