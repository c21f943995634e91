import type { MachineEvent } from "../../runtime/events.ts";
import { partitionPoint } from "../../runtime/partition-point.ts";
import type { TimerManager } from "../../runtime/timers/manager.ts";
import { type Nanoseconds, Shared } from "../../runtime/value.ts";
import type { Recorder, Replay } from "../replay.ts";
import { Tail } from "../tail.ts";
import { traceEvent, type TraceEvent } from "../trace-event.ts";
import { Marks } from "./marks.ts";
import { Population } from "./population.ts";

const KEPT_EVENTS = 20_000;
const KEPT_PACKETS = 10_000;
const OPENING_EVENTS = 8;
const MAX_CLOCKS = 256;

export type EventTest = (event: MachineEvent, replay: Replay) => boolean;

/** What its reader wants of a chronicle. It is no part of the state. */
export class Interest extends Shared {
  /** Once there are too many events to keep them all, those before this step are only counted. */
  detailFrom = 0;

  constructor(readonly accepts: EventTest | undefined) {
    super();
  }
}

/** What has happened in a run, in bounded memory: the latest events in full, and summaries of all. */
export class Chronicle implements Recorder {
  /** How many events there have been. */
  count = 0;
  /** The step count up to which it has been written. */
  reach = 0;
  /** The first few. */
  readonly opening: TraceEvent[] = [];
  readonly marks = new Marks();
  /** By the manager's id. */
  readonly populations = new Map<number, Population>();
  /** When the latest packets were read, and their times. */
  readonly packets = new Tail<{ readonly step: number; readonly time: Nanoseconds }>(KEPT_PACKETS);
  private journal = new Tail<TraceEvent>(KEPT_EVENTS);

  constructor(readonly interest: Interest) {}

  /** Whether every event is kept. */
  get isComplete(): boolean {
    return this.journal.total - this.journal.first === this.count;
  }

  /** How many of the kept events are past at this step count. */
  keptUpTo(step: number): number {
    const { journal } = this;
    return partitionPoint(journal.first, journal.total, (at) => journal.at(at).step <= step) - journal.first;
  }

  /** The kept events, or those from one index up to another. */
  events(from = 0, to = Infinity): TraceEvent[] {
    return this.journal.slice(this.journal.first + Math.max(from, 0), this.journal.first + to);
  }

  record(event: MachineEvent, replay: Replay): void {
    const { interest } = this;
    const { step } = replay;
    // A time axis needs the clock's moves and the packets, whatever the topic.
    if (event.kind === "advanced")
      this.populationOf(event.manager, replay)?.noteMove(step, event.from, event.manager.now);
    if (event.kind === "packet") this.packets.push(Object.freeze({ step, time: event.time }));
    if (interest.accepts && !interest.accepts(event, replay)) return;
    this.marks.note(event.kind === "advanced" && replay.move ? "moved" : event.kind, step);
    this.tally(event, replay);
    if (++this.count > KEPT_EVENTS && step < interest.detailFrom) {
      if (this.journal.total > 0) this.journal = new Tail(KEPT_EVENTS);
      return;
    }
    const traced = Object.freeze(traceEvent(event, replay));
    this.journal.push(traced);
    if (this.count <= OPENING_EVENTS) this.opening.push(traced);
  }

  private tally(event: MachineEvent, replay: Replay): void {
    if (event.kind === "scheduled" || event.kind === "timeoutSet") {
      const manager = "manager" in event ? event.manager : event.container.manager;
      const population = manager && this.populationOf(manager, replay);
      if (population && event.kind === "scheduled") population.arrivals++;
    } else if ("entry" in event && event.entry.deadline !== undefined && event.container.manager) {
      const population = this.populationOf(event.container.manager, replay);
      if (!population || event.kind === "updated" || event.kind === "refreshed") return;
      population.live += event.kind === "inserted" ? 1 : -1;
      if (event.kind === "inserted") population.arrivals++;
      if (event.kind === "expired") population.expired++;
    }
  }

  private populationOf(manager: TimerManager, replay: Replay): Population | undefined {
    let population = this.populations.get(manager.id);
    if (!population && this.populations.size < MAX_CLOCKS) {
      this.populations.set(manager.id, (population = new Population(replay.names.of(manager), manager.now)));
    }
    return population;
  }
}
