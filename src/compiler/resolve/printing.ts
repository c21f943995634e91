import { replacement } from "../../syntax/token.ts";
import { boolType } from "../../types/constructors.ts";
import { type Checked, isInvalid } from "../analysis/checked.ts";
import type { Scope } from "../analysis/symbols.ts";
import { libraryRecord } from "../scopes/built-in-modules.ts";
import { coerce } from "./coercion.ts";

/**
 * Looks at the operands of a `call` for several values handed to `Hilti::print`, and gives false after an error.
 * A number as the second one is legal, as it coerces to the flag for the line break, so that only gets a warning.
 */
export function checkPrinting({ analysis }: Scope, [callee, args]: readonly (Checked | undefined)[]): boolean {
  if (callee?.kind !== "function" || libraryRecord(callee.symbol)?.name !== "Hilti::print") return true;
  if (args?.kind !== "tuple" || args.elements.length < 2 || isInvalid(args)) return true;
  const [, flag, third] = args.elements;
  if (!third && flag.type.kind === "bool") return true;
  const { file } = analysis;
  const { span } = args;
  const isLegal = !third && coerce(flag, boolType) !== undefined;
  const wrapped = `(${file.text.slice(span.start, span.end)})`;
  analysis.report({
    severity: isLegal ? "warning" : "error",
    message: `\`print\` shows one value, and a second only says whether the line ends; print a tuple, \`print${wrapped}\`, or make a string with \`Hilti::fmt\``,
    file,
    span,
    fixes: replacement("Print a tuple", span, wrapped),
  });
  return isLegal;
}
