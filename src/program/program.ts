/** A linked program. Nothing in it changes while it runs, so any number of machines can share one. */
import type { Environment } from "../runtime/environment.ts";
import { FunctionValue, Shared, type Value } from "../runtime/value.ts";
import type { FunctionType } from "../types/type.ts";
import type { LoweredFunction, LoweredModule, LoweredVariable } from "./lowered.ts";

/** An embedder's function. `type` has the types of this use in place of `any`. */
export type NativeFunction = (args: readonly Value[], type: FunctionType, env: Environment) => Value | undefined;

export interface LinkedModule {
  readonly lowered: LoweredModule;
  /** One for each of the module's functions. */
  readonly routines: readonly Routine[];
  /** What each of the module's `globalReferences` stands for: an index into the program's globals. */
  readonly globals: readonly number[];
  /** What each of the module's `functionReferences` stands for. */
  readonly functions: readonly FunctionValue[];
}

/** A function with code, or one body of a hook. */
export class Routine extends FunctionValue {
  readonly native = false;
  readonly name: string;
  private readonly initial: Value[] = [null];

  constructor(
    readonly lowered: LoweredFunction,
    readonly module: LinkedModule,
    /** Its place among all routines of the program. */
    readonly index: number,
  ) {
    super();
    this.name = lowered.name;
    // Having held a null, the array has the engine's generic layout, so all frames look alike to it.
    this.initial.pop();
    for (const local of lowered.locals) this.initial.push(local.initial);
  }

  get file(): string {
    return this.module.lowered.file;
  }

  freshLocals(): Value[] {
    return this.initial.slice();
  }
}

export class Hook extends FunctionValue {
  readonly native = false;
  /** In the order in which they run. */
  readonly bodies: Routine[] = [];

  constructor(
    readonly name: string,
    readonly type: FunctionType,
  ) {
    super();
  }
}

export class Native extends FunctionValue {
  readonly native = true;

  constructor(
    readonly name: string,
    readonly type: FunctionType,
    readonly implementation: NativeFunction,
  ) {
    super();
  }
}

export interface Global extends LoweredVariable {
  readonly file: string;
}

export class Program extends Shared {
  readonly routines: readonly Routine[];
  /** What every thread runs first: the globals' initialisers, then each module's `init` functions and own code. */
  readonly startUp: readonly Routine[];
  readonly entry: Routine | undefined;

  constructor(
    readonly modules: readonly LinkedModule[],
    readonly globals: readonly Global[],
    /** The exported functions and all hooks, by `symbolKey`. */
    private readonly exports: ReadonlyMap<string, Routine | Hook>,
  ) {
    super();
    const select = (pick: (lowered: LoweredModule) => readonly (number | undefined)[]): Routine[] =>
      modules.flatMap(({ lowered, routines }) => pick(lowered).flatMap((at) => (at === undefined ? [] : routines[at])));
    this.routines = modules.flatMap(({ routines }) => routines);
    this.startUp = [...select((module) => [module.globalsInitialiser]), ...select((module) => module.initialisers)];
    this.entry = select((module) => [module.entry]).at(0);
  }

  exported(name: string): Routine | Hook | undefined {
    return this.exports.get(symbolKey(name));
  }
}

/** A module's name is not case-sensitive as a qualifier. */
export function symbolKey(name: string): string {
  return name.replace(/^[^:]+(?=::)/, (module) => module.toLowerCase());
}
