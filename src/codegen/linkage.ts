/**
 * What generated code and the runtime agree on. Compiled modules that users have stored rely on all of it, on the
 * machine's `fuel`, `thread.globals` and `leave`, and on whatever inline forms touch.
 */
import type { INTRINSICS } from "../instructions/record/inline.ts";
import type { Behaviour } from "../instructions/record/instruction.ts";
import type { Machine } from "../machine/machine.ts";
import type { Pending } from "../runtime/environment.ts";
import type { FunctionValue, Value } from "../runtime/value.ts";

export type Outcome = Value | Pending | undefined;

/**
 * `room` is what is left of the JavaScript stack. `entry` is 0 for a call, and otherwise says where to resume the job's
 * top frame. A function that gives `PENDING` has saved its frame, and its caller must do the same.
 */
export type CompiledFunction = (machine: Machine, room: number, entry: number, ...args: Value[]) => Outcome;

/** An op at which a function can be resumed, with its `entry`, and the fuel that must be there. */
export type Resumption = readonly [pc: number, entry: number, demand: number];

/** `index` is a function's place in its module. */
export interface Services {
  readonly PENDING: Pending;
  /** All functions of the program, by `Routine.index`. */
  readonly code: readonly CompiledFunction[];
  savedLocals(machine: Machine): readonly Value[];
  suspend(machine: Machine, index: number, pc: number, fuel: number, locals: Value[]): Pending;
  /** Leaves a call to the machine, which starts it on an empty JavaScript stack, or finds it over the limit. */
  tooDeep(machine: Machine, index: number, args: Value[]): Pending;
  /** Keeps what was thrown until all frames are saved. */
  hold(thrown: unknown): void;
  /** The `call` op, and `Environment.call`, for any callee. */
  call(machine: Machine, room: number, callee: FunctionValue | null, args: readonly Value[]): Outcome;
  callForResult(machine: Machine, room: number, callee: FunctionValue, args: readonly Value[]): Outcome;
  /** Marks the result of a hook body as that of `hook.stop`. */
  stop(result: Value | undefined): Value | undefined;
  nullOperand(instruction: string, operand: number): never;
}

export type Service = keyof Services;

// prettier-ignore
export const SERVICES: readonly Service[] = [
  "PENDING", "code", "savedLocals", "suspend", "tooDeep", "hold", "call", "callForResult", "stop", "nullOperand",
];

export interface Linkage extends Services {
  readonly intrinsics: typeof INTRINSICS;
  readonly behaviours: readonly Behaviour[];
  /** As in `LinkedModule`. */
  readonly globals: readonly number[];
  readonly functions: readonly FunctionValue[];
}

/** Makes a module's functions, for one program. */
export type Factory = (link: Linkage) => readonly CompiledFunction[];

export interface ModuleCode {
  readonly factory: Factory;
  readonly behaviours: readonly Behaviour[];
  /** By function. */
  readonly resumptions: readonly (readonly Resumption[])[];
}
