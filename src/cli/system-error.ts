import { getSystemErrorMap } from "node:util";

export function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

/** The system's own words, such as "no such file or directory", without Node's code and call. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (codeOf(error) === "EISDIR") return "it is a directory";
  const known = "errno" in error && typeof error.errno === "number" && getSystemErrorMap().get(error.errno);
  return known ? known[1] : error.message;
}
