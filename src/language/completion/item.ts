import type { AnySymbol } from "../../compiler/analysis/symbols.ts";
import type { TextEdit } from "../../syntax/diagnostic.ts";

/** Of the items that match what is typed equally well, lower ranks come first. */
export const Rank = { Best: 0, Near: 1, Own: 2, Likely: 3, Imported: 4, Other: 5, Unimported: 6 } as const;

export interface CompletionItem {
  readonly label: string;
  readonly kind: AnySymbol["kind"] | "instruction" | "keyword";
  readonly rank: number;
  /** A type or a signature. */
  readonly detail?: string;
  /** Markdown. */
  readonly doc?: string;
  /** The program's own comment: plain text. */
  readonly comment?: string;
  /** What to insert, if it is not the label. It has the usual `${1:placeholder}` syntax. */
  readonly snippet?: string;
  /** Set if an operand or a type has to follow at once. */
  readonly continues?: boolean;
  /** Adds the import that the name needs. */
  readonly importEdit?: TextEdit;
}
