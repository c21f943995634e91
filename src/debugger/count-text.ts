/** Counts in words. The page imports this too. */

const GROUPED = new Intl.NumberFormat("en");

/** `100,000`. */
export function countText(count: number | bigint): string {
  return GROUPED.format(count);
}

/** `1 entry`, `3 entries`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${countText(count)} ${count === 1 ? one : many}`;
}
