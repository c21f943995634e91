/**
 * A container's entries as a search or a sort arranges them. The arrangement is kept, and a single step in either
 * direction mends it from that step's events, so stepping stays cheap however large the container is.
 */
import type { Container } from "../../runtime/containers/container.ts";
import type { Entry } from "../../runtime/events.ts";
import { partitionPoint } from "../../runtime/partition-point.ts";
import { isTuple, type Value } from "../../runtime/value.ts";
import { int64Type } from "../../types/constructors.ts";
import type { Type } from "../../types/type.ts";
import { mayHoldObjects } from "../reachable.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import {
  arrange,
  type Columns,
  comparerFor,
  indices,
  type Query,
  type Ranked,
  rankerFor,
  type SortKey,
  spellArrangement,
} from "./listing.ts";
import { type Scene, sceneOf } from "./scene.ts";

export type EntryColumn = "key" | "value" | "deadline";

/** In a list, the key is the place. */
export type PlacedEntry = Entry & { readonly key: Value };

interface Arrangement {
  readonly spelling: string;
  readonly scene: Scene;
  /** How many changes of future the session had seen. */
  readonly futures: number;
  readonly size: number;
  readonly found: Ranked<PlacedEntry>[];
}

const arrangements = new WeakMap<Container, Arrangement>();

export function keyTypeOf({ type }: Container): Type {
  return type.kind === "map" ? type.key : type.kind === "set" ? type.element : int64Type;
}

export function valueTypeOf({ type }: Container): Type {
  return type.kind === "map" ? type.value : type.element;
}

export function placedEntry(container: Container, slot: number, place: number): PlacedEntry {
  const { serial, key = place, value, deadline } = container.entryAt(slot);
  return { serial, key, value, deadline };
}

export function* arrangedEntries(
  session: Session,
  container: Container,
  query: Query<EntryColumn>,
): Task<readonly Ranked<PlacedEntry>[]> {
  const scene = sceneOf(session);
  const columns = columnsOf(container, scene);
  const spelling = spellArrangement(query);
  const known = arrangements.get(container);
  const stale = known?.spelling === spelling ? staleSerials(known, session, container, query) : undefined;
  const found =
    known && stale
      ? mend(known.found, stale, container, query, columns)
      : yield* arrange(allEntries(container), query, columns);
  arrangements.set(container, { spelling, scene, futures: session.changes.length, size: container.size, found });
  return found;
}

function* allEntries(container: Container): Generator<PlacedEntry> {
  let place = 0;
  for (const slot of container.slots()) yield placedEntry(container, slot, place++);
}

function columnsOf(container: Container, scene: Scene): Columns<PlacedEntry, EntryColumn> {
  const [keyType, valueType] = [keyTypeOf(container), valueTypeOf(container)];
  const sortKey = (value: Value, type: Type): SortKey => {
    if (typeof value !== "object") return typeof value === "boolean" ? Number(value) : value;
    if (isTuple(value) && type.kind === "tuple") return value.map((part, at) => sortKey(part, type.elements[at]));
    return isTuple(value) && type.kind === "net"
      ? value.map((part) => sortKey(part, int64Type))
      : scene.text(value, type);
  };
  return {
    text: ({ key, value }) =>
      `${scene.text(key, keyType, 200)} ${value === undefined ? "" : scene.text(value, valueType, 200)}`,
    key: ({ key, value = null, deadline }, column) =>
      column === "deadline" ? deadline : column === "key" ? sortKey(key, keyType) : sortKey(value, valueType),
  };
}

/** The entries that may have changed since the arrangement was made. Undefined if any may have. */
function staleSerials(
  known: Arrangement,
  session: Session,
  container: Container,
  { search, sort }: Query<EntryColumn>,
): Set<number> | undefined {
  const scene = sceneOf(session);
  if (known.scene === scene) return new Set();
  const isSameRun = session.changes.slice(known.futures).every((firstChanged) => firstChanged > known.scene.step);
  const between = (scene.step > known.scene.step ? scene : known.scene).lastStep;
  if (!isSameRun || !between || Math.abs(scene.step - known.scene.step) !== 1) return undefined;
  const eventCount = Object.values(between.counts).reduce((sum, count) => sum + count, 0);
  if (eventCount > between.events.length || scene.origin !== known.scene.origin) return undefined;

  // An object may change inside without any event.
  const reads = (column: EntryColumn, type: Type): boolean =>
    (!!search?.trim() || sort?.column === column) && mayHoldObjects(type);
  if (reads("key", keyTypeOf(container)) || reads("value", valueTypeOf(container))) return undefined;

  const serials = between.events.flatMap(({ object, serial }) => (object?.id === container.id ? (serial ?? []) : []));
  const { kind } = container.type;
  if (kind === "list" && serials.length > 0) return undefined;
  // A vector that grows fills the gap without a word.
  const [least, most] = [Math.min(known.size, container.size), Math.max(known.size, container.size)];
  if (kind !== "vector") return new Set(serials);
  return most - least > 1 ? undefined : new Set([...serials, ...indices(least, most)]);
}

function mend(
  found: Ranked<PlacedEntry>[],
  stale: ReadonlySet<number>,
  container: Container,
  query: Query<EntryColumn>,
  columns: Columns<PlacedEntry, EntryColumn>,
): Ranked<PlacedEntry>[] {
  const [rank, compare] = [rankerFor(query, columns), comparerFor(query)];
  const mended = stale.size === 0 ? found : found.filter(({ item }) => !stale.has(item.serial));
  for (const serial of stale) {
    const slot = container.slotOf(serial);
    const ranked = slot === undefined ? undefined : rank(placedEntry(container, slot, slot));
    if (!ranked) continue;
    const precedes = (at: number): boolean => (compare(mended[at], ranked) || mended[at].item.serial - serial) < 0;
    mended.splice(partitionPoint(0, mended.length, precedes), 0, ranked);
  }
  return mended;
}
