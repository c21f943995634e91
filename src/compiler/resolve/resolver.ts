import { ASTState, type Unit } from "../unit.ts";
import { resolveDeclarations } from "./declarations.ts";
import { resolveImports } from "./imports.ts";
import { resolveBodies } from "./statements.ts";

/**
 * Takes a unit one stage further: imports, then declarations, then bodies. The first two also cover all that the unit
 * imports, directly or not, which is why import cycles need no special care.
 */
export function resolveStep(unit: Unit): ASTState {
  const analysis = unit.analysis();
  if (!analysis.reached("imports")) resolveImports(unit);
  else if (!analysis.reached("declarations")) resolveDeclarations(analysis);
  else if (!analysis.reached("bodies")) resolveBodies(analysis);
  else return ASTState.NotModified;
  return ASTState.Modified;
}
