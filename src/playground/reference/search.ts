import type { ReferenceEntry } from "../../language/reference.ts";

/** Lower is better. A hit in the name counts for more than one in the text. */
function distance({ name, keywords, forms }: ReferenceEntry, word: string): number {
  const lower = name.toLowerCase();
  if (lower === word) return 0;
  if (keywords.includes(word)) return 0.5;
  if (lower.split(/\.|::/).includes(word)) return 1;
  if (lower.includes(word)) return lower.startsWith(word) ? 2 : 3;
  const texts = forms.flatMap(({ signature, doc, raises }) => [signature, doc, ...raises]);
  return texts.some((text) => text.toLowerCase().includes(word)) ? 6 : Infinity;
}

/** The entries that hold every word, in their name, keywords, signatures, doc or exceptions. The best come first. */
export function searchReference(entries: readonly ReferenceEntry[], search: string): ReferenceEntry[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return entries
    .map((entry) => ({ entry, score: words.reduce((sum, word) => sum + distance(entry, word), 0) }))
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score)
    .map(({ entry }) => entry);
}
