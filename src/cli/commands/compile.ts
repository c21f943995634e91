import type { Command } from "commander";
import { nativesToCome } from "../../codegen/modules/linker-unit.ts";
import { compile, linkCompilation } from "../../compiler/compile.ts";
import { importOption, type ImportOptions } from "../options.ts";
import { checkDirectory, linkerUnit, required, writeProgram, writeUnit } from "../output-directory.ts";
import { writeText } from "../output.ts";
import { fromDisk, reportErrors } from "../sources.ts";

interface Flags extends ImportOptions {
  readonly output: string;
  readonly link: boolean;
}

export function addCompile(program: Command): void {
  program
    .command("compile")
    .description("compile files to JavaScript modules, and link them into a main.js that plain Node runs")
    .argument("<file...>")
    .requiredOption("-o, --output <dir>", "the directory to write to")
    .option("--no-link", "write only the modules, for `hilti link`")
    .addOption(importOption())
    .action(compileFiles);
}

function compileFiles(paths: string[], flags: Flags): void {
  const compilation = compile(paths, fromDisk(flags));
  const { units, modules } = compilation;
  if (!modules) return reportErrors(compilation.diagnostics);
  if (flags.link) checkDirectory(flags.output);
  for (const unit of units) {
    required(unit.codegen());
    writeUnit(flags.output, unit);
  }
  if (!flags.link) return;

  // With the sources at hand, link errors can show their lines.
  const { program, diagnostics } = linkCompilation(compilation, nativesToCome(modules));
  if (!program) {
    reportErrors(diagnostics);
    return writeText(
      "stderr",
      "hilti: the modules are written, but not linked; --no-link asks for no more than that\n",
    );
  }
  const linker = linkerUnit(units.map((unit) => required(unit.linkerMetaData())));
  if (linker) writeProgram(flags.output, linker);
}
