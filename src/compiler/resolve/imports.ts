import type * as tree from "../../syntax/tree.ts";
import { directoryOf } from "../paths.ts";
import { buildScopes } from "../scopes/build-scopes.ts";
import { Unit } from "../unit.ts";

/** Loads all that a unit imports, directly or not, and makes the imported names known. */
export function resolveImports(root: Unit): void {
  const pending = new Set([root]);
  for (const unit of pending) {
    const analysis = unit.analysis();
    if (analysis.reached("imports")) continue;
    buildScopes(analysis);
    for (const item of analysis.module.items) {
      const imported = item.kind === "import" ? bindImport(unit, item.name) : undefined;
      if (imported) pending.add(imported);
    }
    analysis.advanceTo("imports");
  }
}

function bindImport(unit: Unit, name: tree.Name): Unit | undefined {
  const analysis = unit.analysis();
  const beside = [directoryOf(unit.path())];
  const found = Unit.fromImport(unit.context(), name.text, ".hlt", ".hlt", undefined, beside);
  if (!found.ok) {
    analysis.failedImports.add(name.text);
    analysis.error(name.span, found.error);
    return undefined;
  }

  const imported = found.value;
  const home = imported.analysis();
  unit.addDependency(imported);
  analysis.refer(name, { kind: "module", name: home.name, home, definition: home.definitionOf(home.module.name) });
  const namesakes = analysis.imports.get(home.name) ?? [];
  if (!namesakes.includes(home)) analysis.imports.set(home.name, [...namesakes, home]);
  return imported;
}
