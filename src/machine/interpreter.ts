/** The engine that takes one op at a time. Only with it are the step count and location exact at every event. */
import { type Program, Routine } from "../program/program.ts";
import type { Pending } from "../runtime/environment.ts";
import { FunctionValue, type Value } from "../runtime/value.ts";
import { newFrame } from "./calls.ts";
import { type Engine, MAX_FUEL, NO_STOPS, type Stops } from "./engine.ts";
import { raiseNullCallee, raiseNullOperand } from "./evaluator.ts";
import { Frame } from "./frame.ts";
import type { Job } from "./job.ts";
import type { Machine } from "./machine.ts";
import { operate, Operator } from "./operators.ts";
import { type Address, Code, CONSTANT, prepare, type PreparedOp } from "./prepared-op.ts";

const STOP_COST = MAX_FUEL + 1;

const NO_ARGUMENTS: readonly Value[] = [];

const interpreters = new WeakMap<Program, Interpreter>();

export function interpreterFor(program: Program): Interpreter {
  const interpreter = interpreters.get(program) ?? new Interpreter(program);
  interpreters.set(program, interpreter);
  return interpreter;
}

function read(address: Address, constant: Value | undefined, locals: Value[], globals: Value[]): Value | undefined {
  if (address >= 0) return locals[address];
  return address === CONSTANT ? constant : globals[CONSTANT - 1 - address];
}

export class Interpreter implements Engine {
  /** By routine. Each is prepared when it is first called. */
  private readonly prepared: (PreparedOp[] | undefined)[];
  private stops = NO_STOPS;

  constructor(private readonly program: Program) {
    this.prepared = program.routines.map(() => undefined);
  }

  run(machine: Machine, job: Job, frame: Frame, stops: Stops): void {
    this.runDownTo(0, machine, job, frame, stops);
  }

  /** Like `run`, but takes one step at most, however much fuel there is. */
  step(machine: Machine, job: Job, frame: Frame, stops: Stops): void {
    this.runDownTo(Math.max(machine.fuel - 1, 0), machine, job, frame, stops);
  }

  private runDownTo(floor: number, machine: Machine, job: Job, frame: Frame, stops: Stops): void {
    if (stops !== this.stops) this.setStops(stops);
    const { globals } = job.thread;
    let code = this.codeOf(frame.routine);
    let { locals, pc } = frame;
    let { fuel } = machine;
    if (code[pc].cost === STOP_COST) fuel += STOP_COST - 1;

    for (;;) {
      let op = code[pc];
      if (fuel - op.cost < floor) break;
      fuel -= op.cost;
      if (op.code === Code.Branch) {
        pc = locals[op.a] === true ? op.next : op.otherwise;
        continue;
      }
      const a = read(op.a, op.constantA, locals, globals);
      if (op.operator !== Operator.None && typeof a === "number") {
        const b = read(op.b, op.constantB, locals, globals);
        if (typeof b === "number") {
          locals[op.target] = operate(op.operator, a, b);
          pc++;
          continue;
        }
      }
      // What follows may throw, or reach an observer who reads the machine and interrupts it.
      frame.pc = pc;
      machine.fuel = fuel;
      let result: Value | Pending | undefined;
      if (a === null && op.nonNull & 1) raiseNullOperand(op.signature, 0);
      switch (op.code) {
        case Code.Move:
          result = a;
          break;
        case Code.Apply1:
          result = op.behaviour(a, machine);
          break;
        case Code.Apply2:
        case Code.Apply3: {
          const b = read(op.b, op.constantB, locals, globals);
          if (b === null && op.nonNull & 2) raiseNullOperand(op.signature, 1);
          if (op.code === Code.Apply2) {
            result = op.behaviour(a, b, machine);
            break;
          }
          const c = read(op.c, op.constantC, locals, globals);
          if (c === null && op.nonNull & 4) raiseNullOperand(op.signature, 2);
          result = op.behaviour(a, b, c, machine);
          break;
        }
        case Code.Evaluate:
          result = op.evaluate(locals, machine);
          break;
        case Code.Jump:
          pc = op.next;
          continue;
        case Code.Choose:
          pc = Number(op.evaluate(locals, machine));
          fuel = machine.fuel;
          continue;
        case Code.Enter: {
          const { routine, argumentAddresses, argumentConstants } = op;
          if (!routine) break;
          job.top = frame = newFrame(routine, NO_ARGUMENTS, frame, machine.heap.limits);
          for (let slot = 0; slot < argumentAddresses.length; slot++) {
            frame.locals[slot] = read(argumentAddresses[slot], argumentConstants[slot], locals, globals) ?? null;
          }
          code = this.codeOf(routine);
          locals = frame.locals;
          pc = 0;
          continue;
        }
        case Code.Call: {
          const callee = a ?? op.evaluate(locals, machine);
          const args = op.args(locals, machine);
          if (!(callee instanceof Routine)) {
            result = callee instanceof FunctionValue ? machine.invoke(callee, args) : raiseNullCallee();
            break;
          }
          job.top = frame = newFrame(callee, args, frame, machine.heap.limits);
          code = this.codeOf(callee);
          locals = frame.locals;
          pc = 0;
          fuel = machine.fuel;
          continue;
        }
        case Code.Return: {
          result = a === undefined ? op.evaluate(locals, machine) : a;
          const { parent } = frame;
          if (!(parent instanceof Frame)) {
            if (typeof result !== "symbol") result = machine.leave(result, op.stopsHook);
            break;
          }
          job.top = frame = parent;
          code = this.codeOf(frame.routine);
          ({ locals, pc } = frame);
          op = code[pc];
        }
      }
      // The only symbol is `PENDING`, and this is the cheaper test.
      if (typeof result === "symbol") return;
      if (result !== undefined) {
        if (op.target >= 0) locals[op.target] = result;
        else if (op.target !== CONSTANT) globals[CONSTANT - 1 - op.target] = result;
      }
      fuel = machine.fuel;
      pc++;
    }
    frame.pc = pc;
    machine.fuel = fuel;
  }

  private codeOf(routine: Routine): PreparedOp[] {
    return this.prepared[routine.index] ?? this.prepareRoutine(routine);
  }

  private prepareRoutine(routine: Routine): PreparedOp[] {
    const code = routine.lowered.code.map((op) => prepare(op, routine.module));
    this.prepared[routine.index] = code;
    this.markStops(routine);
    return code;
  }

  private setStops(stops: Stops): void {
    this.stops = stops;
    for (const routine of this.program.routines) this.markStops(routine);
  }

  private markStops({ index, lowered }: Routine): void {
    this.prepared[index]?.forEach((op, pc) => {
      if (op.cost > 0) op.cost = this.stops.has(lowered.code[pc]) ? STOP_COST : 1;
    });
  }
}
