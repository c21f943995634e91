import type { ReactNode } from "react";

/** A diagnostic's text, with what stands between backticks as code. A backtick without a partner stays. */
export function Message({ text }: { readonly text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
