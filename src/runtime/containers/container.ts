import { spellType } from "../../types/spelling.ts";
import type { MapType, TypeOfKind } from "../../types/type.ts";
import type { Copier } from "../copy.ts";
import type { Entry, EntryChange } from "../events.ts";
import { raise } from "../exception.ts";
import { inherit } from "../flat-class.ts";
import { type Heap, HeapObject } from "../heap.ts";
import { EntryTimers, type TimedEntries } from "../timers/entry-timers.ts";
import type { TimerManager } from "../timers/manager.ts";
import { Cursor, type Nanoseconds, type Value } from "../value.ts";

/** What maps, sets, lists and vectors have in common: entries in numbered slots, which may expire. */
export abstract class Container extends HeapObject implements TimedEntries {
  abstract override readonly type: MapType | TypeOfKind<"set" | "list" | "vector">;
  /** Undefined until the first `timeout` adopts the thread's default manager; null if built with a null manager. */
  manager: TimerManager | null | undefined = undefined;
  /** 0 while expiry is off. */
  timeout: Nanoseconds = 0n;
  strategy: "Create" | "Access" = "Create";
  /** Null until an entry needs a timer. */
  protected timers: EntryTimers | null = null;
  private expires = false;
  private renews = false;

  constructor(protected readonly heap: Heap) {
    super(heap);
  }

  abstract get size(): number;
  /** The slots of the entries, in order. Like the three methods below, this is no access. */
  abstract slots(): Iterable<number>;
  /** Undefined if the entry with this serial is gone. */
  abstract slotOf(serial: number): number | undefined;
  abstract entryAt(slot: number): Entry;
  abstract values(): Iterable<Value>;
  /** Takes an entry out, once its timer is off. */
  protected abstract vacate(slot: number): void;

  setTimeout(strategy: "Create" | "Access", timeout: Nanoseconds, defaultManager: TimerManager): void {
    if (this.manager === null) raise("NoTimerManager", `the ${this.type.kind} was built with a null timer manager`);
    this.manager ??= defaultManager;
    this.configure(strategy, timeout);
    this.heap.observer?.({ kind: "timeoutSet", container: this });
  }

  /** Goes over to another manager's clock. The entries keep their deadlines. */
  moveTo(manager: TimerManager): void {
    const { timers } = this;
    this.manager = manager;
    if (!timers) return;
    timers.copyTo((this.timers = new EntryTimers(this, manager)));
    for (const slot of this.slots()) timers.cancel(slot);
  }

  timerEnded(slot: number, deadline: Nanoseconds, fire: boolean): void {
    const { observer } = this.heap;
    if (observer)
      observer({ kind: fire ? "expired" : "disarmed", container: this, entry: { ...this.entryAt(slot), deadline } });
    if (fire) this.vacate(slot);
  }

  /** Whether a write is no more than a store: there are no timers to start or stop, and nobody to tell. */
  protected get isQuiet(): boolean {
    return !this.expires && this.timers === null && this.heap.observer === null;
  }

  /** Starts the timer of an entry that is new or, in a vector, written again. */
  protected admit(slot: number, change: "inserted" | "updated" = "inserted"): void {
    if (this.expires && this.manager) (this.timers ??= new EntryTimers(this, this.manager)).start(slot, this.timeout);
    this.announce(change, slot);
  }

  /** Counts an access, which renews only a timer that the entry already has. */
  protected touch(slot: number): void {
    if (this.renews && this.timers?.has(slot)) {
      this.timers.start(slot, this.timeout);
      this.announce("refreshed", slot);
    }
  }

  protected evict(slot: number): void {
    this.announce("removed", slot);
    this.timers?.cancel(slot);
    this.vacate(slot);
  }

  protected announce(kind: EntryChange, slot: number): void {
    this.heap.observer?.({ kind, container: this, entry: this.entryAt(slot) });
  }

  /** The copy must hold its entries in the same slots. */
  protected copyExpiry(copy: Container, copier: Copier): void {
    const { manager, timers } = this;
    if (manager && manager !== copier.route.from) {
      raise("CloningNotSupported", `a ${this.type.kind} on a timer manager of its own cannot be copied`, {
        argument: `${this.type.kind} with non-standard timer mgr cannot be cloned`,
      });
    }
    copy.manager = manager && copier.route.to;
    if (manager) copier.timed.push(copy);
    copy.configure(this.strategy, this.timeout);
    // Last of all, so that a copy that fails leaves no timers behind.
    copier.last(() => {
      timers?.copyTo((copy.timers = new EntryTimers(copy, copier.route.to)));
      if (this.heap.observer) for (const slot of copy.slots()) copy.announce("inserted", slot);
    });
  }

  private configure(strategy: "Create" | "Access", timeout: Nanoseconds): void {
    this.strategy = strategy;
    this.timeout = timeout;
    this.expires = timeout !== 0n;
    this.renews = this.expires && strategy === "Access";
  }
}

/** A position in a container. The slot is where the entry was when the cursor was made. */
export class EntryCursor<C extends Container> implements Cursor {
  constructor(
    readonly container: C,
    readonly slot: number,
    readonly serial: number,
  ) {}

  equals(other: Cursor | null): boolean {
    return other instanceof EntryCursor && other.container === this.container && other.serial === this.serial;
  }

  copy(): never {
    const name = `iterator<${spellType(this.container.type)}>`;
    raise("CloningNotSupported", `an ${name} cannot be copied`, { argument: name });
  }
}
inherit(EntryCursor, Cursor);
