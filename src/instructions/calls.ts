/** What the instructions that take a function share. */
import type { Value } from "../runtime/value.ts";
import { sameType } from "../types/equality.ts";
import { quoted } from "../types/spelling.ts";
import { expectKind, type FunctionType, type ScopeType } from "../types/type.ts";
import { fitting } from "./record/operand.ts";
import { from } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

/** What the function, hook or callable in the first operand returns. */
export const calleeResult = fitting<Value>(
  "R",
  from(0, (callee) => (callee.kind === "function" || callee.kind === "callable" ? callee.result : undefined)),
);

export function calleeType({ operands }: Site, index = 0): FunctionType {
  return expectKind(operands[index].type, "function");
}

export function sameScope(a: ScopeType, b: ScopeType): boolean {
  return sameType(a, b) || (a.fields.length === 0 && b.fields.length === 0);
}

export function checkCallScope(site: Site): Objection | undefined {
  const [own, { scope }] = [site.within.scope, calleeType(site)];
  if (!scope || (own && sameScope(own, scope))) return undefined;
  const here = own ? `the scope ${quoted(own)}` : "none";
  return {
    message: `the callee has the scope ${quoted(scope)}, and this function has ${here}; use \`thread.schedule\``,
    operand: 0,
  };
}

/** For a call that is made later, when no one is there to take a result. */
export function checkReturnsNothing(site: Site, operand: number, role: string): Objection | undefined {
  const { result } = calleeType(site, operand);
  if (result.kind === "void") return undefined;
  return { message: `${role} must be \`void\`, but this one returns ${quoted(result)}`, operand };
}
