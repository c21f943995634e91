/** What the timeline draws: for each timer manager, the lives of its entries and timers up to the present. */
import type { Nanoseconds } from "../../runtime/value.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { isEpochTime } from "../time-text.ts";
import { keyText, type TraceEvent } from "../trace-event.ts";
import type { Chronicle } from "./chronicle.ts";
import { chronicleOf, type Topic } from "./chronicler.ts";
import type { Census, Population } from "./population.ts";
import type { Subject } from "../subject.ts";

export interface Life {
  readonly subject: Subject;
  /** A key, or a timer's function. */
  readonly label: string;
  /** The container's name; absent for a timer. */
  readonly container: string | undefined;
  readonly start: Nanoseconds;
  /** When accesses extended it. */
  readonly accesses: Nanoseconds[];
  /** Absent for an entry without a timer. */
  deadline: Nanoseconds | undefined;
  end?: { readonly time: Nanoseconds; readonly how: "expired" | "removed" | "fired" | "cancelled" };
  /** The step that last changed it. */
  step: number;
}

export interface Axis {
  readonly manager: number;
  readonly name: string;
  /** Whether `timer_mgr.advance_global` is what moves it. */
  readonly isGlobal: boolean;
  readonly now: Nanoseconds;
  /** It covers the known future too, so that the scale holds still while the user steps. */
  readonly extent: readonly [Nanoseconds, Nanoseconds];
  /** Absent where there are too many to draw. Then there is only the census. */
  readonly lives: readonly Life[] | undefined;
  readonly census: readonly Census[];
  readonly packets: readonly Nanoseconds[];
}

export interface Timeline {
  readonly axes: readonly Axis[];
  /** How many more managers have something to show. */
  readonly hidden: number;
}

/** What bars and ticks are drawn from. */
interface Details {
  readonly events: readonly TraceEvent[];
  readonly past: readonly TraceEvent[];
  readonly packets: readonly Nanoseconds[];
}

const MAX_AXES = 12;
const MAX_LIVES = 200;
const MAX_DOTS = 60;
const MAX_PACKETS = 400;

/** `filter` keeps only the entries whose key contains it. */
export function* timelineOf(session: Session, { filter }: { readonly filter: string }): Task<Timeline> {
  let chronicle = yield* chronicleOf(session);
  const isSparse = [...chronicle.populations.values()].some(isDrawable);
  if (filter !== "" || (isSparse && !chronicle.isComplete)) chronicle = yield* chronicleOf(session, livesTopic(filter));
  const used = [...chronicle.populations].filter(([, { arrivals }]) => arrivals > 0);
  const details = used.some(([, population]) => isDrawable(population))
    ? detailsOf(chronicle, session.settledStep)
    : undefined;
  const axes = used.slice(0, MAX_AXES).flatMap(([id, population]) => axisOf(session, id, population, details) ?? []);
  return { axes, hidden: Math.max(0, used.length - MAX_AXES) };
}

/** Leaves out what no bar shows, so that a few lives in a busy run are still kept whole. */
function livesTopic(filter: string): Topic {
  const wanted = filter.toLowerCase();
  return {
    name: `keys ${wanted}`,
    accepts: (event, replay) => {
      if (!("entry" in event)) return event.kind === "timeoutSet" || ("timer" in event && wanted === "");
      if (!event.container.manager || event.kind === "updated") return false;
      return wanted === "" || (keyText(event.container, event.entry, replay) ?? "").toLowerCase().includes(wanted);
    },
  };
}

function isDrawable({ arrivals }: Population): boolean {
  return arrivals > 0 && arrivals <= MAX_LIVES;
}

function detailsOf(chronicle: Chronicle, step: number): Details | undefined {
  if (!chronicle.isComplete) return undefined;
  const events = chronicle.events();
  const packets = chronicle.packets.slice(0, Infinity).filter((packet) => packet.step <= step);
  return {
    events,
    past: events.slice(0, chronicle.keptUpTo(step)),
    packets: packets.slice(-MAX_PACKETS).map(({ time }) => time),
  };
}

function axisOf(session: Session, id: number, population: Population, details: Details | undefined): Axis | undefined {
  const { settledStep: step, machine, present } = session;
  const { samples, name, live, expired } = population;
  const next = samples.find((sample) => sample.step > step);
  const manager = present.manager(id);
  if (!manager && id >= machine.heap.nextId) return undefined;
  const now = manager?.now ?? next?.time ?? population.now;
  const census = [...samples.filter((sample) => sample.step <= step), { live, expired, ...next, step, time: now }];

  const drawn = isDrawable(population) ? details : undefined;
  const times = [now, population.now, ...samples.map(({ time }) => time)];
  for (const { manager, deadline } of drawn?.events ?? []) if (manager === id && deadline) times.push(BigInt(deadline));
  return {
    manager: id,
    name,
    isGlobal: manager === machine.scheduler.main.timers,
    now,
    extent: extentOf(times),
    lives: drawn && livesOf(drawn.past, id),
    census,
    packets: drawn && manager?.owner === machine.scheduler.main.id ? drawn.packets : [],
  };
}

/** A clock that follows a capture starts at 0 and leaps to the epoch. The leap is left out. */
function extentOf(times: readonly Nanoseconds[]): [Nanoseconds, Nanoseconds] {
  const shown = times.some(isEpochTime) && isEpochTime(times[1]) ? times.filter(isEpochTime) : times;
  return [shown.reduce((a, b) => (a < b ? a : b)), shown.reduce((a, b) => (a > b ? a : b))];
}

function livesOf(events: readonly TraceEvent[], manager: number): Life[] {
  // An entry from before the timeout was set has no manager in its event, and belongs here all the same.
  const objects = new Set(
    events.flatMap((event) => (event.manager === manager && event.object ? event.object.id : [])),
  );
  const lives: Life[] = [];
  const open = new Map<string, Life>();
  for (const event of events) {
    const { kind, object, serial, step } = event;
    if (!object || !objects.has(object.id) || (event.manager ?? manager) !== manager) continue;
    const [time, deadline] = [BigInt(event.time), event.deadline === undefined ? undefined : BigInt(event.deadline)];
    const identity = `${object.id} ${serial}`;
    const life = open.get(identity);
    if (!life) {
      if ((kind !== "inserted" && kind !== "scheduled") || lives.length === 2 * MAX_LIVES) continue;
      const subject: Subject =
        serial === undefined ? { kind: "timer", object: object.id } : { kind: "entry", object: object.id, serial };
      const label = event.key ?? event.value ?? `${event.callee}(${event.text})`;
      const container = serial === undefined ? undefined : object.name;
      const born: Life = { subject, label, container, start: time, accesses: [], deadline, step };
      open.set(identity, born);
      lives.push(born);
      continue;
    }
    life.step = step;
    life.deadline = kind === "disarmed" ? undefined : deadline;
    if (kind === "refreshed" && time !== (life.accesses.at(-1) ?? life.start)) life.accesses.push(time);
    if (life.accesses.length > MAX_DOTS) life.accesses.shift();
    if (kind === "expired" || kind === "removed" || kind === "fired" || kind === "cancelled") {
      life.end = { time, how: kind };
      open.delete(identity);
    }
  }
  return lives;
}
