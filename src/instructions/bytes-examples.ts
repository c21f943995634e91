/** An example that starts with some bytes in `data`, and with the iterators `first` and `last` at their two ends. */
export function overBytes(content: string, ...lines: string[]): string {
  return [
    `local ref<bytes> data = b"${content}"`,
    "local iterator<bytes> first",
    "local iterator<bytes> last",
    "first = begin data",
    "last = end data",
    ...lines,
  ].join("\n");
}

/** Lines for `overBytes` that print what lies from `first` on. */
export function printRest(printed: string): string {
  return `data = bytes.sub first last\ncall Hilti::print(data)    # expect: ${printed}`;
}
