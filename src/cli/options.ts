import { InvalidArgumentError, Option } from "commander";

/** Accepts `1000000`, `1_000_000`, `1,000,000` and `1e6`. */
export function parseCount(text: string): number {
  const count = /^(?:\d+(?:e\d+)?|\d{1,3}(?:[_,]\d{3})+)$/.test(text) ? Number(text.replace(/[_,]/g, "")) : NaN;
  if (!Number.isSafeInteger(count)) throw new InvalidArgumentError("It must be a whole number, such as 5000.");
  return count;
}

/** For an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export interface ImportOptions {
  readonly importDir?: string[];
}

export function importOption(): Option {
  return new Option("-I, --import-dir <dir>", "also look for imports here (repeatable)").argParser(collect);
}
