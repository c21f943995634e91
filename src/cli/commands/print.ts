import type { Command } from "commander";
import { compile } from "../../compiler/compile.ts";
import { Refusal } from "../exit.ts";
import { importOption, type ImportOptions } from "../options.ts";
import { writeText } from "../output.ts";
import { fromDisk, reportErrors } from "../sources.ts";

export function addPrint(program: Command): void {
  program
    .command("print")
    .description("check modules, and write them back from their trees")
    .argument("<file...>")
    .addOption(importOption())
    .action((paths: string[], options: ImportOptions) => {
      const { units, modules, diagnostics } = compile(paths, fromDisk(options));
      if (!modules) return reportErrors(diagnostics);
      const texts = units.map((unit) => {
        const printed = unit.print();
        if (!printed.ok) throw new Refusal(printed.error);
        return printed.value;
      });
      writeText("stdout", texts.join("\n"));
    });
}
