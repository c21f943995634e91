import type { Analysis } from "../analysis/analysis.ts";
import type { InstructionUse } from "../analysis/checked.ts";
import { reportMisspelt } from "../analysis/suggestions.ts";

/** Runs the checks of the instruction's own record. */
export function checkUse(analysis: Analysis, { instruction, site, operands, span }: InstructionUse): void {
  const objection = instruction.check?.(site);
  const said = objection ?? instruction.warn?.(site);
  if (!said) return;
  const operand = said.operand === undefined ? undefined : operands.at(said.operand);
  const where = operand?.span ?? span;
  const { message, candidates } = said;

  if (!objection) {
    analysis.warn(where, message);
  } else if (candidates && operand?.kind === "constant" && analysis.file.text[where.start] === '"') {
    const name = { text: String(operand.value), span: { start: where.start + 1, end: where.end - 1 } };
    reportMisspelt(analysis, name, message, candidates);
  } else {
    analysis.error(where, message);
  }
}
