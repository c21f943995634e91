/**
 * Tells whether two states have the same future. It leaves out what only the default order or a reader of the history
 * cares about: step counts, tickets, and the ids of jobs and objects.
 *
 * Threads share no objects but channels, so each thread and channel is a part that is hashed on its own, and a move
 * only has to hash the parts that it touched.
 */
import type { Job } from "../../machine/job.ts";
import type { VirtualThread } from "../../machine/virtual-thread.ts";
import type { Channel } from "../../runtime/channel.ts";
import type { Int } from "../../runtime/value.ts";
import { standingOf } from "./next-op.ts";
import { ObjectHasher } from "./object-hasher.ts";
import { failureKey } from "./outcome.ts";
import type { WatchedMachine } from "./watched-machine.ts";

/** Parts of up to this many words are always hashed. */
const SMALL_PART = 1000;

interface Part {
  /** A thread's id, or a channel's name. */
  readonly name: Int | string;
  readonly high: number;
  readonly low: number;
  readonly size: number;
  /** For a channel, its id in the run that this part belongs to. */
  readonly channel: number | undefined;
}

/** What one move did to a fingerprint. */
export type Changes = readonly Part[];

/** Keeps large parts from taking all the time. One that is passed over counts as unlike any other, which is safe. */
export class HashBudget {
  words = 20_000_000;
  passedOver = 0;
}

export class Fingerprint {
  private high = 0;
  private low = 0;
  /** The channels that have yet to be hashed. */
  private readonly found: Channel[] = [];

  constructor(
    private readonly budget: HashBudget,
    private readonly parts = new Map<Int | string, Part>(),
    private readonly channelNames = new Map<number, string>(),
  ) {}

  copy(): Fingerprint {
    const copy = new Fingerprint(this.budget, new Map(this.parts), new Map(this.channelNames));
    copy.high = this.high;
    copy.low = this.low;
    return copy;
  }

  /** A name that does not depend on what other threads did before `finder` came up with the channel. */
  nameOf(channel: Channel, finder: Int): string {
    let name = this.channelNames.get(channel.id);
    if (name !== undefined) return name;
    let serial = 0;
    while (this.parts.has((name = `channel ${serial} of ${finder}`))) serial += 1 + (serial >> 4);
    this.apply([{ name, high: 0, low: 0, size: 0, channel: channel.id }]);
    this.found.push(channel);
    return name;
  }

  /** Takes in a move of `mover`. */
  update(machine: WatchedMachine, mover: Int, threads: Iterable<VirtualThread>, used: readonly Channel[]): Changes {
    const nameOf = (channel: Channel): string => this.nameOf(channel, mover);
    const changes: Part[] = [];
    const renew = (name: Int | string, channel: number | undefined, fill: (hasher: ObjectHasher) => void): void => {
      const old = this.parts.get(name);
      const part = this.hashPart(name, channel, old?.size ?? 0, new ObjectHasher(nameOf), fill);
      if (part.high === old?.high && part.low === old.low) return;
      changes.push(part);
      this.apply([part]);
    };
    this.budget.words += SMALL_PART / 4;
    for (const channel of used) if (!this.found.includes(channel)) this.found.push(channel);
    for (const thread of threads) renew(thread.id, undefined, (hasher) => hashThread(hasher, thread, machine));
    for (let channel = this.found.pop(); channel; channel = this.found.pop()) {
      const contents = channel;
      renew(nameOf(channel), channel.id, (hasher) => hasher.channelContents(contents));
    }
    return changes.slice();
  }

  /** Takes in a move that is made again. */
  apply(changes: Changes): void {
    for (const part of changes) {
      const old = this.parts.get(part.name);
      this.high = (this.high + part.high - (old?.high ?? 0)) | 0;
      this.low = (this.low + part.low - (old?.low ?? 0)) | 0;
      this.parts.set(part.name, part);
      if (part.channel !== undefined) this.channelNames.set(part.channel, String(part.name));
    }
  }

  keyOf({ host, scheduler, files, disabledHookGroups, survived, failure }: WatchedMachine): string {
    const digest = host.digest();
    digest.word(this.high);
    digest.word(this.low);
    digest.bigint(scheduler.globalTime);
    const facts = [
      ...scheduler.sleepingJobs.map(({ thread, wakeTime }) => `${thread.id} sleeps ${wakeTime - scheduler.sleepClock}`),
      ...files.paths().map((path) => `${files.handlesOn(path)} on ${path}`),
      ...[...disabledHookGroups.keys()].map((group) => `${group} is off`),
      ...survived.map(failureKey),
    ];
    if (failure) facts.push(`ended by ${failureKey(failure)}`);
    if (scheduler.workersStopped) facts.push("stopped");
    for (const fact of facts.sort()) digest.text(fact);
    return digest.key;
  }

  private hashPart(
    name: Int | string,
    channel: number | undefined,
    lastSize: number,
    hasher: ObjectHasher,
    fill: (hasher: ObjectHasher) => void,
  ): Part {
    const { budget } = this;
    const isPassedOver = lastSize > SMALL_PART && budget.words <= 0;
    hasher.value(name);
    if (isPassedOver) hasher.value(`unlike all others ${budget.passedOver++}`);
    else fill(hasher);
    const { high, low, length } = hasher.finish();
    if (length > SMALL_PART) budget.words -= length;
    return { name, high, low, size: isPassedOver ? lastSize : length, channel };
  }
}

function hashThread(hasher: ObjectHasher, thread: VirtualThread, machine: WatchedMachine): void {
  const isCrowded = machine.crowding.includes(thread.id);
  const { holder } = thread;

  function hashJob(job: Job): void {
    const { waitsFor, state, invocation, errand } = job;
    const waitsUnseen = !isCrowded && (waitsFor === "read" || waitsFor === "write");
    const standing = standingOf(job);
    hasher.value(job.purpose);
    hasher.value(waitsUnseen ? null : waitsFor);
    hasher.value(state === "sleeping");
    // A job that is picked but has not taken a step has no hold on its thread yet.
    hasher.value(isCrowded && job === holder && job.heldSince !== machine.steps);
    hasher.value(job.isUnbegunClockJob);
    hasher.value(job.context);
    hasher.value(standing ?? invocation);
    if (!errand) return;
    hasher.value(errand.caller.thread.id);
    hashJob(errand.job);
  }

  hasher.value(thread.globals);
  hasher.value(thread.followedTime);
  hasher.value(thread.timers);
  hasher.value(thread.profilers);
  if (holder) hashJob(holder);
  for (const job of thread.ready) hashJob(job);
  for (const job of machine.blocked) if (job.thread === thread && job !== holder) hashJob(job);
}
