import type { Engine } from "../machine/engine.ts";
import { interpreterFor } from "../machine/interpreter.ts";
import { Machine } from "../machine/machine.ts";
import { directorFor } from "../machine/schedule.ts";
import type { Checkpoint } from "../machine/checkpoint.ts";
import type { Program } from "../program/program.ts";
import type { MachineEvent, Observer } from "../runtime/events.ts";
import type { Limits } from "../runtime/limits.ts";
import { TimerManager } from "../runtime/timers/manager.ts";
import { Checkpoints } from "./checkpoints.ts";
import { BadMoment, type Inputs } from "./inputs.ts";
import type { ClockMove } from "./moment.ts";
import { Names } from "./names.ts";
import { reachableObjects } from "./reachable.ts";
import { type InputFiles, RecordedHost, Surroundings } from "./recorded-host.ts";
import { type Arrival, exitWatch } from "./stepping.ts";
import { finish, type Task } from "./task.ts";
import { type Hit, NOTHING, type Watch } from "./watch.ts";

/** What stays the same in all futures of a session. */
export interface Setting {
  readonly program: Program;
  readonly files: InputFiles;
  readonly limits?: Partial<Limits>;
  /** For long stretches that nobody observes. It is asked for only when there is one. */
  readonly fastEngine?: () => Engine | undefined;
}

/** Hears every event of a replay. What it keeps is part of that replay's state, so it goes back with the rest. */
export interface Recorder {
  record(event: MachineEvent, replay: Replay): void;
}

/** Ends a search at a step whose state has outgrown the debugger. The replay stays in good order. */
export class StateTooLarge extends Error {}

const SLICE_MS = 3;
/** Small, because one step can be slow, and the size of a slice can only follow what the last one took. */
const FIRST_SLICE_STEPS = 256;
const MAX_SLICE_STEPS = 1 << 20;
/** Fewer steps than this at once are not worth generating code for. */
const FAST_STEPS = 1024;
/** A short way back that takes a long replay leaves a checkpoint this close, which makes the next steps back cheap. */
const NEARBY_STEPS = 2000;
/** On steps that have been taken before, checkpoints only fill the gaps that thinning has made this much too wide. */
const REPLAY_SPACING = 4;

/** One machine that follows one future, and can be taken to any step of it. */
export class Replay {
  readonly machine: Machine;
  readonly host: RecordedHost;
  readonly checkpoints: Checkpoints;
  readonly names: Names;
  readonly exit: Watch<Arrival>;
  /** Set while the step being taken is a clock move of the user's. */
  move: ClockMove | undefined;
  private msSinceCheckpoint = 0;
  /** The furthest step that a search has taken. */
  private furthest = 0;
  /** Whether the last try at saving found it so. */
  private isTooLarge = false;
  private readonly managers = new Map<number, TimerManager>();

  constructor(
    readonly setting: Setting,
    inputs: Inputs,
    /** Bytes for checkpoints. With 0, only the start is kept. */
    private readonly budget: number,
    recorder?: Recorder,
  ) {
    const { program, files, limits } = setting;
    this.host = new RecordedHost(new Surroundings(files, inputs, () => this.machine.thread), recorder);
    this.machine = new Machine(program, this.host, { limits, director: directorFor(inputs.schedule, program) });
    this.exit = exitWatch(program);
    this.names = new Names(this.machine);
    this.checkpoints = new Checkpoints(budget);
    this.observed(recorder && ((event) => recorder.record(event, this)), () => this.machine.run(0));
    this.save();
  }

  get inputs(): Inputs {
    return this.host.surroundings.inputs;
  }

  get step(): number {
    return this.machine.steps;
  }

  /** The clock move that is the next step, if one is. */
  get pendingMove(): ClockMove | undefined {
    const move = this.inputs.nextMove(this.step);
    return move?.step === this.step && !this.machine.failure ? move : undefined;
  }

  get isAtEnd(): boolean {
    return this.machine.status !== "ready" && !this.pendingMove;
  }

  /** Takes on a future that agrees with the present one on all steps before `firstChanged`, which is not 0. */
  follow(inputs: Inputs, firstChanged: number): void {
    if (inputs.schedule !== this.inputs.schedule) {
      this.machine.controls.director = directorFor(inputs.schedule, this.setting.program);
    }
    this.host.surroundings.inputs = inputs;
    this.checkpoints.dropFrom(firstChanged);
    this.furthest = Math.min(this.furthest, firstChanged);
    if (this.step >= firstChanged) this.restore(this.checkpoints.atOrBefore(firstChanged - 1));
  }

  restore(checkpoint: Checkpoint): void {
    checkpoint.restore();
    this.managers.clear();
    this.msSinceCheckpoint = 0;
  }

  save(): void {
    finish(this.saving());
  }

  private *saving(): Task {
    this.isTooLarge = !(yield* this.checkpoints.save(this.machine, this.host.lineCount, this.msSinceCheckpoint));
    this.msSinceCheckpoint = 0;
  }

  /** Goes to the step, or to the end of the run if that comes first. */
  *seek(goal: number): Task {
    const nearest = this.checkpoints.atOrBefore(goal);
    const isShortWayBack = goal < this.step && this.step - goal <= NEARBY_STEPS;
    if (this.step > goal || nearest.step > this.step) this.restore(nearest);
    if (isShortWayBack && goal - this.step > 4 * NEARBY_STEPS && this.budget > 0) {
      yield* this.search(goal - NEARBY_STEPS, NOTHING);
      yield* this.saving();
    }
    yield* this.search(goal, NOTHING);
  }

