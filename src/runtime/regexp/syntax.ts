/** The tree of a pattern, and the byte sets at its leaves. */

/** 256 flags, one for each byte. */
export type ByteSet = Uint8Array;

export type Assertion = "start" | "end" | "boundary" | "inside";

export type Term =
  | { readonly kind: "bytes"; readonly set: ByteSet }
  | { readonly kind: "assertion"; readonly assertion: Assertion }
  | { readonly kind: "sequence" | "choice"; readonly terms: readonly Term[] }
  | { readonly kind: "group"; readonly number: number; readonly body: Term }
  | { readonly kind: "repeat"; readonly min: number; readonly max: number; readonly body: Term };

export interface Pattern {
  readonly text: string;
  readonly term: Term;
  readonly groups: number;
  /** From a final `{#N}`. */
  readonly id?: number;
  /** The first letter that is escaped as if it named a class, as in `\d`. */
  readonly classEscape?: string;
}

/** Far above real use. They bound the memory of an automaton and the time that one byte can take. */
export const PATTERN_LIMITS = { size: 100_000, nesting: 200, id: 32_767, patterns: 32_767 } as const;

export class BadPattern extends Error {
  constructor(
    readonly pattern: string,
    reason: string,
  ) {
    super(reason);
  }
}

/** The bytes in some ranges, each written as its first and last character. */
export function setOfRanges(...ranges: string[]): ByteSet {
  const set = new Uint8Array(256);
  for (const range of ranges) set.fill(1, range.charCodeAt(0), range.charCodeAt(1) + 1);
  return set;
}

export const WORD_BYTES = setOfRanges("az", "AZ", "09", "__");
