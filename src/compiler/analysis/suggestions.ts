import { distance } from "fastest-levenshtein";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import { unqualified } from "../../types/names.ts";
import type { Analysis } from "./analysis.ts";

/** A suggestion looks at every name in sight, so a file full of errors gets them only for its first ones. */
const MOST_SUGGESTIONS = 100;

/** Reports a name that is not known, and offers the nearest of the candidates in its place. */
export function reportMisspelt(
  analysis: Analysis,
  { text, span }: { readonly text: string; readonly span: Span },
  message: string,
  candidates: () => Iterable<string>,
  otherwise: Pick<Diagnostic, "message" | "fixes"> = { message },
): void {
  const meant = analysis.errorCount() < MOST_SUGGESTIONS ? nearest(text, candidates()) : undefined;
  if (meant === undefined) analysis.error(span, otherwise.message, otherwise.fixes);
  else suggest(analysis, span, message, meant);
}

export function suggest(analysis: Analysis, span: Span, message: string, meant: string): void {
  const fix = { title: `Change to ${meant}`, edits: [{ span, text: meant }] };
  analysis.error(span, `${message}; did you mean \`${meant}\`?`, [fix]);
}

function nearest(written: string, candidates: Iterable<string>): string | undefined {
  const wanted = written.toLowerCase();
  let best: string | undefined;
  let bestScore = Math.min(3, Math.floor(unqualified(wanted).length / 3)) + 0.5;
  for (const candidate of candidates) {
    const score = candidate === written ? Infinity : difference(wanted, candidate.toLowerCase());
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** The edit distance, with allowance for two common slips: a forgotten qualifier, and letters out of order. */
function difference(written: string, candidate: string): number {
  if (candidate.endsWith(`::${written}`) || unqualified(candidate) === unqualified(written)) {
    return candidate === written ? 0 : 0.25;
  }
  if (Math.abs(written.length - candidate.length) > 3) return Infinity;
  const edits = distance(written, candidate);
  return edits === 2 && sorted(written) === sorted(candidate) ? 1 : edits;
}

function sorted(text: string): string {
  return [...text].sort().join("");
}
