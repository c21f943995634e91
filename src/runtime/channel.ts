import type { TypeOfKind } from "../types/type.ts";
import { type Heap, HeapObject } from "./heap.ts";
import { checkLimit } from "./limits.ts";
import { Queue } from "./queue.ts";
import type { Value } from "./value.ts";

export class Channel extends HeapObject {
  readonly items = new Queue<Value>();
  /** How many items have been read, which is also the number of the oldest one here. */
  received = 0;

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

  /** The caller has checked that there is room, and hands over its own copy of the value. */
  write(value: Value): void {
    checkLimit(this.heap.limits, "elements", this.items.size + 1);
    this.items.push(value);
    this.heap.observer?.({ kind: "sent", channel: this, item: this.received + this.items.size - 1, value });
  }

  /** Undefined if the channel is empty. */
  read(): Value | undefined {
    const value = this.items.shift();
    if (value === undefined) return value;
    const item = this.received++;
    this.heap.observer?.({ kind: "received", channel: this, item, value });
    return value;
  }

  /** Copies share the queue: that is how threads come to talk. */
  override copy(): Channel {
    return this;
  }
}
