/** The part of `after` that differs from `before`, widened to whole paragraphs. */
export function changedStretch(before: string, after: string): string {
  const [old, paragraphs] = [before, after].map((text) => text.trimEnd().split("\n\n"));
  const first = paragraphs.findIndex((paragraph, index) => paragraph !== old[index]);
  const last = paragraphs.findLastIndex(
    (paragraph, index) => paragraph !== old[index + old.length - paragraphs.length],
  );
  // If paragraphs were only taken away, there is nothing to single out.
  return (first < 0 || last < first ? paragraphs : paragraphs.slice(first, last + 1)).join("\n\n");
}
