import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import type { TraceEvent } from "../trace-event.ts";
import { chronicleOf } from "./chronicler.ts";

const EVENTS_SEARCHED = 2000;
const KEPT_FOR_EACH = 3;

/**
 * The `expired` and `removed` events of the entries that went last, latest first, by their container's id.
 * A key that has come back since is left out.
 */
export function* goneEntries(session: Session): Task<Map<number, TraceEvent[]>> {
  const chronicle = yield* chronicleOf(session);
  const end = chronicle.keptUpTo(session.settledStep);
  const gone = new Map<number, TraceEvent[]>();
  const seen = new Set<string>();
  for (const event of chronicle.events(end - EVENTS_SEARCHED, end).reverse()) {
    const { kind, object, key, serial } = event;
    if (!object || (kind !== "inserted" && kind !== "expired" && kind !== "removed")) continue;
    const identity = `${object.id} ${key ?? serial}`;
    const entries = gone.get(object.id) ?? [];
    if (kind !== "inserted" && !seen.has(identity) && entries.length < KEPT_FOR_EACH)
      gone.set(object.id, [...entries, event]);
    seen.add(identity);
  }
  return gone;
}
