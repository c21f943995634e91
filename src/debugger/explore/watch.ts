import type { Machine } from "../../machine/machine.ts";
import type { VirtualThread } from "../../machine/virtual-thread.ts";
import type { Channel } from "../../runtime/channel.ts";
import { Shared } from "../../runtime/value.ts";
import type { Access, Mode } from "./access.ts";

/** What the current move has done so far. It is no part of the machine's state. */
export class Watch extends Shared {
  accesses: Access[] = [];
  /** The threads whose state may have changed. */
  readonly threads = new Set<VirtualThread>();
  channelUse: { readonly channel: Channel; readonly mode: Mode } | undefined;
  /** Set if it did more than look, yield or sleep. */
  progresses = false;
  halts = false;
  /** Set if a job was picked after it, so that picking another is no preemption. */
  handsOver = true;
  yields = false;
  meetsBarrier = false;
  /** Set if a step other than the first touched something shared: the number of steps in front of that one. */
  cutAt: number | undefined;
  private machine: Machine | undefined;
  private start = 0;

  begin(machine: Machine): void {
    this.accesses = [];
    this.threads.clear();
    this.channelUse = this.cutAt = undefined;
    this.progresses = this.halts = this.handsOver = this.yields = this.meetsBarrier = false;
    this.machine = machine;
    this.start = machine.steps;
  }

  /** The steps from here on belong to other threads. */
  endSteps(): void {
    this.machine = undefined;
  }

  note(resource: string, mode: Mode, progresses = mode !== "read"): void {
    this.accesses.push({ resource, mode });
    this.progresses ||= progresses;
    this.noteStep();
  }

  noteFile(path: string, mode: Mode): void {
    this.note(`file ${path}`, mode);
  }

  noteHalt(): void {
    this.halts = true;
    this.noteStep();
  }

  private noteStep(): void {
    const earlierSteps = this.machine ? this.machine.steps - this.start - 1 : 0;
    if (earlierSteps > 0) this.cutAt ??= earlierSteps;
  }
}
