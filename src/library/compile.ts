/** The embedder's way in: from source texts to a program that can be run, or called into. */
import { compiledEngineFor } from "../codegen/engine.ts";
import { compile as compileModules, compileProgram } from "../compiler/compile.ts";
import type { Options } from "../compiler/context.ts";
import { normalisePath } from "../compiler/paths.ts";
import { Machine } from "../machine/machine.ts";
import { runToEnd } from "../machine/run-to-end.ts";
import type { Program } from "../program/program.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { EmbeddedHost, type RunOptions } from "./embedded-host.ts";
import { CompileError } from "./errors.ts";
import { type HostFunction, nativesOf } from "./host-functions.ts";
import { Instance } from "./instance.ts";

/** One module, which counts as `main.hlt`, or several by path, in link order. */
export type Sources = string | Readonly<Record<string, string | Uint8Array>>;

/** `read` supplies modules that are only imported, and not linked. */
export interface CompileOptions extends Options {
  /** By the name they link under: `Module::name` for `"C-HILTI"`, the bare name for `"C"`. */
  readonly functions?: Readonly<Record<string, HostFunction>>;
}

export interface RunResult {
  /** As the command's: 1 for an uncaught exception, a deadlock or `abort`, and 3 for a limit. */
  readonly exit: 0 | 1 | 3;
  readonly stdout: string;
  readonly stderr: string;
  readonly writtenFiles: Map<string, Uint8Array>;
}

/** It holds no state, so it can be run and instantiated any number of times. */
export interface HiltiProgram {
  readonly warnings: readonly Diagnostic[];
  /** Runs the start-up and `Main::run`, as the command does. */
  run(options?: RunOptions): RunResult;
  /** Runs only the start-up. */
  instantiate(options?: RunOptions): Instance;
}

/** Throws a `CompileError` if there are errors. */
export function compile(sources: Sources, options: CompileOptions = {}): HiltiProgram {
  const { paths, read } = filesOf(sources, options);
  const { program, diagnostics } = compileProgram(paths, {
    ...options,
    read,
    natives: nativesOf(options.functions ?? {}),
  });
  if (!program) throw new CompileError(diagnostics);
  return {
    warnings: diagnostics,
    run: (runOptions = {}) => run(program, runOptions),
    instantiate: (runOptions) => new Instance(program, runOptions, compiledEngineFor(program)),
  };
}

/** The errors and warnings of the modules, which are not linked. */
export function check(sources: Sources, options: Options = {}): Diagnostic[] {
  const { paths, read } = filesOf(sources, options);
  return compileModules(paths, { ...options, read }).diagnostics;
}

function filesOf(sources: Sources, { read }: Options): { paths: string[]; read: Options["read"] } {
  const entries = Object.entries(typeof sources === "string" ? { "main.hlt": sources } : sources);
  const texts = new Map(entries.map(([path, text]) => [normalisePath(path), text]));
  return { paths: [...texts.keys()], read: (path) => texts.get(path) ?? read?.(path) };
}

function run(program: Program, options: RunOptions): RunResult {
  const host = new EmbeddedHost(options);
  const machine = new Machine(program, host, { limits: options.limits, engine: compiledEngineFor(program) });
  const exit = runToEnd(machine, { maxSteps: options.maxSteps });
  return { exit, stdout: host.stdout, stderr: host.stderr, writtenFiles: host.writtenFiles() };
}