  /** Runs on to the first hit after the present step. Without one it stops at `goal`, or at the end of the run. */
  *search<Reason>(goal: number, watch: Watch<Reason>): Task<Hit<Reason> | undefined> {
    for (let slice = FIRST_SLICE_STEPS; this.step < goal && !this.isAtEnd;) {
      const [from, start] = [this.step, performance.now()];
      const hit = this.advance(Math.min(slice, goal - from), watch);
      const elapsed = performance.now() - start;
      const isNewGround = this.step > this.furthest;
      if (isNewGround) this.furthest = this.step;
      const isSaveDue = this.account(from, isNewGround ? elapsed : elapsed / REPLAY_SPACING);
      if (hit) return hit;
      // Steps that have been taken once stay in reach, whatever their size. A recorder only ever follows.
      const mayRefuse = isNewGround && !this.host.recorder;
      if (isSaveDue || (mayRefuse && this.isTooLarge)) {
        yield* this.saving();
        if (mayRefuse && this.isTooLarge) throw new StateTooLarge();
      }
      if (elapsed < SLICE_MS) slice = Math.min(2 * slice, MAX_SLICE_STEPS);
      else slice = Math.ceil((slice * SLICE_MS) / elapsed);
      if (this.step < goal) yield { step: this.step, goal: Number.isFinite(goal) ? goal : undefined };
    }
    return undefined;
  }

  /** Finds the last hit before the given step. It leaves the machine anywhere. */
  *searchBack<Reason>(before: number, watch: Watch<Reason>): Task<Hit<Reason> | undefined> {
    for (let end = before - 1; end > 0;) {
      const start = this.checkpoints.atOrBefore(end - 1);
      this.restore(start);
      let last: Hit<Reason> | undefined;
      for (let hit = yield* this.search(end, watch), count = 1; hit; hit = yield* this.search(end, watch)) {
        last = hit;
        if (count++ % FIRST_SLICE_STEPS === 0) yield { step: this.step };
      }
      if (last) return last;
      end = start.step;
      yield { step: end };
    }
    if (before === 0) return undefined;
    this.restore(this.checkpoints.atOrBefore(0));
    return this.hitHere(watch);
  }

  /** Takes up to `count` steps at once, and stops at the first hit. */
  advance<Reason>(count: number, watch: Watch<Reason>): Hit<Reason> | undefined {
    const { machine } = this;
    const { onEvent, stops } = watch;
    const end = this.step + count;
    const { recorder } = this.host;
    let reason: Reason | undefined;
    const observer: Observer | undefined =
      (onEvent ?? recorder) &&
      ((event) => {
        recorder?.record(event, this);
        const found = onEvent?.(event, this);
        if (found === undefined) return;
        reason ??= found;
        machine.interrupt();
      });
    const fast = !observer && count >= FAST_STEPS ? this.setting.fastEngine?.() : undefined;
    // Code is generated and tuned for each set of stops, so seeks share that of a plain run.
    const pauses = fast && stops.size === 0 ? this.exit.stops : stops;
    machine.controls.engine = fast ?? interpreterFor(machine.program);
    return this.observed(observer, () => {
      while (this.step < end && !this.isAtEnd) {
        const move = this.inputs.nextMove(this.step);
        if (move?.step === this.step) this.moveClock(move);
        else machine.run(Math.min(end, move?.step ?? end) - this.step, pauses);
        const hit = reason === undefined ? this.hitHere(watch) : { step: this.step, reason };
        if (hit) return hit;
      }
      return undefined;
    });
  }

  /** The timer manager that has this id, if the program can still reach it. */
  manager(id: number): TimerManager | undefined {
    if (!this.managers.has(id)) {
      for (const { object } of reachableObjects(this.machine, Infinity)) {
        if (object instanceof TimerManager) this.managers.set(object.id, object);
        if (object.id === id) break;
      }
    }
    return this.managers.get(id);
  }

  hitHere<Reason>({ stops, atOp }: Watch<Reason>): Hit<Reason> | undefined {
    const frame = stops.size > 0 && !this.machine.failure ? this.machine.frame : undefined;
    const reason = frame && stops.has(frame.op) && !this.pendingMove ? atOp?.(frame, this) : undefined;
    return reason === undefined ? undefined : { step: this.step, reason };
  }

  private moveClock(move: ClockMove): void {
    const manager = move.manager === undefined ? undefined : this.manager(move.manager);
    if (move.manager !== undefined && !manager) {
      throw new BadMoment(`the clock move at step ${move.step} is for a timer manager that does not exist then`);
    }
    this.move = move;
    try {
      this.machine.moveClock(BigInt(move.to), manager);
    } finally {
      this.move = undefined;
    }
  }

  private observed<Result>(observer: Observer | undefined, work: () => Result): Result {
    this.machine.heap.observer = observer ?? null;
    try {
      return work();
    } finally {
      this.machine.heap.observer = null;
    }
  }

  /** Says whether a checkpoint is due. */
  private account(from: number, elapsed: number): boolean {
    if (this.budget === 0) return false;
    const passedOne = this.checkpoints.atOrBefore(this.step).step > from;
    this.msSinceCheckpoint = passedOne ? 0 : this.msSinceCheckpoint + elapsed;
    return this.checkpoints.isDue(this.msSinceCheckpoint) && !this.isAtEnd;
  }
}
