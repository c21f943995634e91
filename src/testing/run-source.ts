import { compiledEngineFor } from "../codegen/engine.ts";
import { compileProgram } from "../compiler/compile.ts";
import { Machine } from "../machine/machine.ts";
import { runToEnd } from "../machine/run-to-end.ts";
import { fromByteString } from "../runtime/byte-string.ts";
import type { Limits } from "../runtime/limits.ts";
import { MemoryHost } from "../runtime/memory-host.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";

/** A guard against a test program that never ends. */
const DEFAULT_MAX_STEPS = 200_000_000;

export const ENGINES = ["interpret", "compile"] as const;

export interface RunOptions {
  /** The interpreter by default. */
  readonly engine?: (typeof ENGINES)[number];
  /** Modules to import, and files to read. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Those of `files` that are linked in front of the source. */
  readonly link?: readonly string[];
  readonly limits?: Partial<Limits>;
  readonly maxSteps?: number;
}

export interface SourceRun {
  readonly stdout: string;
  readonly stderr: string;
  readonly exit: number;
  /** What the program wrote, read as UTF-8. */
  readonly files: Record<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

const decode = (bytes: Uint8Array) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** Does what `hilti run main.hlt` would, in memory. */
export function runSource(source: string, options: RunOptions = {}): SourceRun {
  const { files = {}, link = [], limits, maxSteps = DEFAULT_MAX_STEPS } = options;
  const inputs = new Map(
    Object.entries(files).map(([path, data]) => [
      path,
      typeof data === "string" ? new TextEncoder().encode(data) : data,
    ]),
  );
  const read = (path: string) => (path === "main.hlt" ? source : inputs.get(path));
  const { program, diagnostics } = compileProgram([...link, "main.hlt"], { read });
  if (!program) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return {
      stdout: "",
      stderr: errors.map((error) => `${renderDiagnostic(error)}\n`).join(""),
      exit: 2,
      files: {},
      diagnostics,
    };
  }
  const host = new MemoryHost(inputs);
  const engine = options.engine === "compile" ? compiledEngineFor(program) : undefined;
  const exit = runToEnd(new Machine(program, host, { limits, engine }), { maxSteps });
  return {
    stdout: decode(fromByteString(host.stdout)),
    stderr: decode(fromByteString(host.stderr)),
    exit,
    files: Object.fromEntries([...host.writtenFiles()].map(([path, bytes]) => [path, decode(bytes)])),
    diagnostics,
  };
}
