/** The commonest shape of a record's example: one instruction, whose result is printed. */
export function resultExample(type: string, operation: string, printed: string, declarations?: string): string {
  const body = `local ${type} result\nresult = ${operation}\ncall Hilti::print(result)    # expect: ${printed}`;
  return declarations ? `${declarations}\n---\n${body}` : body;
}
