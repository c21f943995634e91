import type { Form } from "../../language/reference.ts";

/** A program's comment is shown as it is written, whatever it holds. */
function escape(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&").replace(/\n/g, " ");
}

export function codeBlock(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}hilti\n${code}\n${fence}`;
}

export function explanation({ doc, raises = [], comment }: Partial<Form> & { readonly comment?: string }): string {
  const exceptions = raises.length > 0 && `Raises ${raises.map((name) => `\`${name}\``).join(", ")}.`;
  return [doc, comment && escape(comment), exceptions].filter(Boolean).join("\n\n");
}
