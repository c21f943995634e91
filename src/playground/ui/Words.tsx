import type { ReactNode } from "react";
import type { Sentence } from "../../debugger/sentence.ts";

/** A sentence of the debugger's, with its values as code and its names and times in bold. */
export function Words({ sentence }: { readonly sentence: Sentence }): ReactNode {
  return sentence.map((part, index) => {
    if (typeof part === "string") return part;
    return "code" in part ? <code key={index}>{part.code}</code> : <strong key={index}>{part.strong}</strong>;
  });
}
