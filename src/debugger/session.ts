import { Checkpoint } from "../machine/checkpoint.ts";
import { NO_STOPS } from "../machine/engine.ts";
import type { Machine } from "../machine/machine.ts";
import { BadSchedule } from "../machine/schedule.ts";
import type { MachineEvent } from "../runtime/events.ts";
import type { Int, Nanoseconds } from "../runtime/value.ts";
import type { Breakpoint } from "./breakpoint.ts";
import { Breakpoints } from "./breakpoints.ts";
import { BadMoment, Inputs } from "./inputs.ts";
import { type LastStep, takeStep } from "./last-step.ts";
import { type Moment, START } from "./moment.ts";
import { type Recorder, Replay, type Setting, StateTooLarge } from "./replay.ts";
import { type Arrival, type Stride, strideWatch } from "./stepping.ts";
import type { Task } from "./task.ts";
import { anyOf, type Hit, NOTHING, type Watch } from "./watch.ts";

const HISTORY_BUDGET = 160 * 1024 * 1024;
/** How far past the present the end of a short run is looked for, so that the history shows all of it. */
const LOOK_AHEAD_STEPS = 20_000;
/** A state larger than this is not worth saving just to look ahead. */
const LOOK_AHEAD_SIZE = 1024 * 1024;
/** With a hit count to watch, a run goes on in stretches of this length, behind the scout that counts. */
const COUNTED_STRETCH = 1_000_000;

type Reason = Breakpoint | Arrival;

interface Future {
  readonly inputs: Inputs;
  /** Where it stood when it was left, and the furthest step that it had been taken to. */
  readonly step: number;
  readonly visited: number;
  /** The first step that it does not share with the future that replaced it. */
  readonly firstChanged: number;
}

/**
 * One program being debugged. Every command is a task that may be abandoned at any yield; `settle` then comes to rest
 * where it stopped. Commands throw `BadMoment` or `BadSchedule` for inputs that do not fit the program.
 */
export class Session {
  present: Replay;
  /** Where the last command came to rest. While one is under way, `step` may be anywhere. */
  settledStep = 0;
  /** What led to the present step. Undefined at the start. */
  lastStep: LastStep | undefined;
  /** The breakpoint that ended the last command, if one did. */
  stoppedBy: Breakpoint | undefined;
  /** The furthest step that this future is known to have. */
  furthest = 0;
  /** Whether the run ends at `furthest`. */
  endKnown = false;
  /** For each change of future so far, the first step that it changed. What was learnt of earlier steps still holds. */
  readonly changes: number[] = [];
  breakpoints: Breakpoints;
  private visited = 0;
  private readonly leftFutures: Future[] = [];

  constructor(
    readonly setting: Setting,
    moment: Moment = START,
  ) {
    this.present = new Replay(setting, Inputs.of(moment), HISTORY_BUDGET);
    this.breakpoints = new Breakpoints([], this.present, () => this.scout());
    this.lookAhead();
  }

  get machine(): Machine {
    return this.present.machine;
  }

  get step(): number {
    return this.present.step;
  }

  get moment(): Moment {
    return this.present.inputs.momentAt(this.step);
  }

  /** Whether a clock move or a choice of thread has replaced a future that `undo` can bring back. */
  get canUndo(): boolean {
    return this.leftFutures.length > 0;
  }

  /** A replay of its own, at the start of this future, for questions about other steps than the present. */
  scout(budget = 0, recorder?: Recorder): Replay {
    return new Replay(this.setting, this.present.inputs, budget, recorder);
  }

  setBreakpoints(list: readonly Breakpoint[]): void {
    this.breakpoints = new Breakpoints(list, this.present, () => this.scout());
  }

  /** Goes to the step, or to the end of the run if that comes first. */
  *seek(goal: number): Task {
    this.stoppedBy = undefined;
    yield* this.arrive(Math.max(goal, 0));
  }

  /** Like `seek`, but a run that ends too early is an error. */
  *reach(goal: number): Task {
    yield* this.seek(goal);
    if (this.step < goal) throw new BadMoment(`the run ends at step ${this.step}, before step ${goal}`);
  }

  /** Goes to the step that began a line of output. Lines count from 0. */
  *seekOutput(line: number): Task {
    const { present } = this;
    present.restore(present.checkpoints.latest(({ lineCount }) => lineCount <= line));
    const onEvent = (): true | undefined => (present.host.lineCount > line ? true : undefined);
    yield* present.search(this.furthest, { stops: NO_STOPS, onEvent });
    yield* this.seek(this.step);
  }

