import type { Diagnostic } from "../syntax/diagnostic.ts";
import { parse } from "../syntax/parser.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { Module } from "../syntax/tree.ts";
import { lowerModule } from "./lower/module.ts";
import { resolveStep } from "./resolve/resolver.ts";
import { buildScopes } from "./scopes/build-scopes.ts";
import type { ASTState, Unit } from "./unit.ts";
import { validateAfterResolving } from "./validate/after-resolving.ts";
import { validateBeforeResolving } from "./validate/before-resolving.ts";

/** A language: its parser and its phases. A phase records what it learns, errors included, in `unit.analysis()`. */
export interface Plugin {
  readonly component: string;
  /** With its dot. Units with this extension are the plugin's. */
  readonly extension: string;
  parse(file: SourceFile): { module: Module; diagnostics: readonly Diagnostic[] };
  buildScopes(unit: Unit): void;
  validatePre(unit: Unit): void;
  /** Called until it has nothing more to add. */
  resolve(unit: Unit): ASTState;
  validatePost(unit: Unit): void;
  /** Only called for a unit without errors. */
  transform(unit: Unit): void;
}

/** Classic HILTI. */
export const hiltiPlugin: Plugin = {
  component: "HILTI",
  extension: ".hlt",
  parse,
  buildScopes: (unit) => buildScopes(unit.analysis()),
  validatePre: (unit) => validateBeforeResolving(unit.analysis()),
  resolve: (unit) => resolveStep(unit),
  validatePost: (unit) => validateAfterResolving(unit.analysis()),
  transform: (unit) => {
    const analysis = unit.analysis();
    analysis.lowered ??= lowerModule(analysis);
  },
};
