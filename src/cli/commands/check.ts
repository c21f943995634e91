import type { Command } from "commander";
import { compile } from "../../compiler/compile.ts";
import { importOption, type ImportOptions } from "../options.ts";
import { fromDisk, reportDiagnostics } from "../sources.ts";

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("report errors and warnings, without linking or running")
    .argument("<file...>")
    .addOption(importOption())
    .action((paths: string[], options: ImportOptions) => {
      reportDiagnostics(compile(paths, fromDisk(options)).diagnostics);
    });
}
