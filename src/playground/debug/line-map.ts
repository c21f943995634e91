/** Where a line of one text is in an edited one. Lines count from 1. Undefined for a line that was deleted. */
export type LineMap = (line: number) => number | undefined;

/** An edited line must keep this share of its characters to be recognised among several candidates. */
const LIKENESS = 0.4;

/** Formatting does not make a line another one. */
export function essenceOf(line: string): string {
  return line.replace(/\s+/g, "");
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** It works from the texts alone, so it also follows edits that replace everything, such as formatting or a paste. */
export function lineMap(before: string, after: string): LineMap {
  if (before === after) return (line) => line;
  const [old, now] = [before, after].map((text) => linesOf(text).map(essenceOf));
  const shorter = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === now[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [gone, come] = [old, now].map((lines) => lines.slice(head, lines.length - tail));

  return (line) => {
    if (line <= head) return line;
    if (line > old.length - tail) return line + now.length - old.length;
    const index = counterpart(line - 1 - head, gone, come);
    return index === undefined ? undefined : head + index + 1;
  };
}

function counterpart(index: number, gone: readonly string[], come: readonly string[]): number | undefined {
  const line = gone[index];
  const twins = come.flatMap((other, at) => (other === line ? [at] : []));
  const rank = gone.slice(0, index).filter((other) => other === line).length;
  if (line !== "" && rank < twins.length) return twins[rank];
  if (gone.length === 1 && come.length === 1) return 0;

  const unchanged = new Set(gone);
  let [best, bestLikeness]: [number | undefined, number] = [undefined, LIKENESS];
  for (const [at, other] of come.entries()) {
    const found = unchanged.has(other) ? 0 : likeness(line, other);
    if (found > bestLikeness) [best, bestLikeness] = [at, found];
  }
  return best;
}

/** The share of the shorter line that both begin or end with. A line that is split or joined scores in full. */
function likeness(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  // A common start counts for more, since that is where the instruction's name is.
  return shorter === 0 ? 0 : (head + 0.9 * tail) / shorter;
}
