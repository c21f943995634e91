import type { Int } from "../runtime/value.ts";
import { expectKind, type IntWidth } from "../types/type.ts";
import { fitting } from "./record/operand.ts";
import { targetType } from "./record/signature.ts";
import type { Objection, Site } from "./record/site.ts";

/** An integer of the target's width. */
export const likeTarget = fitting<Int>("int", targetType);

export function targetWidth(site: Site): IntWidth {
  return expectKind(site.target, "int").width;
}

export function operandWidth(site: Site, index = 0): IntWidth {
  return expectKind(site.operands[index].type, "int").width;
}

/** Rejects a divisor that is known to be zero. */
export function checkDivisor(site: Site): Objection | undefined {
  return site.operands[1].constant === 0 ? { message: "division by zero", operand: 1 } : undefined;
}
