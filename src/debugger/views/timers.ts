import { MAIN_THREAD } from "../../machine/virtual-thread.ts";
import type { HeapObject } from "../../runtime/heap.ts";
import { TimerManager } from "../../runtime/timers/manager.ts";
import { Timer } from "../../runtime/timers/timer.ts";
import type { Nanoseconds } from "../../runtime/value.ts";
import type { Subject } from "../subject.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { type Card, type Cards, cardsOf } from "./cards.ts";
import { type ClockFace, clockFace, followsGlobal } from "./clock-face.ts";
import { keyTypeOf, valueTypeOf } from "./entry-order.ts";
import { listPage, type Page, type Query } from "./listing.ts";
import { callText } from "./parts.ts";
import { type Pending, pendingTimers } from "./pending-timers.ts";
import { type Scene, sceneOf } from "./scene.ts";

export type TimerColumn = "deadline" | "what";

export interface ClockCard extends Card {
  readonly clock: ClockFace;
  readonly pending: number;
  /** Where it stood before the last step, if that moved it. */
  readonly movedFrom: Nanoseconds | undefined;
  /** The timers that the last step took off it. */
  readonly ended: readonly { readonly timer: number; readonly callee: string; readonly how: "fired" | "cancelled" }[];
}

export interface TimerRow {
  readonly story: Subject;
  readonly deadline: Nanoseconds;
  /** A call, or an entry such as `flows[10.0.0.9]`. */
  readonly what: string;
  /** Whether the last step set its deadline. */
  readonly changed: boolean;
}

/** The managers that the program made, and those of threads if they have anything to tell. */
export function clocksView(session: Session, { count }: { readonly count: number }): Cards<ClockCard> {
  const scene = sceneOf(session);
  const isWanted = (object: HeapObject): object is TimerManager =>
    object instanceof TimerManager &&
    (object.active > 0 || !followsGlobal(object, scene) || (object.owner === MAIN_THREAD && object.now > 0n));
  return cardsOf(scene, count, isWanted, (manager, card) => {
    const events = scene.events.filter((event) => event.manager === manager.id);
    const from = events.find(({ kind }) => kind === "advanced")?.from;
    return {
      ...card,
      owner: followsGlobal(manager, scene) ? undefined : card.owner,
      clock: clockFace(manager, scene),
      pending: manager.active,
      movedFrom: from === undefined ? undefined : BigInt(from),
      ended: events.flatMap(({ kind, object, callee = "" }) =>
        object && (kind === "fired" || kind === "cancelled") ? { timer: object.id, callee, how: kind } : [],
      ),
    };
  });
}

export function* timersView(
  session: Session,
  query: Query<TimerColumn> & { readonly manager: number },
): Task<Page<TimerRow> | undefined> {
  const scene = sceneOf(session);
  const manager = scene.objects.get(query.manager)?.object;
  if (!(manager instanceof TimerManager)) return undefined;
  const isOwnOrder = query.sort?.column === "deadline" && !query.sort.descending;
  return yield* listPage(
    { size: manager.active, items: pendingTimers(manager) },
    isOwnOrder ? { ...query, sort: undefined } : query,
    {
      text: (pending) => whatText(pending, scene),
      key: (pending, column: TimerColumn) => (column === "deadline" ? pending.deadline : whatText(pending, scene)),
    },
    (pending) => timerRow(pending, scene),
  );
}

function timerRow(pending: Pending, scene: Scene): TimerRow {
  const story: Subject =
    pending instanceof Timer
      ? { kind: "timer", object: pending.id }
      : { kind: "entry", object: pending.container.id, serial: pending.container.entryAt(pending.slot).serial };
  const serial = story.kind === "timer" ? undefined : story.serial;
  const changed = scene.events.some((event) => event.object?.id === story.object && event.serial === serial);
  return { story, deadline: pending.deadline, what: whatText(pending, scene), changed };
}

function whatText(pending: Pending, scene: Scene): string {
  if (pending instanceof Timer) return callText(pending.callee, pending.args, scene);
  const { container, slot } = pending;
  const { key, value = null } = container.entryAt(slot);
  const name = scene.nameOf(container);
  if (key === undefined) return `${scene.text(value, valueTypeOf(container))} in ${name}`;
  return `${name}[${scene.text(key, keyTypeOf(container))}]`;
}
