/** The little that the compiler needs to know of paths. It also runs in a browser, which has no `node:path`. */

function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));
}

/** Empty for a file in the current directory. */
export function directoryOf(path: string): string {
  return path.slice(0, lastSeparator(path) + 1);
}

/** With its dot; empty if there is none. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > lastSeparator(path) + 1 ? path.slice(dot) : "";
}

export function joinPath(...parts: readonly string[]): string {
  return normalisePath(parts.filter((part) => part !== "").join("/"));
}

/** Drops `.`, empty segments and `dir/..`, so that two spellings of one file compare equal. */
export function normalisePath(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "." && segment !== "") segments.push(segment);
  }
  return (path.startsWith("/") ? "/" : "") + segments.join("/");
}
