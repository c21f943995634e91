import { compiledEngineFor } from "../codegen/engine.ts";
import { compileProgram } from "../compiler/compile.ts";
import type { Limits } from "../runtime/limits.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import type { Setting } from "./replay.ts";

export interface Project {
  /** Sources, and the files that programs may read. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** The files that make up the program, in link order. */
  readonly linked: readonly string[];
}

/** A browser tab has less room than the command, and the debugger holds the state more than once. */
export const DEBUGGER_LIMITS: Partial<Limits> = {
  callDepth: 200_000,
  threads: 10_000,
  queuedJobs: 500_000,
  elements: 4_000_000,
  length: 64 * 1024 * 1024,
};

/** Compiles and links a project. The setting, from which a `Session` is made, is absent if there are errors. */
export function prepareProject({ files, linked }: Project): { setting?: Setting; diagnostics: Diagnostic[] } {
  const { program, diagnostics } = compileProgram(linked, { read: (path) => files.get(path) });
  if (!program) return { diagnostics };
  const encoder = new TextEncoder();
  const inputs = new Map(
    [...files].map(([name, data]) => [name, typeof data === "string" ? encoder.encode(data) : data]),
  );
  return {
    setting: { program, files: inputs, limits: DEBUGGER_LIMITS, fastEngine: () => compiledEngineFor(program) },
    diagnostics,
  };
}
