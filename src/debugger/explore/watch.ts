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
  readonly channelUses: { readonly channel: Channel; readonly mode: Mode }[] = [];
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
  private earlierSteps = 0;

  begin(): void {
    this.accesses = [];
    this.threads.clear();
    this.channelUses.length = 0;
    this.cutAt = undefined;
    this.progresses = this.halts = this.yields = this.meetsBarrier = false;
  }

  /** Only the first of the steps that follow may touch something shared. */
  beginSteps(machine: Machine, earlierSteps: number): void {
    this.handsOver = false;
    this.earlierSteps = earlierSteps;
    this.machine = machine;
    this.start = machine.steps;
  }

  /** The steps from here on belong to other threads. */
  endSteps(): void {
    this.machine = undefined;
  }

  note(resource: string, mode: Mode, progresses = mode !== "read"): void {
    const isKnown = this.accesses.some((known) => known.resource === resource && known.mode === mode);
    if (!isKnown) this.accesses.push({ resource, mode });
    this.progresses ||= progresses;
    this.noteStep();
  }

  noteChannel({ channel, mode }: Watch["channelUses"][number]): void {
    const isKnown = this.channelUses.some((known) => known.channel === channel && known.mode === mode);
    if (!isKnown) this.channelUses.push({ channel, mode });
    this.progresses ||= mode !== "read";
  }

  noteFile(path: string, mode: Mode): void {
    this.note(`file ${path}`, mode);
  }

  noteHalt(): void {
    this.halts = true;
    this.noteStep();
  }

  private noteStep(): void {
    const inFront = this.machine ? this.machine.steps - this.start - 1 : 0;
    if (inFront > 0) this.cutAt ??= this.earlierSteps + inFront;
  }
}
