/** What a run tells a listener. Events refer to live objects, so a listener must read what it needs at once. */
import type { Channel } from "./channel.ts";
import type { Container } from "./containers/container.ts";
import type { Invocation, ThreadState, WaitReason } from "./environment.ts";
import type { HiltiException } from "./exception.ts";
import type { HeapObject } from "./heap.ts";
import type { Stream } from "./host.ts";
import type { Struct } from "./struct.ts";
import type { TimerManager } from "./timers/manager.ts";
import type { Timer } from "./timers/timer.ts";
import type { Nanoseconds, Value } from "./value.ts";

export interface Entry {
  /** Identifies the entry within its container, for good. A vector's entries go by their index. */
  readonly serial: number;
  /** A map's key, a set's element or a vector's index; undefined in a list. */
  readonly key: Value | undefined;
  /** Undefined in a set. */
  readonly value: Value | undefined;
  /** Undefined if the entry has no timer. */
  readonly deadline: Nanoseconds | undefined;
}

/** `updated` is a write to an entry that exists; `refreshed` is an access that renewed its timer. */
export type EntryChange = "inserted" | "updated" | "refreshed" | "removed" | "expired";

export interface JobInfo {
  readonly id: number;
  readonly thread: ThreadState;
  /** `main` runs the program's start, `setup` a new thread's; `clock` fires timers; `host` is an embedder's call. */
  readonly purpose: "main" | "scheduled" | "setup" | "clock" | "host";
  /** The call that was scheduled. */
  readonly invocation: Invocation | undefined;
  readonly context: Struct | null;
}

export type MachineEvent =
  | { readonly kind: EntryChange; readonly container: Container; readonly entry: Entry }
  | { readonly kind: "timeoutSet"; readonly container: Container }
  /** `timer_mgr.expire False` took the entry's timer away, and the entry lives on. */
  | { readonly kind: "disarmed"; readonly container: Container; readonly entry: Entry }
  | { readonly kind: "advanced"; readonly manager: TimerManager; readonly from: Nanoseconds }
  | { readonly kind: "scheduled" | "cancelled" | "fired"; readonly timer: Timer; readonly manager: TimerManager }
  /** `item` counts the channel's items from 0, which pairs a write with its read. */
  | { readonly kind: "sent" | "received"; readonly channel: Channel; readonly item: number; readonly value: Value }
  /** `resumed` is a job getting its thread, for the first time or again; `switched` is a preemption in favour of it. */
  | {
      readonly kind: "queued" | "resumed" | "switched" | "yielded" | "slept" | "woken" | "ended";
      readonly job: JobInfo;
    }
  /** A job that waits for all threads has no object to wait on. */
  | {
      readonly kind: "blocked";
      readonly job: JobInfo;
      readonly on?: HeapObject;
      readonly reason: WaitReason | "threads";
    }
  | { readonly kind: "thrown" | "caught"; readonly exception: HiltiException }
  | { readonly kind: "output"; readonly stream: Stream; readonly text: string }
  | { readonly kind: "fileWritten"; readonly path: string; readonly data: Uint8Array }
  | { readonly kind: "packet"; readonly source: HeapObject; readonly index: number; readonly time: Nanoseconds };

export type Observer = (event: MachineEvent) => void;
