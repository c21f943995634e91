/** What a job's stack is made of. All of it is plain data, so a run can be saved between any two steps. */
import type { Op } from "../program/lowered.ts";
import type { Hook, Routine } from "../program/program.ts";
import type { CallbackSource, Environment, Invocation } from "../runtime/environment.ts";
import type { HiltiException, Location } from "../runtime/exception.ts";
import { toInt, type Value } from "../runtime/value.ts";

export type Activation = Frame | Procedure;

/** One call of a routine. While it waits for a callee, or for its job to go on, `pc` stays on the op that waits. */
export class Frame {
  pc = 0;

  constructor(
    readonly routine: Routine,
    readonly locals: Value[],
    public parent: Activation | null,
    /** The number of frames on the stack, this one included. */
    readonly depth: number,
  ) {}

  get op(): Op {
    return this.routine.lowered.code[this.pc];
  }

  get location(): Location {
    return { file: this.routine.file, line: this.op.line };
  }
}

/** A loop of the machine's own that makes calls. As an entry on the stack, it needs no host recursion. */
export abstract class Procedure {
  readonly depth: number;
  /** What its caller receives. Undefined leaves the caller's target alone. */
  result: Value | undefined = undefined;

  constructor(readonly parent: Activation | null) {
    this.depth = parent?.depth ?? 0;
  }

  /** The next call to make, once the one before has returned. */
  abstract next(env: Environment): Invocation | undefined;
}

/** Runs routines one after another: a thread's start-up. */
export class Sequence extends Procedure {
  started = 0;
  /** The frame that returned last, which keeps the locals of `run` on view. */
  lastFrame: Frame | null = null;

  constructor(private readonly routines: readonly Routine[]) {
    super(null);
  }

  next(): Invocation | undefined {
    return this.started < this.routines.length ? { callee: this.routines[this.started++], args: [] } : undefined;
  }
}

export function isEnabled(body: Routine, { disabledHookGroups }: Environment): boolean {
  return disabledHookGroups.size === 0 || !disabledHookGroups.has(toInt(body.lowered.hook?.group ?? 0n));
}

export class HookRun extends Procedure {
  constructor(
    parent: Activation | null,
    readonly hook: Hook,
    private readonly args: readonly Value[],
    /** The index of the next body. */
    private position = 0,
  ) {
    super(parent);
  }

  next(env: Environment): Invocation | undefined {
    while (this.position < this.hook.bodies.length) {
      const body = this.hook.bodies[this.position++];
      if (isEnabled(body, env)) return { callee: body, args: this.args };
    }
    return undefined;
  }

  stop(result: Value | undefined): void {
    this.result = result;
    this.position = this.hook.bodies.length;
  }
}

/** Runs the callbacks of due timers. One that raises does not keep the others from firing. */
export class Firing extends Procedure {
  /** The first exception among the callbacks, to be raised after the last of them. */
  held: HiltiException | null = null;

  constructor(
    parent: Activation | null,
    private readonly source: CallbackSource | undefined,
  ) {
    super(parent);
  }

  next(): Invocation | undefined {
    return this.source?.next();
  }
}

/** The frames from `top` down to the job's first. */
export function* framesFrom(top: Activation | null): Generator<Frame> {
  for (let entry = top; entry; entry = entry.parent) if (entry instanceof Frame) yield entry;
}

export function innermostFrame(top: Activation | null): Frame | undefined {
  for (let entry = top; entry; entry = entry.parent) if (entry instanceof Frame) return entry;
  return undefined;
}
