/** Explains scheduling by context: which contexts went to which thread, and why some went to the same one. */
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import type { ContextField } from "./sending.ts";
import { hasThreads, threadEvents } from "./thread-events.ts";

const THREADS_SHOWN = 101;
const FLOWS_SHOWN = 6;

/** The jobs that were sent with one context into one scope. */
export interface Flow {
  readonly scope: string;
  readonly callee: string;
  readonly fields: readonly ContextField[];
  jobs: number;
  /** That of the first job. */
  readonly step: number;
}

export interface Route {
  readonly thread: string;
  readonly flows: readonly Flow[];
  /** With those that are not listed. */
  readonly flowCount: number;
  /** Why they share the thread. Absent for a single flow. */
  readonly reason?: string;
  /** Set if the latest job went here. */
  readonly isLatest: boolean;
}

/** Threads that several flows share come first. */
export function* routesOf(session: Session): Task<Route[]> {
  if (!hasThreads(session)) return [];
  const { events, past } = yield* threadEvents(session);
  const byThread = new Map<string, Map<string, Flow>>();
  let latest: string | undefined;
  for (const { routing, thread, step, callee = "" } of events.slice(0, past)) {
    if (!routing) continue;
    const flows = byThread.get(thread) ?? new Map<string, Flow>();
    const key = JSON.stringify(routing);
    const flow = flows.get(key) ?? { ...routing, callee, jobs: 0, step };
    flow.jobs++;
    byThread.set((latest = thread), flows.set(key, flow));
  }
  const routes = [...byThread].map(([thread, byKey]): Route => {
    const flows = [...byKey.values()];
    const reason = flows.length > 1 ? reasonFor(flows) : undefined;
    return { thread, flows: flows.slice(0, FLOWS_SHOWN), flowCount: flows.length, reason, isLatest: thread === latest };
  });
  return routes.sort((a, b) => Number(!a.reason) - Number(!b.reason)).slice(0, THREADS_SHOWN);
}

function keptText({ fields }: Flow): string {
  return fields.flatMap(({ name, value, kept }) => (kept ? `${name} = ${value}` : [])).join(", ");
}

function reasonFor(flows: readonly Flow[]): string {
  const kept = [...new Set(flows.map(keptText))];
  if (kept.length === 1) {
    return kept[0] === ""
      ? "The scope keeps no field, so all go here."
      : `The scope keeps only ${kept[0]}, which they share.`;
  }
  const chance = "hash to the same one of the 101 threads by chance.";
  return kept.length === flows.length
    ? `They differ in the kept fields, but ${chance}`
    : `Some are equal in the kept fields. The ${kept.length} that differ ${chance}`;
}
