/** Runs a program twice in the same slices: once interpreted, and once with the engine changing from slice to slice. */
import { compiledEngineFor } from "../codegen/engine.ts";
import { type Engine, NO_STOPS, type Stops } from "../machine/engine.ts";
import { interpreterFor } from "../machine/interpreter.ts";
import { Machine } from "../machine/machine.ts";
import { conclude, runSlice } from "../machine/run-to-end.ts";
import type { Program } from "../program/program.ts";
import type { Limits } from "../runtime/limits.ts";
import { Dice } from "./dice.ts";
import { firstDifference, machineState } from "./machine-state.ts";
import { StoppedClockHost } from "./stopped-clock-host.ts";

export interface Comparison {
  readonly seed: number;
  readonly maxSteps: number;
  readonly limits?: Partial<Limits>;
  readonly files?: ReadonlyMap<string, Uint8Array>;
  /** The engine under test. Generated code by default. */
  readonly engine?: Engine;
}

interface Slice {
  readonly count: number;
  readonly stops: Stops;
  readonly engine: Engine;
}

/** Undefined if the whole state is the same after every slice. Otherwise it names the first step that differs. */
export function compareEngines(program: Program, comparison: Comparison): string | undefined {
  const { seed, maxSteps, limits, files, engine = compiledEngineFor(program) } = comparison;
  if (!engine) throw new Error("generated code is not allowed here");
  const dice = new Dice(seed);
  const interpreter = interpreterFor(program);
  const counted = program.routines.flatMap(({ lowered }) => lowered.code).filter((op) => !op.silent);
  const breakpoints = new Set(counted.filter(() => dice.oneIn(12)));
  const start = () => [0, 1].map(() => new Machine(program, new StoppedClockHost(files), { limits }));

  function take(pair: Machine[], slice: Slice) {
    pair[1].controls.engine = slice.engine;
    for (const machine of pair) {
      machine.proceed();
      machine.run(slice.count, slice.stops);
    }
  }
  const differenceIn = ([a, b]: Machine[]) => firstDifference(machineState(a), machineState(b));

  /** Shortens the last slice for as long as the two still differ. */
  function narrowDown(slices: Slice[], last: Slice) {
    const after = (count: number) => {
      const pair = start();
      for (const slice of [...slices, { ...last, count }]) take(pair, slice);
      return pair;
    };
    let [same, different] = [-1, last.count];
    while (different - same > 1) {
      const middle = (same + different) >> 1;
      if (differenceIn(after(middle))) different = middle;
      else same = middle;
    }
    const pair = after(different);
    const place = after(Math.max(same, 0))[0].location();
    const heading = `seed ${seed}: the engines differ after step ${pair[0].steps}, at ${place?.file}:${place?.line}`;
    return `${heading}\n${differenceIn(pair)}`;
  }

  const pair = start();
  const [reference] = pair;
  const slices: Slice[] = [];
  const canGoOn = ({ status, failure }: Machine) =>
    status === "ready" || (failure?.kind === "exception" && failure.sequel !== "nothing");
  do {
    // Slices grow with the run, which keeps the number of comparisons small.
    const slice = {
      count: dice.below(dice.pick([4, 30, 200, 200]) + (reference.steps >> 1)),
      stops: dice.oneIn(4) ? breakpoints : NO_STOPS,
      engine: dice.oneIn(5) ? interpreter : engine,
    };
    take(pair, slice);
    if (differenceIn(pair)) return narrowDown(slices, slice);
    slices.push(slice);
  } while (canGoOn(reference) && reference.steps < maxSteps);
  return undefined;
}

/** What a user can observe of a whole run. */
export function outcomeOf(program: Program, engine: Engine | undefined, files?: Comparison["files"]) {
  const host = new StoppedClockHost(files);
  const machine = new Machine(program, host, { engine });
  // Short slices make compiled modules pause at each place where they can.
  while (!runSlice(machine, 1 + (machine.steps >> 6)));
  const exit = conclude(machine, { backtrace: true, profile: true });
  return { exit, steps: machine.steps, output: host.transcript, files: host.writtenFiles() };
}
