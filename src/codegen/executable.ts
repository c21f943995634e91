/** A program's generated functions, bound to each other, and the passage of frames between them and the heap. */
import { INTRINSICS } from "../instructions/record/inline.ts";
import { knownInstruction } from "../instructions/table.ts";
import { completeOp } from "../machine/calls.ts";
import { raiseNullCallee, raiseNullOperand } from "../machine/evaluator.ts";
import { type Activation, Frame, HookRun, isEnabled } from "../machine/frame.ts";
import type { Job } from "../machine/job.ts";
import type { Machine } from "../machine/machine.ts";
import { Hook, type LinkedModule, type Program, Routine } from "../program/program.ts";
import { PENDING } from "../runtime/environment.ts";
import { defaultValue, type FunctionValue, type Value } from "../runtime/value.ts";
import type { CompiledFunction, Linkage, ModuleCode, Outcome } from "./linkage.ts";

/** About 200 kB of JavaScript stack: a fifth of Node's, which leaves enough in a browser's workers too. */
const ROOM = 1000;
/** What a call through `call` takes of it. */
const DETOUR = 2;

/** The demand at an op where generated code cannot be resumed: more than any fuel. */
export const NO_ENTRY = 2 ** 30 - 1;

/** What was on the JavaScript stack. Each is saved before its caller, so the chain starts with the outermost. */
type Saved = { readonly inner: Saved | null } & (
  | { readonly routine: Routine; readonly pc: number; readonly locals: readonly Value[] }
  | { readonly routine: null; readonly run: (parent: Activation) => HookRun }
);

export class Executable {
  private readonly code: CompiledFunction[] = [];
  /** By routine, two for each op: its entry and its demand. */
  private readonly resumptions: Int32Array[] = [];
  // These three hold something only while generated code is on its way out.
  private saved: Saved | null = null;
  private thrown: { readonly value: unknown } | null = null;
  private stopsHook = false;

  constructor(program: Program, modules: readonly ModuleCode[]) {
    for (const [at, module] of program.modules.entries()) {
      const { factory, behaviours, resumptions } = modules[at];
      factory(this.linkage(module, behaviours)).forEach((compiled, index) => {
        const table = new Int32Array(2 * module.lowered.functions[index].code.length).fill(NO_ENTRY);
        for (const [pc, entry, demand] of resumptions[index]) table.set([entry, demand], 2 * pc);
        this.code.push(compiled);
        this.resumptions.push(table);
      });
    }
  }

  /** The fuel that `run` needs for this frame. */
  demand({ routine, pc }: Frame): number {
    return this.resumptions[routine.index][2 * pc + 1];
  }

  /** Goes on with the job's top frame, until it pauses or returns. */
  run(machine: Machine, job: Job, frame: Frame): void {
    const { routine, parent } = frame;
    const entry = this.resumptions[routine.index][2 * frame.pc];
    const room = Math.min(ROOM, machine.heap.limits.callDepth - frame.depth);
    const result =
      entry === 0
        ? this.start(machine, room, routine, frame.locals, routine.lowered.type.parameters.length)
        : this.code[routine.index](machine, room, entry);
    if (typeof result === "symbol") this.rebuild(machine, job, frame);
    else if (parent instanceof Frame) {
      job.top = parent;
      completeOp(parent, job.thread.globals, result);
    } else machine.leave(result, this.stopsHook);
    this.stopsHook = false;
  }

  private start(machine: Machine, room: number, routine: Routine, args: readonly Value[], count: number): Outcome {
    const compiled = this.code[routine.index];
    switch (count) {
      case 0:
        return compiled(machine, room, 0);
      case 1:
        return compiled(machine, room, 0, args[0]);
      case 2:
        return compiled(machine, room, 0, args[0], args[1]);
      case 3:
        return compiled(machine, room, 0, args[0], args[1], args[2]);
      default:
        return compiled(machine, room, 0, ...args.slice(0, count));
    }
  }

  /** Puts the saved frames on the job's stack. The outermost is the one that was resumed, and keeps its identity. */
  private rebuild(machine: Machine, job: Job, resumed: Frame): void {
    let top: Activation | null = null;
    for (let saved = this.saved; saved; saved = saved.inner) {
      if (saved.routine) {
        const frame: Frame = top ? new Frame(saved.routine, saved.routine.freshLocals(), top, top.depth + 1) : resumed;
        frame.pc = saved.pc;
        for (let slot = 0; slot < saved.locals.length; slot++) frame.locals[slot] = saved.locals[slot];
        top = frame;
      } else top = saved.run(top ?? resumed);
    }
    job.top = top;
    const { thrown } = this;
    this.saved = this.thrown = null;
    if (thrown) machine.fail(thrown.value);
  }

  private call(
    machine: Machine,
    room: number,
    callee: FunctionValue,
    args: readonly Value[],
    fallback?: Value,
  ): Outcome {
    if (callee instanceof Routine) return this.start(machine, room - DETOUR, callee, args, args.length);
    if (!(callee instanceof Hook)) return machine.invoke(callee, args);
    const { bodies } = callee;
    for (let position = 0; position < bodies.length; position++) {
      if (!isEnabled(bodies[position], machine)) continue;
      const result = this.start(machine, room - DETOUR, bodies[position], args, args.length);
      if (typeof result === "symbol") return this.suspendHook(callee, args, position + 1, fallback);
      if (this.stopsHook) {
        this.stopsHook = false;
        return result;
      }
    }
    return fallback;
  }

  private suspendHook(hook: Hook, args: readonly Value[], position: number, result: Value | undefined): Outcome {
    const run = (parent: Activation): HookRun => Object.assign(new HookRun(parent, hook, args, position), { result });
    this.saved = { inner: this.saved, routine: null, run };
    return PENDING;
  }

  private linkage({ routines, globals, functions }: LinkedModule, behaviours: ModuleCode["behaviours"]): Linkage {
    return {
      PENDING,
      code: this.code,
      intrinsics: INTRINSICS,
      behaviours,
      globals,
      functions,
      savedLocals: ({ job: { top } }) => (top instanceof Frame ? top.locals : []),
      suspend: (machine, index, pc, fuel, locals) => {
        machine.fuel = fuel;
        this.saved = { inner: this.saved, routine: routines[index], pc, locals };
        return PENDING;
      },
      tooDeep: (machine, index, args) => machine.invoke(routines[index], args),
      hold: (value) => void (this.thrown = { value }),
      call: (machine, room, callee, args) => this.call(machine, room, callee ?? raiseNullCallee(), args),
      callForResult: (machine, room, callee, args) => {
        const needsDefault = callee instanceof Hook && callee.type.result.kind !== "void";
        return this.call(machine, room, callee, args, needsDefault ? defaultValue(callee.type.result) : undefined);
      },
      stop: (result) => {
        this.stopsHook = true;
        return result;
      },
      nullOperand: (id, operand) => raiseNullOperand(knownInstruction(id), operand),
    };
  }
}
