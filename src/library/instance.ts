import type { Failure } from "../machine/failure.ts";
import { innermostFrame } from "../machine/frame.ts";
import type { Job } from "../machine/job.ts";
import { Machine, type MachineOptions } from "../machine/machine.ts";
import { exceptionText, waitText } from "../machine/report.ts";
import { defaultsName } from "../program/lowered.ts";
import { Hook, type Program, symbolKey } from "../program/program.ts";
import { fromHost, type HostValue, toHost } from "../runtime/host-values.ts";
import { type FunctionValue, isTuple, type Tuple } from "../runtime/value.ts";
import { requiredCount } from "../types/members.ts";
import { spellType } from "../types/spelling.ts";
import { EmbeddedHost, type RunOptions } from "./embedded-host.ts";
import { HiltiError } from "./errors.ts";
import { SharedBytes } from "./shared-bytes.ts";

/** A call that may yield, or wait on a channel, before it ends. */
export interface Call {
  readonly done: boolean;
  /** Undefined until it is done, and for a void function. */
  readonly result: HostValue | undefined;
  /** Lets it go on, and says whether it is done. */
  resume(): boolean;
}

/** A program whose start-up has run, and which keeps its globals, timers and threads from call to call. */
export class Instance {
  readonly #machine: Machine;
  readonly #host: EmbeddedHost;
  readonly #maxSteps: number;
  #running = false;
  #stoppedBy: HiltiError | undefined;

  constructor(program: Program, options: RunOptions = {}, engine?: MachineOptions["engine"]) {
    this.#host = new EmbeddedHost(options);
    this.#machine = new Machine(program, this.#host, { limits: options.limits, engine, withoutEntry: true });
    this.#maxSteps = options.maxSteps ?? Infinity;
    this.#drive(() => {});
    const { mainJob } = this.#machine;
    if (!mainJob.isOver) throw unfinished("the start-up", mainJob);
  }

  /** All that has been printed, unless `onOutput` took it. */
  get stdout(): string {
    return this.#host.stdout;
  }

  get stderr(): string {
    return this.#host.stderr;
  }

  /** The files that the program has opened for writing. */
  writtenFiles(): Map<string, Uint8Array> {
    return this.#host.writtenFiles();
  }

  /** Calls an exported function, or runs a hook, to its end. Jobs that it schedules run too, as far as they can. */
  call(name: string, ...args: readonly unknown[]): HostValue | undefined {
    const { call, job } = this.#begin(name, args);
    if (!call.done) throw unfinished(name, job);
    return call.result;
  }

  /** Like `call`, for a function that may yield. */
  start(name: string, ...args: readonly unknown[]): Call {
    return this.#begin(name, args).call;
  }

  /** Does `timer_mgr.advance_global` to a time in nanoseconds: entries expire and timers fire. */
  advanceTime(time: bigint): void {
    if (typeof time !== "bigint" || BigInt.asIntN(64, time) !== time)
      throw new TypeError("a time is a bigint of nanoseconds, within 64 bits");
    this.#drive(() => this.#machine.moveClock(time));
  }

  createBytes(): SharedBytes {
    return new SharedBytes(this.#machine);
  }

  #begin(name: string, args: readonly unknown[]): { call: Call; job: Job } {
    const machine = this.#machine;
    const callee = machine.program.exported(name);
    if (!callee)
      throw new TypeError(
        `no linked module exports ${name}; a function needs \`export\`, and is named as in Main::run`,
      );
    const { parameters, result } = callee instanceof Hook ? callee.type : callee.lowered.type;
    const required = requiredCount(parameters);
    if (args.length < required || args.length > parameters.length) {
      const signature = parameters.map((parameter) => `${spellType(parameter.type)} ${parameter.name}`).join(", ");
      const takes = required === parameters.length ? required : `${required} to ${parameters.length}`;
      throw new TypeError(
        `${name}(${signature}) takes ${takes} argument${takes === 1 ? "" : "s"}, but got ${args.length}`,
      );
    }
    const values = args.map((argument, i) =>
      fromHost(argument, parameters[i].type, machine.heap, `argument ${i + 1} of ${name}`),
    );
    if (args.length < parameters.length) values.push(...this.#lastDefaults(callee, parameters.length - args.length));
    const job = this.#drive(() => machine.startCall(callee, values));

    let converted: HostValue | undefined;
    const settle = (): boolean => {
      if (job.result !== undefined) converted ??= toHost(job.result, result, machine.heap);
      return job.isOver;
    };
    settle();
    const call: Call = {
      get done() {
        return job.isOver;
      },
      get result() {
        settle();
        return converted;
      },
      resume: () => {
        if (!job.isOver) this.#drive(() => machine.resume(job));
        return settle();
      },
    };
    return { call, job };
  }

  #lastDefaults({ name }: FunctionValue, count: number): Tuple {
    const machine = this.#machine;
    const wanted = symbolKey(defaultsName(name));
    const companion = machine.program.routines.find((routine) => symbolKey(routine.name) === wanted);
    const defaults = companion && this.#drive(() => machine.startCall(companion, [])).result;
    if (defaults === undefined || !isTuple(defaults) || defaults.length < count)
      throw new TypeError(`the modules that declare ${name} differ in its defaults; give every argument`);
    return defaults.slice(-count);
  }

  /** Runs until nothing can. The first uncaught exception is thrown once the rest has had its turn. */
  #drive<T>(begin: () => T): T {
    if (this.#stoppedBy)
      throw new HiltiError(this.#stoppedBy.kind, `this instance has stopped: ${this.#stoppedBy.message}`);
    if (this.#running) throw new Error("a host function cannot call into the instance that is running it");
    this.#running = true;
    try {
      const begun = begin();
      const error = this.#runToRest();
      if (error) throw error;
      return begun;
    } finally {
      this.#running = false;
    }
  }

  #runToRest(): HiltiError | undefined {
    const machine = this.#machine;
    const end = machine.steps + this.#maxSteps;
    let first: HiltiError | undefined;
    for (;;) {
      machine.run(end - machine.steps);
      const { failure } = machine;
      if (!failure) break;
      // After a batch of timers the exception is raised again, and may yet be caught.
      const error = failure.kind === "exception" && failure.sequel === "timers" ? undefined : errorOf(failure);
      if (!machine.proceed()) return (this.#stoppedBy = error);
      first ??= error;
      machine.survived.length = 0;
    }
    if (machine.status !== "ready") return first;
    return (this.#stoppedBy = new HiltiError("limit", `more than ${this.#maxSteps} steps`, {
      location: machine.location(),
    }));
  }
}

function errorOf(failure: Failure): HiltiError {
  if (failure.kind === "exception") {
    const { exception } = failure;
    const cause = exception.explanation && !exception.argument ? `: ${exception.explanation}` : "";
    const details = { exception: spellType(exception.type), location: exception.origin };
    return new HiltiError("exception", `uncaught exception, ${exceptionText(exception)}${cause}`, details);
  }
  const message = failure.kind === "limit" ? failure.reached.message : "aborted";
  return new HiltiError(failure.kind, message, { location: innermostFrame(failure.job.top)?.location });
}

function unfinished(name: string, job: Job): HiltiError {
  const state = job.state === "suspended" ? "has yielded; use `start` for a call that can be resumed" : waitText(job);
  return new HiltiError("unfinished", `${name} ${state}`, { location: innermostFrame(job.top)?.location });
}
