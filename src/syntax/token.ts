import type { QuickFix } from "./diagnostic.ts";
import type { Span } from "./source.ts";

export type TokenKind =
  | "name"
  /** `A::b` */
  | "qualified"
  /** `int.add` */
  | "dotted"
  | "keyword"
  | "label"
  | "attribute"
  | "integer"
  | "real"
  | "text"
  | "bytes"
  | "port"
  | "address"
  | "pattern"
  | "punctuation"
  | "comment"
  | "newline"
  | "invalid"
  | "end";

export interface Problem {
  readonly message: string;
  readonly span: Span;
  readonly fixes?: readonly QuickFix[];
}

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  /** Set if the token is misspelt. Its kind is then what the writer most likely meant. */
  readonly problem?: Problem;
}

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** The reserved words that start a type. */
export const TYPE_KEYWORDS = words(`addr any bitset bool bytes caddr callable channel classifier context double enum
  exception file function int interval iosrc iterator list map match_token_state net overlay port ref regexp scope set
  string struct time timer timer_mgr tuple type union vector void`);

/** The reserved words that start a module-level declaration. */
export const DECLARATION_KEYWORDS = words("const context declare export global hook import init module type");

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...TYPE_KEYWORDS,
  ...DECLARATION_KEYWORDS,
  ...words("after at catch for in local try with True False Null"),
]);

/** Without their `&`. */
export const ATTRIBUTE_NAMES = words(`default nosub first_match priority group scope libhilti hoist noyield mayyield
  noexception safepoint nosafepoint ref canremove hostapp_type libhilti_dtor`);

export function replacement(title: string, { start, end }: Span, text: string): QuickFix[] {
  return [{ title, edits: [{ span: { start, end }, text }] }];
}

export function insertion(title: string, offset: number, text: string): QuickFix[] {
  return replacement(title, { start: offset, end: offset }, text);
}

const QUOTED_LENGTH = 40;

/** Source text as a message shows it: on one line, and short. */
export function quote(text: string): string {
  const shown = text
    .slice(0, QUOTED_LENGTH)
    .replace(/[\r\n][^]*|\p{Surrogate}$/u, "")
    .replace(/\p{Control}/gu, " ");
  return `\`${shown}${shown.length < text.length ? "..." : ""}\``;
}
