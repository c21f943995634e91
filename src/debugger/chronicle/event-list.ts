import type { MachineEvent } from "../../runtime/events.ts";
import type { HeapObject } from "../../runtime/heap.ts";
import type { Sentence } from "../sentence.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { clockText } from "../time-text.ts";
import { traceEvent, type TraceEvent } from "../trace-event.ts";
import { chronicleOf, type Topic } from "./chronicler.ts";
import { eventText } from "./event-text.ts";

export interface EventFilter {
  readonly kind?: TraceEvent["kind"];
  readonly thread?: string;
  /** An object's id. */
  readonly object?: number;
}

export interface EventRow {
  readonly step: number;
  readonly kind: TraceEvent["kind"];
  readonly thread: string;
  readonly time: string;
  readonly line: number | undefined;
  readonly text: Sentence;
}

export interface EventList {
  /** The events on hand that pass the filter and are past. */
  readonly total: number;
  /** False if there are earlier ones, which an earlier moment or a narrower filter shows. */
  readonly isComplete: boolean;
  /** The index of the first row. */
  readonly from: number;
  readonly rows: readonly EventRow[];
  /** What there is to filter by. */
  readonly kinds: readonly TraceEvent["kind"][];
  readonly threads: readonly string[];
  readonly objects: readonly { readonly id: number; readonly name: string }[];
}

export interface EventWindow {
  readonly filter: EventFilter;
  /** Without it, the window holds the latest events. */
  readonly from?: number;
  readonly count: number;
}

const MAX_CHOICES = 200;

export function* eventList(session: Session, { filter, from, count }: EventWindow): Task<EventList> {
  let chronicle = yield* chronicleOf(session);
  const all = chronicle.events();
  const isFiltered = Object.values(filter).some((choice) => choice !== undefined);
  if (isFiltered && !chronicle.isComplete) chronicle = yield* chronicleOf(session, topicOf(filter));
  const events = chronicle.events(0, chronicle.keptUpTo(session.settledStep)).filter((event) => passes(event, filter));
  const first = Math.max(0, Math.min(from ?? Infinity, events.length - count));
  const { origin } = session.present.host;
  const objects = new Map<number, string>();
  for (const { object } of all) if (object && objects.size < MAX_CHOICES) objects.set(object.id, object.name);
  return {
    total: events.length,
    isComplete: chronicle.isComplete,
    from: first,
    rows: events.slice(first, first + count).map((event) => {
      const { step, kind, thread, time, line } = event;
      return { step, kind, thread, line, time: clockText(BigInt(time), origin), text: eventText(event, origin) };
    }),
    kinds: [...new Set([...chronicle.opening, ...all].map(({ kind }) => kind))].sort(),
    threads: [...new Set(all.map(({ thread }) => thread))].slice(0, MAX_CHOICES),
    objects: [...objects].map(([id, name]) => ({ id, name })),
  };
}

function passes(event: TraceEvent, { kind, thread, object }: EventFilter): boolean {
  const fits = <T>(wanted: T | undefined, actual: T | undefined): boolean => wanted === undefined || wanted === actual;
  return fits(kind, event.kind) && fits(thread, event.thread) && fits(object, event.object?.id);
}

function topicOf(filter: EventFilter): Topic {
  return {
    name: `events ${filter.kind} ${filter.thread} ${filter.object}`,
    // Spelling an event out is the dear part, so it comes last.
    accepts: (event, replay) =>
      (filter.kind === undefined || event.kind === filter.kind) &&
      (filter.object === undefined || subjectOf(event)?.id === filter.object) &&
      (filter.thread === undefined || traceEvent(event, replay).thread === filter.thread),
  };
}

function subjectOf(event: MachineEvent): HeapObject | undefined {
  if ("container" in event) return event.container;
  if ("channel" in event) return event.channel;
  if ("timer" in event) return event.timer;
  if ("manager" in event) return event.manager;
  if ("source" in event) return event.source;
  return event.kind === "blocked" ? event.on : undefined;
}
