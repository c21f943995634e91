import { writeFileSync } from "node:fs";
import type { Command } from "commander";
import { decodeSource } from "../../syntax/decode.ts";
import { formatSource } from "../../syntax/formatter.ts";
import { MAX_SOURCE_BYTES } from "../../syntax/limits.ts";
import { SourceFile } from "../../syntax/source.ts";
import { EXIT } from "../exit.ts";
import { writeText } from "../output.ts";
import { readJustPast } from "../read-file.ts";
import { reportDiagnostics } from "../sources.ts";
import { reasonOf } from "../system-error.ts";

export function addFmt(program: Command): void {
  program
    .command("fmt")
    .description("tidy the layout of files in place, keeping comments")
    .argument("<file...>")
    .option("--check", "change nothing; list the untidy files, and exit with 1 if there are any")
    .action((paths: string[], { check = false }: { check?: boolean }) => {
      process.exitCode = Math.max(...paths.map((path) => formatFile(path, check)));
    });
}

function formatFile(path: string, checkOnly: boolean): number {
  try {
    const decoded = decodeSource(readJustPast(MAX_SOURCE_BYTES, path));
    if ("error" in decoded) return refuse(path, decoded.error);
    const formatted = formatSource(new SourceFile(path, decoded.text));
    if ("diagnostics" in formatted) {
      reportDiagnostics(formatted.diagnostics);
      return EXIT.rejected;
    }
    if (formatted.text === decoded.text) return EXIT.ok;
    if (!checkOnly) writeFileSync(path, formatted.text);
    writeText("stdout", `${path}\n`);
    return checkOnly ? EXIT.unformatted : EXIT.ok;
  } catch (error) {
    return refuse(path, `cannot format this file: ${reasonOf(error)}`);
  }
}

function refuse(path: string, message: string): number {
  reportDiagnostics([{ severity: "error", message, file: new SourceFile(path, ""), span: { start: 0, end: 0 } }]);
  return EXIT.rejected;
}
