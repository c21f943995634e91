/** The first index from `low` up to `high` that fails a test, which holds up to some index and for none after it. */
export function partitionPoint(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
