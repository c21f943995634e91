import { innermostFrame } from "../../machine/frame.ts";
import { threadName } from "../../machine/virtual-thread.ts";
import { Channel } from "../../runtime/channel.ts";
import type { HeapObject } from "../../runtime/heap.ts";
import type { Int } from "../../runtime/value.ts";
import type { Session } from "../session.ts";
import { type Card, type Cards, cardsOf } from "./cards.ts";
import { isExpandable, itemParts } from "./parts.ts";
import { sceneOf } from "./scene.ts";

const SLOTS_DRAWN = 12;
const WAITERS_NAMED = 4;

export interface Waiter {
  readonly job: number;
  readonly thread: Int;
  readonly name: string;
  readonly line: number | undefined;
}

export interface Waiters {
  readonly total: number;
  /** Those that have waited longest. */
  readonly first: readonly Waiter[];
}

export interface ChannelCard extends Card {
  /** 0 for no bound. */
  readonly capacity: number;
  readonly size: number;
  /** The oldest few, which are the next to be read. */
  readonly items: readonly { readonly serial: number; readonly text: string; readonly isNew: boolean }[];
  /** The empty slots to draw behind them. */
  readonly emptySlots: number;
  /** Whether the slots leave something out: further items, or what is inside them. */
  readonly hasMore: boolean;
  readonly readers: Waiters;
  readonly writers: Waiters;
  /** The item that the last step took out. */
  readonly justRead: { readonly serial: number; readonly text: string } | undefined;
  readonly changed: boolean;
}

export function channelsView(session: Session, { count }: { readonly count: number }): Cards<ChannelCard> {
  const scene = sceneOf(session);
  const isChannel = (object: HeapObject): object is Channel => object instanceof Channel;
  return cardsOf(scene, count, isChannel, (channel, card) => {
    const { capacity, items, type } = channel;
    const events = scene.eventsOn(channel);
    const drawn = itemParts(channel).slice(0, Math.min(items.size, SLOTS_DRAWN));
    const read = events.find(({ kind }) => kind === "received");
    const waiters = (reason: "read" | "write"): Waiters => {
      const jobs = session.machine.scheduler.waiters.on(channel, reason);
      const first = jobs.slice(0, WAITERS_NAMED).map(({ id, thread, top }) => ({
        job: id,
        thread: thread.id,
        name: threadName(thread.id),
        line: innermostFrame(top)?.op.line,
      }));
      return { total: jobs.length, first };
    };
    return {
      ...card,
      // Threads share a channel.
      owner: undefined,
      capacity,
      size: items.size,
      items: drawn.map(({ key, content }) => ({
        serial: key,
        text: scene.text(content?.value ?? null, type.element),
        isNew: events.some(({ kind, serial }) => kind === "sent" && serial === key),
      })),
      emptySlots: Math.min(capacity || items.size + 1, SLOTS_DRAWN) - drawn.length,
      hasMore: items.size > drawn.length || drawn.some(isExpandable),
      readers: waiters("read"),
      writers: waiters("write"),
      justRead: read && { serial: read.serial ?? 0, text: read.value ?? "" },
      changed: events.length > 0,
    };
  });
}
