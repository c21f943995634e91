const FORMAT = new Intl.NumberFormat("en");

export function countText(count: number): string {
  return FORMAT.format(count);
}
