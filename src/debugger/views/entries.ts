import { Container } from "../../runtime/containers/container.ts";
import type { Nanoseconds } from "../../runtime/value.ts";
import { mayHoldObjects } from "../reachable.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import type { TraceEvent } from "../trace-event.ts";
import {
  arrangedEntries,
  type EntryColumn,
  keyTypeOf,
  type PlacedEntry,
  placedEntry,
  valueTypeOf,
} from "./entry-order.ts";
import { isPlain, type Page, pageOf, type Query, sliceOf } from "./listing.ts";
import { entryPart, isExpandable } from "./parts.ts";
import { sceneOf } from "./scene.ts";

export type EntryMark = "new" | "changed" | "refreshed";

export interface EntryRow {
  readonly serial: number;
  /** A map's key, a set's element, or the place in a list or vector. */
  readonly key: string;
  /** Undefined in a set. */
  readonly value: string | undefined;
  readonly deadline: Nanoseconds | undefined;
  readonly expandable: boolean;
  /** What the last step did to it. */
  readonly mark: EntryMark | undefined;
}

const SHORT_KEY = 32;
const MARKS: Partial<Record<TraceEvent["kind"], EntryMark>> = {
  inserted: "new",
  updated: "changed",
  refreshed: "refreshed",
  disarmed: "changed",
};

/** Undefined if the program no longer reaches the container. */
export function* entriesView(
  session: Session,
  query: Query<EntryColumn> & { readonly container: number },
): Task<Page<EntryRow> | undefined> {
  const scene = sceneOf(session);
  const container = scene.objects.get(query.container)?.object;
  if (!(container instanceof Container)) return undefined;
  const events = scene.eventsOn(container);
  const rowOf = (entry: PlacedEntry): EntryRow => {
    const { serial, key, value, deadline } = entry;
    const event = events.find((event) => event.serial === serial);
    const keyText = scene.text(key, keyTypeOf(container));
    // A set's tuple of addresses or ports says all there is to say.
    const isPlainElement = value === undefined && keyText.length <= SHORT_KEY && !mayHoldObjects(keyTypeOf(container));
    return {
      serial,
      key: keyText,
      value: value === undefined ? undefined : scene.text(value, valueTypeOf(container)),
      deadline,
      expandable: !isPlainElement && isExpandable(entryPart(container, entry, scene)),
      mark: event && MARKS[event.kind],
    };
  };

  if (isPlain(query)) {
    return pageOf(container.size, query, (from, to) =>
      sliceOf(container.slots(), from, to).map((slot, offset) => rowOf(placedEntry(container, slot, from + offset))),
    );
  }
  const found = yield* arrangedEntries(session, container, query);
  return pageOf(found.length, query, (from, to) =>
    // The arrangement may be from an earlier replay of the step, whose objects are no longer the live ones.
    found.slice(from, to).flatMap(({ item: { serial, key } }) => {
      const slot = container.slotOf(serial);
      return slot === undefined ? [] : rowOf(placedEntry(container, slot, typeof key === "number" ? key : 0));
    }),
  );
}
