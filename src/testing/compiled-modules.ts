import { type CompiledModule, loadProgram } from "../codegen/modules/loader.ts";
import { compile } from "../compiler/compile.ts";
import type { Options } from "../compiler/context.ts";
import type { Result } from "../compiler/result.ts";
import type { Unit } from "../compiler/unit.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";

export function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(result.error);
  return result.value;
}

/** The units of the files, after `codegen`. */
export function generatedUnits(paths: readonly string[], read: Options["read"]): Unit[] {
  const { units, modules, diagnostics } = compile(paths, { read });
  if (!modules) throw new Error(diagnostics.map(renderDiagnostic).join("\n"));
  for (const unit of units) valueOf(unit.codegen());
  return units;
}

export async function importUnit(unit: Unit): Promise<{ $module: CompiledModule }> {
  // A data URL has no place beside it for the source map.
  const code = valueOf(unit.jsCode()).code.replace(/^\/\/# sourceMappingURL=.*$/m, "");
  return import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
}

/** Does what a linked `main.js` does, from nothing but the units' code. */
export async function loadUnits(units: readonly Unit[]): Promise<ReturnType<typeof loadProgram>> {
  return loadProgram((await Promise.all(units.map(importUnit))).map(({ $module }) => $module));
}
