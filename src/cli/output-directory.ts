/** Writes compiled modules, and what makes their directory a program that plain Node runs. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { MAIN_FILE, RUNTIME_FILE, SIGNATURE } from "../codegen/modules/linker-unit.ts";
import type { LinkerMetaData } from "../codegen/modules/metadata.ts";
import { Context } from "../compiler/context.ts";
import type { Result } from "../compiler/result.ts";
import { Unit } from "../compiler/unit.ts";
import { EXIT, Refusal } from "./exit.ts";
import { writeText } from "./output.ts";
import { reasonOf } from "./system-error.ts";

export function required<T>(result: Result<T>): T {
  if (!result.ok) throw new Refusal(result.error);
  return result.value;
}

export function writeFile(directory: string, name: string, content: string | Uint8Array): void {
  try {
    mkdirSync(directory, { recursive: true });
    writeFileSync(path.join(directory, name), content);
  } catch (error) {
    throw new Refusal(`cannot write ${path.join(directory, name)}: ${reasonOf(error)}`);
  }
}

/** Its code, its prototypes, and its source map if it has one. */
export function writeUnit(directory: string, unit: Unit): void {
  const { fileName, code, sourceMap } = required(unit.jsCode());
  writeFile(directory, fileName, code);
  writeFile(directory, prototypesName(fileName), required(unit.createPrototypes()));
  if (sourceMap !== undefined) writeFile(directory, `${fileName}.map`, sourceMap);
}

function prototypesName(fileName: string): string {
  return fileName.replace(/\.js$/, ".d.ts");
}

/** Undefined if the modules do not link, which has then been reported. */
export function linkerUnit(metadata: readonly LinkerMetaData[]): Unit | undefined {
  const linked = Unit.link(new Context(), metadata);
  if (linked.ok) return linked.value;
  writeText("stderr", `${linked.error}\n`);
  process.exitCode = EXIT.rejected;
  return undefined;
}

function textIn(directory: string, name: string): string | undefined {
  const file = path.join(directory, name);
  try {
    return existsSync(file) ? readFileSync(file, "utf8") : undefined;
  } catch (error) {
    throw new Refusal(`cannot read ${file}: ${reasonOf(error)}`);
  }
}

/** Refuses a directory in which the program would overwrite a user's file, or would not run. */
export function checkDirectory(directory: string): void {
  for (const name of [MAIN_FILE, prototypesName(MAIN_FILE)]) {
    if (textIn(directory, name)?.includes(SIGNATURE) === false) {
      throw new Refusal(`${path.join(directory, name)} was not written by hilti; move it, or choose another directory`);
    }
  }
  const manifest = textIn(directory, "package.json");
  if (manifest !== undefined && !/"type"\s*:\s*"module"/.test(manifest)) {
    const remedy = 'add "type": "module" to it, or choose another directory';
    throw new Refusal(`${path.join(directory, "package.json")} does not make .js files ES modules; ${remedy}`);
  }
}

export function writeProgram(directory: string, linker: Unit): void {
  writeUnit(directory, linker);
  writeFile(directory, RUNTIME_FILE, readFileSync(builtRuntime()));
  if (!existsSync(path.join(directory, "package.json"))) writeFile(directory, "package.json", '{ "type": "module" }\n');
}

/** It lies beside the command, whose chunks are one folder further down. */
function builtRuntime(): string {
  const places = [".", ".."].map((folder) => fileURLToPath(new URL(`${folder}/${RUNTIME_FILE}`, import.meta.url)));
  const found = places.find((place) => existsSync(place));
  if (!found) throw new Refusal(`this installation lacks ${RUNTIME_FILE}; \`npm run build:cli\` makes it`);
  return found;
}
