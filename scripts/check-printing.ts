// Usage: tsx scripts/check-printing.ts CASES
// Each program that compiles is printed and formatted: both must be stable, and behave as the original does.
import assert from "node:assert/strict";
import { compileProgram } from "../src/compiler/compile.ts";
import { Machine } from "../src/machine/machine.ts";
import { runToEnd } from "../src/machine/run-to-end.ts";
import { decodeSource } from "../src/syntax/decode.ts";
import { formatSource } from "../src/syntax/formatter.ts";
import { parse } from "../src/syntax/parser.ts";
import { printModule } from "../src/syntax/printer.ts";
import { SourceFile } from "../src/syntax/source.ts";
import { StoppedClockHost } from "../src/testing/stopped-clock-host.ts";
import { checkCases, type Files } from "./cases.ts";

type Rewrite = (file: SourceFile) => string;

const MAX_STEPS = 50_000_000;

const REWRITES: Record<string, Rewrite> = {
  printed: (file) => printModule(parse(file).module),
  formatted: (file) => {
    const formatted = formatSource(file);
    return "text" in formatted ? formatted.text : assert.fail(formatted.diagnostics[0].message);
  },
};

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

await checkCases("printing", ({ sources, files }) => {
  const original = behaviour(sources, files);
  for (const [kind, rewrite] of Object.entries(REWRITES)) {
    assert.deepEqual(
      behaviour(sources, rewritten(files, rewrite)),
      original,
      `the ${kind} program behaves differently`,
    );
  }
});
