/** What a linked `main.js` imports. It is bundled into the one file that `hilti compile` puts beside the modules. */
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { type CompiledModule, loadProgram } from "../codegen/modules/loader.ts";
import { FORMAT } from "../codegen/modules/metadata.ts";
import type { RunOptions } from "../library/embedded-host.ts";
import { HiltiError } from "../library/errors.ts";
import { type HostFunction, nativesOf, raiseException } from "../library/host-functions.ts";
import { Instance } from "../library/instance.ts";
import { linkErrorText } from "../program/link.ts";
import { newCommand, runCommand } from "./command.ts";
import { execute } from "./execute.ts";
import { EXIT } from "./exit.ts";
import { restartIfHeapIsSmall } from "./larger-heap.ts";
import { writeText } from "./output.ts";
import { type RunFlags, withMachineOptions } from "./run-options.ts";

interface Options extends RunOptions {
  readonly functions?: Readonly<Record<string, HostFunction>>;
}

/** `main.js` exports this as `hilti`. Its prototypes describe it. */
interface LoadedProgram {
  instance(options?: Options): Instance;
  instantiate(options?: Options): Instance;
  readonly raiseException: typeof raiseException;
  readonly HiltiError: typeof HiltiError;
}

type BindableModule = CompiledModule & { instance(): Instance };

const printing: RunOptions = { onOutput: (text, stream) => void process[stream].write(text) };

/** Each directory has a runtime of its own, and one program. */
let modules: readonly BindableModule[] = [];

export function load(format: number, linked: readonly BindableModule[]): LoadedProgram {
  if (format > FORMAT) throw new Error(`main.js has format ${format}, and the runtime beside it ${FORMAT}; link again`);
  modules = linked;
  let shared: Instance | undefined;
  const instance = (options?: Options): Instance => {
    if (options || !shared) shared = instantiate({ ...printing, ...options });
    return shared;
  };
  for (const module of modules) module.instance = instance;
  return { instance, instantiate, raiseException, HiltiError };
}

function instantiate(options: Options = {}): Instance {
  const loaded = loadProgram(modules, nativesOf(options.functions ?? {}));
  if ("errors" in loaded) throw new Error(loaded.errors.map(linkErrorText).join("\n"));
  return new Instance(loaded.program, options, loaded.engine);
}

/** Runs the program as `hilti run` would, if Node was started on the file at this URL. */
export async function runIfMain(url: string): Promise<void> {
  if (!isMain(url)) return;
  const command = withMachineOptions(newCommand("node main.js")).description("Runs a compiled HILTI program.");
  command.action(async (flags: RunFlags) => {
    if (await restartIfHeapIsSmall(flags.maxMemory)) return;
    const loaded = loadProgram(modules);
    if ("errors" in loaded) for (const error of loaded.errors) writeText("stderr", `${linkErrorText(error)}\n`);
    process.exitCode =
      "errors" in loaded ? EXIT.rejected : await execute(loaded.program, flags, { engine: loaded.engine });
  });
  await runCommand(command);
}

function isMain(url: string): boolean {
  try {
    // As Node does with its argument: the extension may be missing, and links are followed.
    return createRequire(url).resolve(path.resolve(process.argv[1])) === fileURLToPath(url);
  } catch {
    return false;
  }
}
