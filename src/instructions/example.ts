/** The commonest shape of a record's example: one instruction, whose result is printed. */
export function resultExample(type: string, operation: string, printed: string, declarations?: string): string {
  const body = `local ${type} result\nresult = ${operation}\ncall Hilti::print(result)    # expect: ${printed}`;
  return declarations ? `${declarations}\n---\n${body}` : body;
}

export function lines(...parts: string[]): string {
  return parts.join("\n");
}

export function printExample(operand: string, printed: string): string {
  return `call Hilti::print(${operand})    # expect: ${printed}`;
}

/** Declares `say`, for examples that need a function to call. */
export const SAY = lines("void say(string text) {", "    call Hilti::print(text)", "}", "---");
