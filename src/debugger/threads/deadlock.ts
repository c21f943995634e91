/** A deadlock as who waits on which channel, and who last had it. */
import { innermostFrame } from "../../machine/frame.ts";
import type { Job } from "../../machine/job.ts";
import { Channel } from "../../runtime/channel.ts";
import type { Location } from "../../runtime/exception.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { threadLabel, type TraceEvent } from "../trace-event.ts";
import { threadEvents } from "./thread-events.ts";

const WAITS_SHOWN = 200;

/** The last write to a channel that is full, or the last read from one that is empty. */
export interface LastUse {
  readonly thread: string;
  readonly step: number;
  readonly place: Location | undefined;
}

/** The threads that wait at one line for one thing. */
export interface Wait {
  readonly threads: string[];
  readonly reason: "read" | "write" | "input" | "threads";
  readonly place: Location | undefined;
  /** Absent at the barrier. */
  readonly subject?: { readonly name: string; readonly fill: string; readonly lastUse: LastUse | undefined };
}

export interface Deadlock {
  /** Each waits on a channel that the next one had last, and the last on one that the first had. It may be empty. */
  readonly circle: readonly Wait[];
  readonly others: readonly Wait[];
  readonly unlisted: number;
}

/** Undefined unless the present is one. */
export function* deadlockOf(session: Session): Task<Deadlock | undefined> {
  if (session.machine.status !== "deadlock") return undefined;
  const { events, past } = yield* threadEvents(session);
  const lastUses = new Map<string, LastUse>();
  for (const event of events.slice(0, past)) {
    if (event.kind === "sent" || event.kind === "received")
      lastUses.set(`${event.kind} ${event.object?.id}`, useOf(event));
  }
  const { names } = session.present;
  names.refresh();
  const waits = new Map<string, Wait>();
  for (const job of session.machine.scheduler.waitingJobs()) {
    const { waitsOn, waitsFor, thread } = job;
    const place = innermostFrame(job.top)?.location;
    const reason = waitsFor === null || waitsFor === "setup" ? "threads" : waitsFor;
    const key = JSON.stringify([waitsOn?.id, reason, place]);
    const lastUse = lastUses.get(`${reason === "write" ? "sent" : "received"} ${waitsOn?.id}`);
    const subject = waitsOn ? { name: names.of(waitsOn), fill: fillOf(job), lastUse } : undefined;
    const wait = waits.get(key) ?? { threads: [], reason, place, subject };
    waits.set(key, wait);
    if (wait.threads.at(-1) !== threadLabel(thread.id)) wait.threads.push(threadLabel(thread.id));
  }
  const all = [...waits.values()];
  const circle = circleAmong(all);
  const inCircle = new Set(circle);
  const others = all.filter((wait) => !inCircle.has(wait)).sort((a, b) => Number(!a.subject) - Number(!b.subject));
  const listed = { circle: circle.slice(0, WAITS_SHOWN), others: others.slice(0, WAITS_SHOWN) };
  return { ...listed, unlisted: all.length - listed.circle.length - listed.others.length };
}

function useOf({ thread, step, file, line }: TraceEvent): LastUse {
  return { thread, step, place: file === undefined || line === undefined ? undefined : { file, line } };
}

function fillOf({ waitsOn }: Job): string {
  if (!(waitsOn instanceof Channel)) return "no more input";
  return waitsOn.isFull ? `full, ${waitsOn.items.size} of ${waitsOn.capacity}` : "empty";
}

/** A thread that had a channel last and waits on it again is just an ordinary reader or writer, and no circle. */
function circleAmong(waits: readonly Wait[]): Wait[] {
  const byThread = new Map(waits.flatMap((wait) => wait.threads.map((thread) => [thread, wait])));
  const visited = new Set<Wait>();
  for (const start of waits) {
    const path: Wait[] = [];
    let wait: Wait | undefined = start;
    for (; wait && !visited.has(wait); wait = byThread.get(wait.subject?.lastUse?.thread ?? "")) {
      visited.add(wait);
      path.push(wait);
    }
    const circle = wait && path.includes(wait) ? path.slice(path.indexOf(wait)) : [];
    if (circle.length > 1) return circle;
  }
  return [];
}
