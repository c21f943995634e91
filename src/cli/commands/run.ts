import type { Command } from "commander";
import { compiledEngineFor } from "../../codegen/engine.ts";
import { compileProgram } from "../../compiler/compile.ts";
import { execute } from "../execute.ts";
import { restartIfHeapIsSmall } from "../larger-heap.ts";
import { withRunOptions, type RunFlags } from "../run-options.ts";
import { fromDisk, reportErrors } from "../sources.ts";

export function addRun(program: Command): void {
  withRunOptions(program.command("run"))
    .description("compile files, link them in the order given, and run Main::run; this writes real files")
    .argument("<file...>")
    .action(async (paths: string[], flags: RunFlags) => {
      if (await restartIfHeapIsSmall(flags.maxMemory)) return;
      const { program: linked, diagnostics } = compileProgram(paths, fromDisk(flags));
      if (!linked) return reportErrors(diagnostics);
      const engine = flags.engine === "compile" ? compiledEngineFor(linked) : undefined;
      process.exitCode = await execute(linked, flags, { engine });
    });
}
