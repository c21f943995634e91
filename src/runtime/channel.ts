import type { TypeOfKind } from "../types/type.ts";
import type { Container } from "./containers/container.ts";
import { Copier, isImmutable } from "./copy.ts";
import type { ThreadState } from "./environment.ts";
import { type Heap, HeapObject } from "./heap.ts";
import { checkLimit } from "./limits.ts";
import { Queue } from "./queue.ts";
import { TimerManager } from "./timers/manager.ts";
import type { Value } from "./value.ts";

export class Channel extends HeapObject {
  readonly items = new Queue<Value>();
  /** How many items have been read, which is also the number of the oldest one here. */
  received = 0;
  /** By item: the containers in it that go over to the reader's default manager. */
  private parked: Map<number, Container[]> | null = null;

  constructor(
    private readonly heap: Heap,
    readonly type: TypeOfKind<"channel">,
    /** 0 for no bound. */
    readonly capacity: number,
  ) {
    super(heap);
  }

  get isFull(): boolean {
    return this.capacity !== 0 && this.items.size === this.capacity;
  }

  /** Adds a deep copy. The caller has checked that there is room. */
  write(original: Value, writer: ThreadState): void {
    checkLimit(this.heap.limits, "elements", this.items.size + 1);
    const item = this.received + this.items.size;
    const value = isImmutable(original) ? original : this.copyForTransit(original, item, writer);
    this.items.push(value);
    this.heap.observer?.({ kind: "sent", channel: this, item, value });
  }

  /** Undefined if the channel is empty. */
  read(reader: ThreadState): Value | undefined {
    const value = this.items.shift();
    if (value === undefined) return value;
    const item = this.received++;
    if (this.parked) {
      for (const container of this.parked.get(item) ?? []) container.moveTo(reader.timers);
      this.parked.delete(item);
    }
    this.heap.observer?.({ kind: "received", channel: this, item, value });
    return value;
  }

  /** Copies share the queue: that is how threads come to talk. */
  override copy(): Channel {
    return this;
  }

  /** The reader is not known yet, so the copy's entry timers wait on a clock that stands still. */
  private copyForTransit(original: Value, item: number, writer: ThreadState): Value {
    const copier = new Copier(this.heap, writer.ownRoute);
    const value = copier.value(original);
    copier.finish();
    if (copier.timed.length > 0) {
      const standstill = new TimerManager(this.heap, writer.id);
      for (const container of copier.timed) container.moveTo(standstill);
      (this.parked ??= new Map()).set(item, copier.timed);
    }
    return value;
  }
}
