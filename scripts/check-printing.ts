// Usage: tsx scripts/check-printing.ts CASES
// CASES has a folder for each program, with its modules and a case.json whose `sources` give the link order.
// Each program that compiles is printed and formatted: both must be stable, and behave as the original does.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { compile, compileProgram } from "../src/compiler/compile.ts";
import { Machine } from "../src/machine/machine.ts";
import { runToEnd } from "../src/machine/run-to-end.ts";
import { MemoryHost } from "../src/runtime/memory-host.ts";
import { decodeSource } from "../src/syntax/decode.ts";
import { formatSource } from "../src/syntax/formatter.ts";
import { parse } from "../src/syntax/parser.ts";
import { printModule } from "../src/syntax/printer.ts";
import { SourceFile } from "../src/syntax/source.ts";

type Files = ReadonlyMap<string, Uint8Array>;
type Rewrite = (file: SourceFile) => string;

const MAX_STEPS = 50_000_000;

const REWRITES: Record<string, Rewrite> = {
  printed: (file) => printModule(parse(file).module),
  formatted: (file) => {
    const formatted = formatSource(file);
    return "text" in formatted ? formatted.text : assert.fail(formatted.diagnostics[0].message);
  },
};

class StoppedClockHost extends MemoryHost {
  override wallClock(): bigint {
    return 1_700_000_000_000_000_000n;
  }
}

function rewritten(files: Files, rewrite: Rewrite): Files {
  return new Map(
    [...files].map(([name, bytes]) => {
      const decoded = decodeSource(bytes);
      if (!name.endsWith(".hlt") || "error" in decoded) return [name, bytes];
      const text = rewrite(new SourceFile(name, decoded.text));
      assert.equal(rewrite(new SourceFile(name, text)), text, `${name} changes again the second time`);
      return [name, new TextEncoder().encode(text)];
    }),
  );
}

/** All that a user can observe, except for line numbers. */
function behaviour(sources: string[], files: Files): unknown {
  const { program, diagnostics } = compileProgram(sources, { read: (name) => files.get(name) });
  if (!program) return diagnostics.map(({ message }) => message);
  const host = new StoppedClockHost(files);
  const exit = runToEnd(new Machine(program, host), { maxSteps: MAX_STEPS });
  return { exit, output: host.transcript.replace(/\.hlt:\d+/g, ".hlt"), files: host.writtenFiles() };
}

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
    const original = behaviour(sources, files);
    for (const [kind, rewrite] of Object.entries(REWRITES)) {
      assert.deepEqual(
        behaviour(sources, rewritten(files, rewrite)),
        original,
        `the ${kind} program behaves differently`,
      );
    }
  } catch (error) {
    failed++;
    console.log(`FAIL ${name}: ${error instanceof Error ? error.message : error}`);
  }
}
console.log(`printing: ${checked - failed} programs passed, ${failed} failed`);
process.exitCode = failed === 0 && checked > 0 ? 0 : 1;
