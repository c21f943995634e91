import type { ReactNode } from "react";
import type { Token } from "./highlight.ts";

/** A line of code in the colours of the theme. */
export function Tokens({ tokens }: { readonly tokens: readonly Token[] }): ReactNode {
  return tokens.map(({ kind, start, text }) => (
    <span key={start} style={kind === "plain" ? undefined : { color: `var(--code-${kind})` }}>
      {text}
    </span>
  ));
}
