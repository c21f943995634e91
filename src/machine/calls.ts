/** Calls and returns that involve more than two plain frames: hooks, natives, timer callbacks, a job's two ends. */
import { Hook, Native, Routine } from "../program/program.ts";
import type { Invocation } from "../runtime/environment.ts";
import type { HiltiException } from "../runtime/exception.ts";
import { checkLimit, type Limits } from "../runtime/limits.ts";
import { defaultValue, type Value } from "../runtime/value.ts";
import { type Activation, Firing, Frame, HookRun, Sequence } from "./frame.ts";
import type { Job } from "./job.ts";
import type { Machine } from "./machine.ts";

/** Thrown for an exception that has waited for the last timer of its batch, and now travels on. */
export class Resumed {
  constructor(readonly exception: HiltiException) {}
}

export function newFrame(routine: Routine, args: readonly Value[], parent: Activation | null, limits: Limits): Frame {
  const depth = (parent?.depth ?? 0) + 1;
  checkLimit(limits, "callDepth", depth);
  const locals = routine.freshLocals();
  for (let slot = 0; slot < args.length; slot++) locals[slot] = args[slot];
  return new Frame(routine, locals, parent, depth);
}

/** Finishes the op that the frame waits in. */
export function completeOp(frame: Frame, globals: Value[], result: Value | undefined): void {
  const { op } = frame;
  frame.pc++;
  if (result === undefined || (op.kind !== "evaluate" && op.kind !== "call") || !op.target) return;
  if (op.target.kind === "local") frame.locals[op.target.slot] = result;
  else globals[frame.routine.module.globals[op.target.index]] = result;
}

/** With `needsResult`, a hook that no body stops gives its type's default. */
export function enter(machine: Machine, job: Job, call: Invocation, needsResult: boolean): void {
  const { callee, args } = call;
  if (!(callee instanceof Hook) || !needsResult) return drive(machine, job, call, undefined);
  job.top = new HookRun(job.top, callee, args);
  if (callee.type.result.kind !== "void") job.top.result = defaultValue(callee.type.result);
  drive(machine, job, undefined, undefined);
}

export function leave(machine: Machine, job: Job, frame: Frame, result: Value | undefined, stopsHook: boolean): void {
  const { parent } = frame;
  job.top = parent;
  if (stopsHook && parent instanceof HookRun) parent.stop(result);
  if (parent instanceof Sequence) parent.lastFrame = frame;
  drive(machine, job, undefined, result);
}

/** Makes the call, or else hands the result down the stack, until a frame has code to run or the job is over. */
export function drive(machine: Machine, job: Job, call: Invocation | undefined, result: Value | undefined): void {
  for (;;) {
    if (call) {
      const { callee, args } = call;
      if (callee instanceof Routine) {
        job.top = newFrame(callee, args, job.top, machine.heap.limits);
        return;
      }
      if (callee instanceof Hook) job.top = new HookRun(job.top, callee, args);
      else if (callee instanceof Native) result = callee.implementation(args, callee.type, machine);
    }
    const { top } = job;
    if (top instanceof Frame) return completeOp(top, job.thread.globals, result);
    if (!top) {
      job.result = result;
      return machine.scheduler.end(job, "ended", machine.steps);
    }
    call = top.next(machine);
    if (call) continue;
    job.top = top.parent;
    result = top.result;
    if (top instanceof Firing && top.held) throw new Resumed(top.held);
  }
}
