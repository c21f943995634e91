import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { threadLabel } from "../trace-event.ts";
import { type Arrow, type Lane, LaneBuilder } from "./lanes.ts";
import { hasThreads, threadEvents } from "./thread-events.ts";

/** How many events are drawn. In a longer run the window moves by half of this at a time, so it mostly stands still. */
const WINDOW = 1600;
/** Up to this many threads keep their lanes while they do nothing. */
const LANES_KEPT = 128;

export interface Swimlanes {
  /** The steps that are drawn. */
  readonly from: number;
  readonly to: number;
  readonly now: number;
  /** Whether the run is known to go on beyond `to`. */
  readonly isCutShort: boolean;
  /** The thread that takes the next step. */
  readonly current: string | undefined;
  /** The main thread, then the others by id. */
  readonly lanes: readonly Lane[];
  /** Threads that have no lane, because they do nothing in these steps. */
  readonly idle: number;
  readonly arrows: readonly Arrow[];
}

/** Undefined for a program without threads. */
export function* swimlanesOf(session: Session): Task<Swimlanes | undefined> {
  if (!hasThreads(session)) return undefined;
  const { events, past, isWhole, reach } = yield* threadEvents(session);
  const { settledStep: now, furthest, machine } = session;
  const stride = WINDOW / 2;
  const first = events.length <= WINDOW ? 0 : Math.max(0, stride * Math.floor(past / stride - 0.5));
  const end = Math.min(first + WINDOW, events.length);
  const from = first === 0 && isWhole ? 0 : Math.min(events.at(first)?.step ?? now, now);
  const to = Math.max(end === events.length ? reach : events[end - 1].step, now);

  const builder = new LaneBuilder(from);
  for (const event of events) if (event.step <= to) builder.add(event);
  const all = builder.finish(to);
  const isActive = ({ thread, spans, marks }: Lane): boolean => thread === "main" || spans.length + marks.length > 0;
  const lanes = all.length <= LANES_KEPT ? all : all.filter(isActive);
  const current = machine.failure?.job ?? machine.scheduler.current;
  return {
    from,
    to,
    now,
    isCutShort: to < furthest,
    current: current ? threadLabel(current.thread.id) : undefined,
    lanes: lanes.sort((a, b) => rankOf(a.thread) - rankOf(b.thread)),
    idle: all.length - lanes.length,
    arrows: builder.arrows,
  };
}

function rankOf(thread: string): number {
  return thread === "main" ? -1 : Number(thread);
}
