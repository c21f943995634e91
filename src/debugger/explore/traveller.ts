/** Takes one machine to any state of the graph, and from there tries moves that have not been made before. */
import { Checkpoint } from "../../machine/checkpoint.ts";
import { MAIN_THREAD } from "../../machine/virtual-thread.ts";
import type { Int } from "../../runtime/value.ts";
import { Footprints, HALT } from "./access.ts";
import { Fairness } from "./fairness.ts";
import { Fingerprint, HashBudget } from "./fingerprint.ts";
import { type Future, type Move, NOTHING, State } from "./graph.ts";
import { type Pace, STEPS_PER_MOVE } from "./pace.ts";
import { LONGEST_MOVE, Runner, type Setting } from "./runner.ts";
import type { WatchedMachine } from "./watched-machine.ts";

const CHECKPOINT_BYTES = 96 * 2 ** 20;
/** A checkpoint pays once it saves replaying one step for this many of its bytes. */
const BYTES_PER_STEP = 8;

const NO_THREADS: readonly Int[] = [];

interface Saved {
  readonly checkpoint: Checkpoint;
  readonly fingerprint: Fingerprint;
  readonly fairness: Fairness;
}

export class Traveller {
  readonly root: State;
  private readonly runner: Runner;
  private readonly footprints = new Footprints();
  private readonly saved = new Map<State, Saved>();
  private savedBytes = 0;
  private fingerprint = new Fingerprint(new HashBudget());
  private fairness = new Fairness();
  private movers: readonly Int[];

  constructor(
    setting: Setting,
    private readonly pace: Pace,
  ) {
    this.runner = new Runner(setting);
    const { machine } = this.runner;
    this.fingerprint.update(machine, MAIN_THREAD, machine.scheduler.threads.values(), []);
    this.movers = this.runner.movers();
    this.root = this.newState(undefined, 0);
    this.save(this.root);
  }

  get machine(): WatchedMachine {
    return this.runner.machine;
  }

  /** Equal for states that have the same futures. */
  get key(): string {
    return this.fingerprint.keyOf(this.machine);
  }

  newState(via: Move | undefined, run: number): State {
    const spinners = this.movers.filter((thread) => this.fairness.isSpinning(thread));
    return new State(via, this.movers, spinners.length > 0 ? spinners : NO_THREADS, run);
  }

  /** The thread to go on with: the default, unless that one is spinning. */
  pick(): Int {
    return this.fairness.pick(this.movers);
  }

  *goTo(state: State): Generator<void> {
    const path: Move[] = [];
    let start = state;
    for (; !this.saved.has(start) && start.via; start = start.via.from) path.push(start.via);
    let { size } = this.restore(start);
    let work = 0;
    for (const { thread, effect, to } of path.reverse()) {
      this.runner.move(thread, effect.steps);
      this.fingerprint.apply(effect.changes);
      this.fairness.record(thread, this.runner.watch.progresses);
      work += STEPS_PER_MOVE + effect.steps;
      if (to && work * BYTES_PER_STEP > size && this.savedBytes < CHECKPOINT_BYTES) {
        ({ size } = this.save(to));
        work = 0;
      }
      if (this.pace.isDue(effect.steps)) yield;
    }
  }

  /** Makes a move from the state that the machine is in, and fills in its effect. */
  *attempt(move: Move): Generator<void> {
    const { runner, machine } = this;
    const { watch } = runner;
    const { scheduler } = machine;
    const { from, thread } = move;
    const { sleepClock } = scheduler;
    const wasAtBarrier = scheduler.atBarrier.length > 0;
    let steps = runner.move(thread, LONGEST_MOVE);
    // No op gives warning of an uncaught exception, for one. Other threads must get a chance in front of it too.
    if (watch.cutAt !== undefined) {
      const { cutAt } = watch;
      yield* this.goTo(from);
      steps = runner.move(thread, cutAt);
    }
    const { accesses, channelUses, threads, halts, progresses, handsOver } = watch;
    const passesBarrier = (wasAtBarrier || watch.meetsBarrier) && scheduler.atBarrier.length === 0 && !halts;
    const jumpsClock = scheduler.sleepClock !== sleepClock && !watch.yields;
    for (const { channel, mode } of channelUses)
      accesses.push({ resource: this.fingerprint.nameOf(channel, thread), mode });
    const footprint = this.footprints.of(thread, accesses);
    const movers = runner.movers();
    this.movers = isSameList(movers, from.movers) ? from.movers : movers;
    this.fairness.record(thread, progresses);
    move.effect = {
      steps,
      footprint: halts ? { ...footprint, touches: footprint.touches | HALT } : footprint,
      stuck: this.newlyStuck(move),
      quiesces: passesBarrier || jumpsClock,
      next: movers.at(0),
      continues: !handsOver,
      changes: this.fingerprint.update(
        machine,
        thread,
        threads,
        channelUses.map(({ channel }) => channel),
      ),
    };
    if (this.pace.isDue(steps + 4 * STEPS_PER_MOVE + 10 * movers.length)) yield;
  }

  /** The operations that the move keeps from happening still race with it, and with the moves before it. */
  private newlyStuck({ from, thread: mover }: Move): Future {
    const { runner, movers } = this;
    let stuck: Map<Int, bigint> | undefined;
    const note = (thread: Int, answerable: Int): void => {
      const use = movers.includes(thread) ? undefined : runner.stuckUse(thread);
      if (!use) return;
      const { touches } = this.footprints.of(thread, [
        { resource: this.fingerprint.nameOf(use.channel, mover), mode: use.mode },
      ]);
      (stuck ??= new Map()).set(answerable, touches | (stuck.get(answerable) ?? 0n));
    };
    if (movers !== from.movers) for (const thread of from.movers) note(thread, thread);
    // A thread that it starts or wakes may be stuck from the outset.
    for (const { id } of runner.watch.threads) if (!from.movers.includes(id)) note(id, mover);
    return stuck ?? NOTHING;
  }

  private save(state: State): Checkpoint {
    const checkpoint = new Checkpoint(this.machine);
    this.saved.set(state, { checkpoint, fingerprint: this.fingerprint.copy(), fairness: this.fairness.copy() });
    this.savedBytes += checkpoint.size;
    return checkpoint;
  }

  private restore(state: State): Checkpoint {
    const saved = this.saved.get(state);
    if (!saved) throw new Error("the first state of a search is always saved");
    saved.checkpoint.restore();
    this.fingerprint = saved.fingerprint.copy();
    this.fairness = saved.fairness.copy();
    return saved.checkpoint;
  }
}

function isSameList(a: readonly Int[], b: readonly Int[]): boolean {
  return a.length === b.length && a.every((thread, at) => thread === b[at]);
}