  /** One more step under observation is far cheaper than going back to take the last one again. */
  *settle(): Task {
    const isSettled = this.step === 0 || this.lastStep?.step === this.step;
    yield* this.seek(isSettled ? this.step : this.step + 1);
  }

  /** Runs to a breakpoint, to a hit of the watch, or to the end. */
  *run(watch: Watch<Arrival> = NOTHING): Task {
    const { present } = this;
    // Most runs end on the entry's return. Catching it beforehand saves going back to take it under observation.
    const isUnwatched = watch === NOTHING && this.breakpoints.list.length === 0;
    if (isUnwatched && (yield* present.search(Infinity, present.exit))) this.lastStep = takeStep(present);
    yield* this.stopAt(yield* this.searchOn(Infinity, watch));
  }

  /** One step, which unlike a seek notices a breakpoint. */
  *stepWatchfully(): Task {
    if (this.breakpoints.list.length === 0) yield* this.seek(this.step + 1);
    else yield* this.stopAt(yield* this.searchOn(this.step + 1, NOTHING));
  }

  /** A run that has not yet taken a step honours a breakpoint on its very first instruction. */
  *runFromStart(): Task {
    const [counted] = this.step === 0 ? yield* this.breakpoints.countedHits(0, 0) : [];
    const hit =
      this.step === 0 && !this.stoppedBy ? (counted ?? this.present.hitHere(this.breakpoints.watch)) : undefined;
    yield* hit ? this.stopAt(hit) : this.run();
  }

  /** Runs backwards to a breakpoint, to a hit of the watch, or to the start. */
  *runBack(watch: Watch<Arrival> = NOTHING): Task {
    yield* this.stopAt((yield* this.searchBack(watch)) ?? { step: 0, reason: "arrived" });
  }

  *stride(stride: Stride): Task {
    const { frame, scheduler } = this.machine;
    const isOneStep = !frame || frame.op.kind === "return" || this.present.pendingMove;
    if (isOneStep || !scheduler.current) return yield* this.seek(this.step + 1);
    const hit = yield* this.searchOn(Infinity, strideWatch(stride, scheduler.current, frame, true));
    yield* hit?.reason === "leaving" ? this.seek(hit.step + 1) : this.stopAt(hit);
  }

  *strideBack(stride: Stride): Task {
    const { frame, failure, scheduler } = this.machine;
    const fallback: Hit<Reason> = { step: Math.max(this.step - 1, 0), reason: "arrived" };
    const job = failure?.job ?? scheduler.current;
    const hit = frame && job ? yield* this.searchBack(strideWatch(stride, job, frame, false)) : undefined;
    yield* this.stopAt(hit ?? fallback);
  }

  /**
   * Moves a clock forward: that of `manager`, or else the global one. The callbacks that come due run to their end or
   * to a breakpoint, and if nothing else could run before, so does all that they set going. With `stepInto` it stops in
   * front of the first.
   */
  *moveClock(to: Nanoseconds, manager?: number, stepInto = false): Task {
    const { present, machine, step } = this;
    if (machine.failure) return;
    const wasIdle = machine.status !== "ready";
    const move = { step, to: String(to), ...(manager !== undefined && { manager }) };
    this.branch(present.inputs.withMove(move, present.host.wallReadingsTaken), step + 1);
    const isInCallback = (): boolean => ["clock", "setup"].includes(machine.scheduler.current?.purpose ?? "");
    const before = machine.scheduler.current;

    let hit: Hit<Reason> | undefined;
    if (this.breakpoints.list.length > 0) hit = yield* this.searchOn(step + 1, NOTHING);
    else this.lastStep = takeStep(present);
    const hasStarted = machine.status === "ready" && machine.scheduler.current !== before;
    if (!hit && !stepInto && hasStarted) {
      const onEvent = ({ kind }: MachineEvent): Arrival | undefined =>
        kind === "resumed" && !isInCallback() ? "arrived" : undefined;
      if (wasIdle || isInCallback())
        hit = yield* this.searchOn(Infinity, wasIdle ? NOTHING : { stops: NO_STOPS, onEvent });
    }
    yield* this.stopAt(hit);
  }

