/** A name without its module. */
export function unqualified(name: string): string {
  return name.slice(name.lastIndexOf(":") + 1);
}
