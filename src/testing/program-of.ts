import { compileProgram } from "../compiler/compile.ts";
import type { Program } from "../program/program.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";

/** Compiles and links one source as `main.hlt`, and throws if it is rejected. */
export function programOf(source: string): Program {
  const { program, diagnostics } = compileProgram(["main.hlt"], {
    read: (path) => (path === "main.hlt" ? source : undefined),
  });
  if (!program) throw new Error(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n"));
  return program;
}
