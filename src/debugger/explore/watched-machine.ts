/** A machine that tells a `Watch` of each thing it does that another thread could notice, channels aside. */
import { Job } from "../../machine/job.ts";
import { Machine } from "../../machine/machine.ts";
import { canDisableGroups, usesInstruction } from "../../machine/shared-ops.ts";
import { MAIN_THREAD } from "../../machine/virtual-thread.ts";
import type { Program } from "../../program/program.ts";
import type { Invocation, Pending } from "../../runtime/environment.ts";
import type { MachineEvent } from "../../runtime/events.ts";
import { OpenFiles } from "../../runtime/file.ts";
import type { Heap, HeapObject } from "../../runtime/heap.ts";
import type { Limits } from "../../runtime/limits.ts";
import type { Struct } from "../../runtime/struct.ts";
import { type Int, type Nanoseconds, Shared } from "../../runtime/value.ts";
import type { SearchHost } from "./search-host.ts";
import type { Watch } from "./watch.ts";

/**
 * Knows which threads may have two jobs at once. In those it matters whether a job had to wait or yielded, since
 * another could get in. The search learns of them as it goes, and starts again when it does.
 */
export class Crowding extends Shared {
  /** Any thread may then get a job that fires its timers. */
  readonly hasGlobalTime: boolean;
  readonly threads = new Set<Int>();

  constructor(program: Program) {
    super();
    this.hasGlobalTime = usesInstruction(program, "timer_mgr.advance_global");
  }

  includes(thread: Int): boolean {
    return thread !== MAIN_THREAD && (this.hasGlobalTime || this.threads.has(thread));
  }

  add(thread: Int): void {
    if (!this.includes(thread)) this.threads.add(thread);
  }
}

export class WatchedMachine extends Machine {
  override readonly files: OpenFiles;
  override readonly disabledHookGroups: Map<Int, true>;
  /** In the order in which they began to wait. */
  readonly blocked = new Set<Job>();

  constructor(
    program: Program,
    override readonly host: SearchHost,
    limits: Partial<Limits> | undefined,
    private readonly watch: Watch,
    readonly crowding: Crowding,
  ) {
    super(program, host, { limits });
    this.files = new WatchedFiles(this.heap, host, watch);
    this.disabledHookGroups = canDisableGroups(program) ? new WatchedGroups(watch) : new Map();
    this.heap.observer = (event) => this.observe(event);
  }

  /** Whether a job gets its thread before or after the global time rises decides when the thread's timers fire. */
  noteGlobalTimeSeen(): void {
    if (this.crowding.hasGlobalTime) this.watch.note("global time", "read");
  }

  override schedule(id: Int, call: Invocation, context: Struct | null): Pending | undefined {
    if (this.scheduler.threads.has(id)) this.crowding.add(id);
    this.noteQueued(id, true);
    return super.schedule(id, call, context);
  }

  override raiseGlobalTime(time: Nanoseconds): void {
    if (time <= this.scheduler.globalTime) return;
    this.watch.note("global time", "write");
    for (const thread of this.scheduler.threads.values()) this.watch.threads.add(thread);
    super.raiseGlobalTime(time);
  }

  override yield(until?: HeapObject): Pending {
    this.watch.yields ||= !until;
    if (!until) this.watch.note("sleep clock", this.scheduler.sleepingJobs.length > 0 ? "write" : "read", false);
    return super.yield(until);
  }

  override sleep(duration: Nanoseconds): Pending {
    this.watch.note("sleep clock", "add", false);
    return super.sleep(duration);
  }

  override waitForThreads(): Pending {
    this.watch.meetsBarrier = this.thread.id === MAIN_THREAD;
    return super.waitForThreads();
  }

  private observe(event: MachineEvent): void {
    if (!("job" in event && event.job instanceof Job)) return;
    const { kind, job } = event;
    const { thread } = job;
    this.watch.threads.add(thread);
    if (kind === "resumed") {
      // A move ends where its job gives up the thread.
      this.watch.handsOver = true;
      this.interrupt();
    } else if (kind === "ended") this.watch.progresses = true;
    else if (kind === "blocked") this.blocked.add(job);
    else if (kind === "woken") this.blocked.delete(job);
    const joinsQueue = kind === "woken" || kind === "yielded" || (kind === "queued" && job.purpose === "scheduled");
    if (joinsQueue && thread.holder !== job && this.crowding.includes(thread.id)) this.noteQueued(thread.id, false);
  }

  private noteQueued(thread: Int, progresses: boolean): void {
    this.watch.note(`jobs of ${thread}`, "put", progresses);
    this.noteGlobalTimeSeen();
  }
}

/** Even a handle that is not the first or last counts: it decides whether another thread's is. */
class WatchedFiles extends OpenFiles {
  constructor(
    heap: Heap,
    host: SearchHost,
    private readonly watch: Watch,
  ) {
    super(heap, host);
  }

  override retain(path: string, mode: "create" | "append"): void {
    this.watch.noteFile(path, "write");
    super.retain(path, mode);
  }

  override release(path: string): void {
    this.watch.noteFile(path, "write");
    super.release(path);
  }
}

/** A hook looks at these before each body, from whichever op gets it there. */
class WatchedGroups extends Map<Int, true> {
  constructor(private readonly watch: Watch) {
    super();
  }

  override get size(): number {
    this.watch.note("hook groups", "read");
    return super.size;
  }

  override has(group: Int): boolean {
    this.watch.note("hook groups", "read");
    return super.has(group);
  }

  override set(group: Int, disabled: true): this {
    this.watch.note("hook groups", "write");
    return super.set(group, disabled);
  }

  override delete(group: Int): boolean {
    this.watch.note("hook groups", "write");
    return super.delete(group);
  }
}
