/** Reading and compiling the files of a command line. */
import type { CompileOptions } from "../compiler/compile.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { MAX_SOURCE_BYTES } from "../syntax/limits.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";
import { EXIT } from "./exit.ts";
import type { ImportOptions } from "./options.ts";
import { writeText } from "./output.ts";
import { readJustPast } from "./read-file.ts";
import { codeOf, reasonOf } from "./system-error.ts";

function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return readJustPast(MAX_SOURCE_BYTES, path);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw new Error(reasonOf(error), { cause: error });
  }
}

export function fromDisk({ importDir }: ImportOptions): CompileOptions {
  return { read: readIfPresent, importPaths: importDir };
}

/** Any error among them makes the command's status 2. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    writeText("stderr", `${renderDiagnostic(diagnostic)}\n`);
    if (diagnostic.severity === "error") process.exitCode = EXIT.rejected;
  }
}

export function reportErrors(diagnostics: readonly Diagnostic[]): void {
  reportDiagnostics(diagnostics.filter(({ severity }) => severity === "error"));
}
