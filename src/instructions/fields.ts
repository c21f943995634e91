/** For instructions whose first operand is a struct, union or overlay, and whose second names one of its fields. */
import type { Value } from "../runtime/value.ts";
import { anyType } from "../types/constructors.ts";
import { memberIndex } from "../types/members.ts";
import { quoted } from "../types/spelling.ts";
import { type Field, referent } from "../types/type.ts";
import { fitting } from "./record/operand.ts";
import type { Objection, Site } from "./record/site.ts";

export function fieldsAt({ operands }: Site): readonly Field[] {
  const subject = operands.length > 0 ? referent(operands[0].type) : undefined;
  return subject?.kind === "struct" || subject?.kind === "union" || subject?.kind === "overlay" ? subject.fields : [];
}

/** -1 if there is no such field. */
export function namedFieldIndex(site: Site): number {
  const name = site.operands.at(1)?.constant;
  return typeof name === "string" && name !== "" ? memberIndex(fieldsAt(site), name) : -1;
}

/** A value of the named field's type. An unknown name still matches, so that `checkFieldName` can report it. */
export const fieldValue = fitting<Value>("T", (site) => fieldsAt(site)[namedFieldIndex(site)]?.type ?? anyType);

export function checkFieldName(site: Site): Objection | undefined {
  if (namedFieldIndex(site) >= 0) return undefined;
  return {
    message: `${quoted(referent(site.operands[0].type))} has no field \`${site.operands[1].constant}\``,
    operand: 1,
    candidates: () => fieldsAt(site).flatMap((field) => field.name || []),
  };
}
