/**
 * The timers of one container's entries, in flat arrays indexed by the entry's slot.
 *
 * A manager's time never goes back, so entries that share a timeout come due in the order of their last insertion or
 * access. Each timeout therefore has a linked list, a lane, and only lanes sit in the manager's queue.
 */
import type { Condensable, Condensed } from "../condensed.ts";
import type { Nanoseconds } from "../value.ts";
import { type Alarm, ringsBefore } from "./alarm.ts";
import { LaneRecord } from "./lane-record.ts";
import type { TimerManager } from "./manager.ts";

const LATEST: Nanoseconds = 2n ** 63n - 1n;

/** A link is 0 for no timer, `slot + 1` for an entry, or `~index` for the lane, which stands at both ends of its list. */
type Link = number;

export interface TimedEntries {
  /** Called once the entry's timer is off. `fire` is false if the timer was discarded. */
  timerEnded(slot: number, deadline: Nanoseconds, fire: boolean): void;
}

/** Its `deadline` and `order` may lag behind those of its first entry. They only ever lag, so it never rings late. */
export class Lane implements Alarm {
  deadline: Nanoseconds = 0n;
  order = 0;
  position = -1;
  first: Link;
  last: Link;

  constructor(
    readonly timers: EntryTimers,
    readonly link: Link,
    readonly timeout: Nanoseconds | undefined,
  ) {
    this.first = this.last = link;
  }

  precedes(other: Alarm): boolean {
    return ringsBefore(this, other);
  }

  ring(_manager: TimerManager, fire: boolean): undefined {
    this.timers.ring(this, fire);
  }
}

export class EntryTimers implements Condensable {
  private deadlines = new BigInt64Array(0);
  private orders = new Float64Array(0);
  /** Two for each slot: the previous and the next entry of its lane. */
  private links = new Int32Array(0);
  private readonly lanes: Lane[] = [];
  private readonly freeLinks: Link[] = [];
  private readonly lanesByTimeout = new Map<Nanoseconds, Lane>();
  private recentLane: Lane | null = null;
  /** The deadline that `recentLane` gives at `recentTime`; it saves a bigint addition for each access. */
  private recentDeadline: Nanoseconds = 0n;
  private recentTime: Nanoseconds = -1n;

  constructor(
    readonly entries: TimedEntries,
    readonly manager: TimerManager,
  ) {}

  has(slot: number): boolean {
    return slot < this.orders.length && this.links[2 * slot] !== 0;
  }

  deadlineOf(slot: number): Nanoseconds | undefined {
    return this.has(slot) ? this.deadlines[slot] : undefined;
  }

  /** Breaks ties between equal deadlines, like a timer's `order`. */
  orderOf(slot: number): number {
    return this.orders[slot];
  }

  /** Sets the entry's timer to the manager's time plus the timeout, in place of any it has. */
  start(slot: number, timeout: Nanoseconds): void {
    this.cancel(slot);
    let lane = this.recentLane;
    if (lane === null || lane.timeout !== timeout) {
      lane = this.recentLane = this.lanesByTimeout.get(timeout) ?? this.openLane(timeout);
      this.recentTime = -1n;
    }
    const { now } = this.manager;
    if (this.recentTime !== now) {
      const deadline = now + timeout;
      this.recentTime = now;
      this.recentDeadline = deadline < LATEST ? deadline : LATEST;
    }
    this.append(lane, slot, this.recentDeadline);
  }

  cancel(slot: number): void {
    if (!this.has(slot)) return;
    this.join(this.links[2 * slot], this.links[2 * slot + 1]);
    this.links[2 * slot] = 0;
    this.manager.active--;
  }

  /** Follows a container that moved an entry to a slot without a timer. */
  move(from: number, to: number): void {
    if (!this.has(from)) return;
    this.deadlines[to] = this.deadlines[from];
    this.orders[to] = this.orders[from];
    this.join(this.links[2 * from], to + 1);
    this.join(to + 1, this.links[2 * from + 1]);
    this.links[2 * from] = 0;
  }

  /** Makes room for exactly this many slots. None beyond them may have a timer. */
  resize(capacity: number): void {
    const { deadlines, orders, links } = this;
    if (capacity === orders.length) return;
    (this.deadlines = new BigInt64Array(capacity)).set(deadlines.subarray(0, capacity));
    (this.orders = new Float64Array(capacity)).set(orders.subarray(0, capacity));
    (this.links = new Int32Array(2 * capacity)).set(links.subarray(0, 2 * capacity));
  }

  /** Gives the same slots of a copied container the same deadlines. */
  copyTo(copy: EntryTimers): void {
    for (const lane of this.lanes) {
      if (lane.first < 0) continue;
      // No timeout leads to this lane: the copy's clock may be behind ours, so new entries could come due sooner.
      const sealed = copy.openLane(undefined);
      for (const slot of this.slotsOf(lane)) copy.append(sealed, slot, this.deadlines[slot]);
    }
  }

  condense(): Condensed {
    const { deadlines, orders, links } = this;
    const columns = { deadlines, orders, links };
    const records = this.lanes
      .filter(({ first }) => first > 0)
      .map(({ first, link }) => new LaneRecord(columns, first, link));
    return {
      replaces: [deadlines, orders, links],
      size: records.reduce((sum, { size }) => sum + size, 0),
      expand() {
        links.fill(0);
        for (const record of records) record.writeTo(columns);
      },
    };
  }

  /** The lane's entries, soonest first. */
  *slotsOf(lane: Lane): Generator<number> {
    for (let link = lane.first; link > 0; link = this.links[2 * link - 1]) yield link - 1;
  }

  ring(lane: Lane, fire: boolean): void {
    const slot = lane.first - 1;
    if (slot >= 0 && this.orders[slot] === lane.order) {
      this.cancel(slot);
      this.entries.timerEnded(slot, lane.deadline, fire);
    }
    if (lane.first > 0) this.queue(lane);
    else this.closeLane(lane);
  }

  private append(lane: Lane, slot: number, deadline: Nanoseconds): void {
    if (slot >= this.orders.length) this.resize(Math.max(8, slot + 1 + (slot >> 1)));
    this.deadlines[slot] = deadline;
    this.orders[slot] = this.manager.nextOrder++;
    this.join(lane.last, slot + 1);
    this.links[2 * slot + 1] = lane.link;
    lane.last = slot + 1;
    this.manager.active++;
    if (lane.position < 0) this.queue(lane);
  }

  private join(before: Link, after: Link): void {
    if (before > 0) this.links[2 * before - 1] = after;
    else this.lanes[~before].first = after;
    if (after > 0) this.links[2 * after - 2] = before;
    else this.lanes[~after].last = before;
  }

  private queue(lane: Lane): void {
    lane.deadline = this.deadlines[lane.first - 1];
    lane.order = this.orders[lane.first - 1];
    this.manager.queue(lane);
  }

  private openLane(timeout: Nanoseconds | undefined): Lane {
    const lane = new Lane(this, this.freeLinks.pop() ?? ~this.lanes.length, timeout);
    this.lanes[~lane.link] = lane;
    if (timeout !== undefined) this.lanesByTimeout.set(timeout, lane);
    return lane;
  }

  private closeLane(lane: Lane): void {
    this.manager.alarms.remove(lane);
    this.freeLinks.push(lane.link);
    if (lane.timeout !== undefined) this.lanesByTimeout.delete(lane.timeout);
    if (this.recentLane === lane) this.recentLane = null;
  }
}
