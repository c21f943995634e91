/** Reading and compiling the files of a command line. */
import { closeSync, openSync, readSync } from "node:fs";
import type { CompileOptions } from "../compiler/compile.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { MAX_SOURCE_BYTES } from "../syntax/limits.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";
import { EXIT } from "./exit.ts";
import type { ImportOptions } from "./options.ts";
import { writeText } from "./output.ts";
import { codeOf, reasonOf } from "./system-error.ts";

const CHUNK_LENGTH = 64 * 1024;

/** Stops just past the size limit, which is enough for the decoder to refuse a huge or endless file. */
export function readSourceBytes(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= MAX_SOURCE_BYTES;) {
      const chunk = Buffer.allocUnsafe(CHUNK_LENGTH);
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return readSourceBytes(path);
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
