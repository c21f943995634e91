import type { Command } from "commander";
import { compile } from "../../compiler/compile.ts";
import { importOption, type ImportOptions } from "../options.ts";
import { writeText } from "../output.ts";
import { fromDisk, reportErrors } from "../sources.ts";

export function addDeps(program: Command): void {
  program
    .command("deps")
    .description("list the modules that files import, directly or through others")
    .argument("<file...>")
    .addOption(importOption())
    .option("--direct", "list only what the files import themselves")
    .action((paths: string[], options: ImportOptions & { direct?: boolean }) => {
      const { units, diagnostics } = compile(paths, fromDisk(options));
      const imported = new Set(units.flatMap((unit) => unit.dependencies(!options.direct)));
      for (const unit of imported) writeText("stdout", `${unit.id()}\t${unit.path()}\n`);
      reportErrors(diagnostics);
    });
}
