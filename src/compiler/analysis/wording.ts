/** Phrases that many messages share. */
import { quoted } from "../../types/spelling.ts";
import type { Checked } from "./checked.ts";

export { quoted };

/** What an expression is, to follow "but is". */
export function describe(expression: Checked): string {
  const { kind, type } = expression;
  if (kind === "type") return `the type ${quoted(type)}`;
  if (kind === "label") return "a label";
  if (kind === "function")
    return `the ${expression.symbol.declaration.role === "hook" ? "hook" : "function"} \`${expression.symbol.name}\``;
  return quoted(type);
}

export function count(amount: number, noun: string): string {
  return `${amount === 0 ? "no" : amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function oneOf(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join("") : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}
