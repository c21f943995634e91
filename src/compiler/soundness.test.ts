// The engines trust the checker and test no types, so whatever it lets through must run without a JavaScript error.
import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../syntax/lexer.ts";
import { fuzzSettings } from "../testing/fuzz.ts";
import { runSource } from "../testing/run-source.ts";
import { filesIn } from "../testing/sample-files.ts";

const ODD_VALUES =
  "Null () (*) (Null) (*,*) union() run Hilti::print any tuple<*> ref<channel<*>> ref<callable<*>> ref<bytes>() 0 -1".split(
    " ",
  );
const REPLACEABLE = ["name", "qualified", "dotted", "integer", "real", "text", "bytes", "label", "keyword"];
const LIMITS = { callDepth: 200, threads: 20, queuedJobs: 200, elements: 2000, length: 20_000 };

const SAMPLES = Object.values(filesIn("tests/programs", ".hlt"))
  .map((bytes) => new TextDecoder().decode(bytes))
  .filter((source) => !source.includes("# error:"))
  .map((source) => ({
    source,
    tokens: tokenize(source)
      .filter(({ kind }) => REPLACEABLE.includes(kind))
      .slice(3),
  }));

const mutants = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.noBias(fc.nat()), fc.noBias(fc.nat()))
  .map(([{ source, tokens }, place, choice]) => {
    const { start, end } = tokens[place % tokens.length];
    const substitutes = [...new Set(tokens.map(({ text }) => text)), ...ODD_VALUES];
    return source.slice(0, start) + substitutes[choice % substitutes.length] + source.slice(end);
  });

test("a program with one token changed is rejected, or runs", () => {
  let accepted = 0;
  const property = fc.property(mutants, (source) => {
    if (runSource(source, { limits: LIMITS, maxSteps: 5000 }).exit !== 2) accepted++;
  });
  fc.assert(property, { ...fuzzSettings(500), endOnFailure: true });
  expect(accepted).toBeGreaterThan(0);
});