  /** Gives the next step to a runnable thread. */
  *switchTo(thread: Int): Task {
    const { present, step } = this;
    const runnable = this.machine.scheduler.runnableThreads().map(({ id }) => id);
    if (runnable.indexOf(thread) <= 0 || this.machine.failure) return;
    this.branch(present.inputs.withSwitch({ step, thread }, present.host.wallReadingsTaken), step);
    yield* this.seek(step);
  }

  /** Takes on another future as a whole, such as one with another seed or one that a search has found. */
  *adopt(moment: Moment): Task {
    this.branch(Inputs.of(moment), 0);
    yield* this.reach(moment.step);
  }

  *undo(): Task {
    const future = this.leftFutures.pop();
    if (!future) return;
    this.follow(future.inputs, future.firstChanged);
    this.furthest = this.visited = future.visited;
    yield* this.seek(future.step);
  }

  private branch(inputs: Inputs, firstChanged: number): void {
    const { step, visited, present } = this;
    const last = this.leftFutures.pop();
    const losesHistory = visited > step || present.inputs.nextMove(step) !== undefined || firstChanged === 0;
    if (last) this.leftFutures.push({ ...last, firstChanged: Math.min(last.firstChanged, firstChanged) });
    if (losesHistory) this.leftFutures.push({ inputs: present.inputs, step, visited, firstChanged });
    this.follow(inputs, firstChanged);
  }

  private follow(inputs: Inputs, firstChanged: number): void {
    if (firstChanged === 0) this.present = new Replay(this.setting, inputs, HISTORY_BUDGET);
    else this.present.follow(inputs, firstChanged);
    if (this.lastStep && this.lastStep.step >= firstChanged) this.lastStep = undefined;
    this.furthest = this.visited = Math.max(firstChanged - 1, 0);
    this.endKnown = false;
    this.changes.push(firstChanged);
    this.setBreakpoints(this.breakpoints.list);
  }

  private *searchOn(goal: number, watch: Watch<Arrival>): Task<Hit<Reason> | undefined> {
    const { present, breakpoints } = this;
    const all = anyOf<Reason>([breakpoints.watch, watch]);
    while (this.step < goal && !present.isAtEnd) {
      const end = breakpoints.countsPasses ? Math.min(goal, this.step + COUNTED_STRETCH) : goal;
      const counted = (yield* breakpoints.countedHits(this.step + 1, end)).at(0);
      const hit = (yield* present.search(counted?.step ?? end, all)) ?? counted;
      if (hit) return hit;
    }
    return undefined;
  }

  private *searchBack(watch: Watch<Arrival>): Task<Hit<Reason> | undefined> {
    const { present, breakpoints, step } = this;
    const counted = (yield* breakpoints.countedHits(0, step - 1)).at(-1);
    const all = anyOf<Reason>([breakpoints.watch, watch]);
    const hit = all === NOTHING ? undefined : yield* present.searchBack(step, all);
    return counted && (!hit || counted.step > hit.step) ? counted : hit;
  }

  private *stopAt(hit: Hit<Reason> | undefined): Task {
    yield* this.seek(hit?.step ?? this.step);
    this.stoppedBy = typeof hit?.reason === "object" ? hit.reason : undefined;
  }

  /** The last step is always taken under observation, even if that means taking it again. */
  private *arrive(goal: number): Task {
    const { present } = this;
    if (goal === 0) yield* present.seek(0);
    else if (this.step !== goal || this.lastStep?.step !== goal) {
      yield* present.seek(goal - 1);
      if (present.isAtEnd) return yield* this.arrive(this.step);
      this.lastStep = takeStep(present);
    }
    if (this.step === 0) this.lastStep = undefined;
    this.settledStep = this.step;
    this.visited = Math.max(this.visited, this.step);
    this.lookAhead();
  }

  private lookAhead(): void {
    const { present } = this;
    const note = (): void => {
      this.furthest = Math.max(this.furthest, this.step);
      this.endKnown ||= present.isAtEnd;
    };
    const isNew = this.step >= this.furthest;
    note();
    if (!isNew || this.endKnown || present.checkpoints.atOrBefore(this.step).size > LOOK_AHEAD_SIZE) return;
    const here = new Checkpoint(this.machine);
    const deadline = performance.now() + 20;
    try {
      const ahead = present.search(this.step + LOOK_AHEAD_STEPS, NOTHING);
      while (!ahead.next().done && performance.now() < deadline);
      note();
    } catch (error) {
      // It is for the command that gets there to say so.
      if (!(error instanceof StateTooLarge || error instanceof BadSchedule)) throw error;
    } finally {
      present.restore(here);
    }
  }
}
