// The first argument of a script that uses this is a folder of cases. Each case is a folder with a program's modules,
// and a case.json whose `sources` give the link order.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { compile } from "../src/compiler/compile.ts";

export type Files = ReadonlyMap<string, Uint8Array>;

/** Runs a check, which throws to fail, on each case that compiles. It reports, and sets the exit status. */
export async function checkCases(
  subject: string,
  check: (given: { sources: string[]; files: Files }) => void | Promise<void>,
): Promise<void> {
  const cases = process.argv[2];
  let [checked, failed] = [0, 0];
  for (const name of readdirSync(cases)) {
    const folder = path.join(cases, name);
    const files = new Map(
      readdirSync(folder).map((file) => [file, new Uint8Array(readFileSync(path.join(folder, file)))]),
    );
    const { sources } = JSON.parse(readFileSync(path.join(folder, "case.json"), "utf8"));
    if (!compile(sources, { read: (file) => files.get(file) }).modules) continue;
    checked++;
    try {
      await check({ sources, files });
    } catch (error) {
      failed++;
      console.log(`FAIL ${name}: ${error instanceof Error ? error.message : error}`);
    }
  }
  console.log(`${subject}: ${checked - failed} programs passed, ${failed} failed`);
  process.exitCode = failed === 0 && checked > 0 ? 0 : 1;
}
