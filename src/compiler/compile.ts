import { link } from "../program/link.ts";
import type { LoweredModule } from "../program/lowered.ts";
import type { NativeFunction, Program } from "../program/program.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { SourceFile } from "../syntax/source.ts";
import { Context, type Options } from "./context.ts";
import type { Plugin } from "./plugin.ts";
import { ASTState, Unit } from "./unit.ts";

export type Phase = "reset" | "buildScopes" | "validatePre" | "resolve" | "validatePost" | "transform";

export interface CompileOptions extends Options {
  /** Called after each phase of each unit, and after each round of resolving. */
  readonly afterPhase?: (phase: Phase, unit: Unit) => void;
}

export interface Compilation {
  readonly context: Context;
  /** Those of the given paths that could be read, in link order. The context also has the imported ones. */
  readonly units: Unit[];
  readonly diagnostics: Diagnostic[];
  /** In link order. Absent if there are errors. */
  readonly modules?: LoweredModule[];
}

/** Takes the files, and all that they import, through the phases. An error never stops the search for more. */
export function compile(paths: readonly string[], options: CompileOptions): Compilation {
  const context = new Context(options);
  const given = new Set<Unit>();
  const unreadable: Diagnostic[] = [];
  for (const path of paths) {
    const loaded = Unit.fromSource(context, path);
    if (loaded.ok) given.add(loaded.value);
    else unreadable.push(errorOnLine(new SourceFile(path, ""), 1, loaded.error));
  }

  const run = <T>(phase: Phase, unit: Unit, step: (plugin: Plugin) => T): T | undefined => {
    const plugin = context.pluginForExtension(unit.extension());
    const outcome = plugin && step(plugin);
    options.afterPhase?.(phase, unit);
    return outcome;
  };

  for (const unit of given) run("reset", unit, () => unit.resetAST());
  // Resolving finds imports, and the loop goes on to what is added to the set.
  const all = new Set(given);
  for (const unit of all) {
    run("buildScopes", unit, (plugin) => unit.buildASTScopes(plugin));
    run("validatePre", unit, (plugin) => unit.validateASTPre(plugin));
    for (let modified = true; modified;) {
      const round = run("resolve", unit, (plugin) => unit.resolveAST(plugin));
      modified = round?.ok === true && round.value === ASTState.Modified;
    }
    run("validatePost", unit, (plugin) => unit.validateASTPost(plugin));
    for (const dependency of unit.dependencies()) all.add(dependency);
  }

  const units = [...given];
  const sound = unreadable.length === 0 && [...all].every((unit) => !unit.analysis().hasErrors());
  if (sound) for (const unit of units) run("transform", unit, (plugin) => unit.transformAST(plugin));
  return {
    context,
    units,
    diagnostics: [...unreadable, ...[...all].flatMap((unit) => unit.diagnostics())],
    modules: sound ? units.flatMap((unit) => unit.lowered() ?? []) : undefined,
  };
}

export interface ProgramOptions extends CompileOptions {
  /** What `declare "C"` and `declare "C-HILTI"` functions are bound to, by the name they link under. */
  readonly natives?: ReadonlyMap<string, NativeFunction>;
}

export interface CompiledProgram extends Compilation {
  /** Absent if there are errors. */
  readonly program?: Program;
}

/** Compiles the files and links them in the order given. Link errors join the diagnostics. */
export function compileProgram(paths: readonly string[], options: ProgramOptions): CompiledProgram {
  return linkCompilation(compile(paths, options), options.natives);
}

export function linkCompilation(compilation: Compilation, natives: ProgramOptions["natives"]): CompiledProgram {
  if (!compilation.modules) return compilation;
  const linked = link(compilation.modules, natives);
  if ("program" in linked) return { ...compilation, program: linked.program };

  const files = new Map(compilation.units.map((unit) => [unit.path(), unit.analysis().file]));
  const errors = linked.errors.map(({ file, line, message }) =>
    errorOnLine(files.get(file) ?? new SourceFile(file, ""), line, message),
  );
  return { ...compilation, diagnostics: [...compilation.diagnostics, ...errors] };
}

function errorOnLine(file: SourceFile, line: number, message: string): Diagnostic {
  const text = file.lineText(line);
  const start = file.offsetAt({ line, column: 1 });
  const span = { start: start + text.length - text.trimStart().length, end: start + text.length };
  return { severity: "error", message, file, span };
}
