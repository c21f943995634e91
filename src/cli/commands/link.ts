import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { MAIN_FILE, RUNTIME_FILE } from "../../codegen/modules/linker-unit.ts";
import { Context } from "../../compiler/context.ts";
import { Unit } from "../../compiler/unit.ts";
import { Refusal } from "../exit.ts";
import { checkDirectory, linkerUnit, required, writeFile, writeProgram, writeUnit } from "../output-directory.ts";
import { reasonOf } from "../system-error.ts";

/** What a pattern such as `out/*` matches besides the modules. */
const BESIDE_MODULES = new Set([MAIN_FILE, RUNTIME_FILE, "package.json"]);
const COMPANION = /\.(?:d\.ts|js\.map)$/;

export function addLink(program: Command): void {
  program
    .command("link")
    .description("link compiled modules, in the order given, into a main.js; their sources are not needed")
    .argument("<module...>", "the .hlt.js files that `hilti compile` wrote")
    .option("-o, --output <dir>", "the directory to write to (default: that of the first module)")
    .action(linkFiles);
}

function linkFiles(given: string[], { output }: { output?: string }): void {
  const paths = given.filter((file) => !BESIDE_MODULES.has(path.basename(file)) && !COMPANION.test(file));
  if (paths.length === 0) throw new Refusal("none of these files is a compiled module; their names end in .hlt.js");
  const directory = output ?? path.dirname(paths[0]);
  const units = paths.map(readModule);
  const linker = linkerUnit(units.map((unit) => required(unit.linkerMetaData())));
  if (!linker) return;

  checkDirectory(directory);
  for (const unit of units) {
    const { fileName } = required(unit.jsCode());
    if (path.resolve(unit.path()) === path.resolve(directory, fileName)) continue;
    writeUnit(directory, unit);
    if (existsSync(`${unit.path()}.map`)) writeFile(directory, `${fileName}.map`, read(`${unit.path()}.map`));
  }
  writeProgram(directory, linker);
}

function read(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    throw new Refusal(`cannot read ${file}: ${reasonOf(error)}`);
  }
}

function readModule(file: string): Unit {
  const unit = required(Unit.fromJS(new Context(), read(file), file));
  if (unit.linkerMetaData().ok) return unit;
  const hint = file.endsWith(".hlt") ? "; `hilti compile` takes sources" : "";
  throw new Refusal(`${file} is no compiled HILTI module: it has no linker metadata${hint}`);
}
