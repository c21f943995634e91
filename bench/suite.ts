/** What the suites share: their shape, fresh processes to measure in, and Markdown tables. */
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export interface Suite {
  readonly description: string;
  /** Prints Markdown on standard output, and its progress on standard error. It throws if an output is wrong. */
  run(args: readonly string[]): void | Promise<void>;
}

export const BENCH = fileURLToPath(new URL(".", import.meta.url));

export function scratchFile(name: string): string {
  const folder = path.join(BENCH, "../dist/bench");
  mkdirSync(folder, { recursive: true });
  return path.join(folder, name);
}

const bundles = new Map<string, string>();

/** Bundles a file of bench/ as the command is bundled, so that what is measured is what ships. */
export function bundled(source: string): string {
  const outfile = bundles.get(source) ?? scratchFile(`${path.basename(source, ".ts")}.js`);
  if (!bundles.has(source)) {
    const entryPoints = [path.join(BENCH, source)];
    buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", packages: "external" });
    bundles.set(source, outfile);
  }
  return outfile;
}

export function outputOf(command: string, args: readonly string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return stdout;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The first column, and any others named in `leftAligned`, hold text. */
export function printTable(rows: readonly (readonly string[])[], leftAligned: readonly number[] = []): void {
  const widths = rows[0].map((_title, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const isText = (column: number): boolean => column === 0 || leftAligned.includes(column);
  const rule = widths.map((width, column) => (isText(column) ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  for (const row of [rows[0], rule, ...rows.slice(1)]) {
    const cells = row.map((cell, column) =>
      isText(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
    );
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}
