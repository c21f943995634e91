/** The engine that runs generated JavaScript, and has the interpreter take the steps that it cannot. */
import { behaviourAt } from "../instructions/record/instruction.ts";
import { type Engine, NO_STOPS, type Stops } from "../machine/engine.ts";
import type { Frame } from "../machine/frame.ts";
import { type Interpreter, interpreterFor } from "../machine/interpreter.ts";
import type { Job } from "../machine/job.ts";
import type { Machine } from "../machine/machine.ts";
import type { LoweredModule } from "../program/lowered.ts";
import type { Program } from "../program/program.ts";
import { Executable } from "./executable.ts";
import { obstacleIn, writeModule } from "./generate/module-writer.ts";
import type { Factory, ModuleCode } from "./linkage.ts";

/** Code is generated for each set of stops. This many versions are kept, and the JavaScript engine's tuning with them. */
const KEPT_VERSIONS = 4;

const engines = new WeakMap<Program, Engine | undefined>();

/**
 * Undefined where code cannot be made from text, as under a content security policy without `unsafe-eval`, and for a
 * program that is beyond JavaScript's limits.
 */
export function compiledEngineFor(program: Program): Engine | undefined {
  if (!engines.has(program)) {
    const isPossible = mayEvaluate() && !program.modules.some(({ lowered }) => obstacleIn(lowered));
    engines.set(program, isPossible ? new CompiledEngine(program) : undefined);
  }
  return engines.get(program);
}

function mayEvaluate(): boolean {
  try {
    return Function("return true")() === true;
  } catch {
    return false;
  }
}

function compileModule(module: LoweredModule, stops: Stops): ModuleCode {
  const { lines, uses, resumptions } = writeModule(module, stops);
  // The text is the generator's, which writes it to this type.
  const factory = Function("link", `"use strict";\n${lines.map(({ text }) => text).join("\n")}`) as Factory;
  return { factory, behaviours: uses.map(({ instruction, site }) => behaviourAt(instruction, site)), resumptions };
}

class CompiledEngine implements Engine {
  private readonly interpreter: Interpreter;
  /** By the places of their stops, from the one that has been out of use longest. */
  private readonly versions = new Map<string, Executable>();
  private stops: Stops = NO_STOPS;
  private executable: Executable | undefined;

  constructor(private readonly program: Program) {
    this.interpreter = interpreterFor(program);
  }

  run(machine: Machine, job: Job, frame: Frame, stops: Stops): void {
    const { fuel } = machine;
    // An observer expects the step count and the frames to be exact at every event.
    if (fuel <= 1 || machine.heap.observer) return this.interpreter.run(machine, job, frame, stops);
    const executable = this.executable && stops === this.stops ? this.executable : this.switchTo(stops);
    if (executable.demand(frame) <= fuel) executable.run(machine, job, frame);
    else this.interpreter.step(machine, job, frame, stops);
  }

  private switchTo(stops: Stops): Executable {
    const { program, versions } = this;
    const places = (stops.size === 0 ? [] : program.routines).flatMap(({ index, lowered }) =>
      lowered.code.flatMap((op, pc) => (stops.has(op) ? `${index}:${pc}` : [])),
    );
    const key = places.join();
    this.stops = stops;
    const compiled = (): ModuleCode[] => program.modules.map(({ lowered }) => compileModule(lowered, stops));
    this.executable = versions.get(key) ?? new Executable(program, compiled());
    versions.delete(key);
    versions.set(key, this.executable);
    if (versions.size > KEPT_VERSIONS) versions.delete([...versions.keys()][0]);
    return this.executable;
  }
}
