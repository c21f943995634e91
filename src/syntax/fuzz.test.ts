import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compiler/compile.ts";
import { fuzzSettings } from "../testing/fuzz.ts";
import { runSource } from "../testing/run-source.ts";
import { filesIn, SAMPLE_CAPTURES } from "../testing/sample-files.ts";
import { GRAMMAR_TOUR, parseText, shapeOf } from "../testing/syntax.ts";
import { formatSource } from "./formatter.ts";
import { tokenize } from "./lexer.ts";
import { printModule } from "./printer.ts";
import { renderDiagnostic } from "./render-diagnostic.ts";
import { SourceFile } from "./source.ts";
import { KEYWORDS } from "./token.ts";

const programs = Object.values(filesIn("tests/programs", ".hlt")).map((bytes) => new TextDecoder().decode(bytes));
const sample = fc.oneof(fc.constant(GRAMMAR_TOUR), {
  arbitrary: fc.constantFrom(GRAMMAR_TOUR, ...programs),
  weight: 3,
});

/** Left to itself, fast-check favours small numbers, and so the first lines of a file. */
const anywhere = fc.noBias(fc.nat());

const word = fc.oneof(
  fc.constantFrom(...KEYWORDS),
  fc.constantFrom(...tokenize(GRAMMAR_TOUR).map(({ text }) => text)),
  fc.constantFrom(...`\n\r"'“\\/#;@&.:-(){}<>,=*|`, "::", "constructor", "__proto__"),
  fc.string({ unit: "binary", maxLength: 3 }),
);

/** A real program with a few tokens dropped, replaced, or swapped for others of the same program. */
const mutant = fc
  .tuple(
    sample,
    fc.array(fc.tuple(anywhere, fc.oneof(fc.constant(""), word, anywhere)), { minLength: 1, maxLength: 4 }),
  )
  .map(([text, changes]) => {
    const tokens = tokenize(text);
    const pieces = tokens.map(({ end }, index) => text.slice(tokens[index - 1]?.end, end));
    for (const [place, change] of changes) {
      const { kind } = tokens[place % tokens.length];
      const peers = tokens.filter((token) => token.kind === kind);
      pieces[place % tokens.length] = ` ${typeof change === "string" ? change : peers[change % peers.length].text}`;
    }
    return pieces.join("");
  });

const EXTREMES = {
  integer: ["0", "-1", "64", "255", "4294967296", "9223372036854775807", "-9223372036854775808"],
  real: ["0.0", "-1.5", "9000000000.5", `1${"0".repeat(400)}.0`],
  text: ['""', '"%"', '"__proto__"', String.raw`"\xff\U0001F600"`],
  bytes: ['b""', String.raw`b"\xff\x00"`],
};

/** A real program with extreme literals, and with lines dropped or repeated elsewhere, which often still compiles. */
const reshuffled = fc
  .tuple(
    fc.constantFrom(...programs),
    fc.array(fc.tuple(fc.nat(2), anywhere, anywhere), { minLength: 1, maxLength: 3 }),
  )
  .map(([program, changes]) =>
    changes.reduce((text, [kind, place, pick]) => {
      const literals = tokenize(text).filter((token) => Object.hasOwn(EXTREMES, token.kind));
      if (kind === 0 && literals.length > 0) {
        const { kind, start, end } = literals[place % literals.length];
        return text.slice(0, start) + EXTREMES[kind][pick % EXTREMES[kind].length] + text.slice(end);
      }
      const lines = text.split("\n");
      const steps = [...lines.keys()].filter((index) => /^ +(?!local )\w[^{]*$/.test(lines[index].split(" # ")[0]));
      const other = kind === 1 ? [] : [lines[steps[pick % steps.length]]];
      return lines.toSpliced(steps[place % steps.length], kind === 1 ? 1 : 0, ...other).join("\n");
    }, program),
  );

const halfTyped = fc.tuple(sample, anywhere).map(([text, cut]) => text.slice(0, cut % text.length));
const soup = fc.array(word, { maxLength: 40 }).map((words) => `module Main\n${words.join(" ")}`);
const source = fc.oneof({ arbitrary: mutant, weight: 4 }, halfTyped, soup);

function expectLocatedOutcome(content) {
  const { diagnostics, modules } = compile(["main.hlt"], {
    read: (path) => (path === "main.hlt" ? content : undefined),
  });
  expect(modules === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
  for (const diagnostic of diagnostics) {
    const { span, file } = diagnostic;
    expect(0 <= span.start && span.start <= span.end && span.end <= file.text.length).toBe(true);
    expect(renderDiagnostic(diagnostic)).toMatch(/^[^\n]+:\d+:\d+: (error|warning): \S/);
  }
}

test("any text compiles, or gives located errors", () => {
  fc.assert(fc.property(source, expectLocatedOutcome), fuzzSettings(250));
});

test("any bytes compile, or give located errors", () => {
  fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), expectLocatedOutcome), fuzzSettings(200));
});

test("whatever compiles also links and runs, alike on both engines and to an end that is explained", () => {
  const limits = { elements: 10_000, length: 100_000 };
  const property = fc.property(fc.oneof(mutant, { arbitrary: reshuffled, weight: 3 }), (text) => {
    const runOn = (engine) => runSource(text, { engine, files: SAMPLE_CAPTURES, limits, maxSteps: 5000 });
    const { exit, stdout, stderr } = runOn("interpret");
    if (exit !== 2 && !text.includes("time.wall")) expect(runOn("compile")).toMatchObject({ exit, stdout, stderr });
    if (exit !== 0) expect(stderr).toMatch(exit === 2 ? /^[^\n]+:\d+:\d+: error: / : /hilti: |Hilti::abort/);
  });
  fc.assert(property, fuzzSettings(250));
});

test("whatever parses keeps its tree through printing and formatting", () => {
  const property = fc.property(source, (text) => {
    const { module, diagnostics } = parseText(text);
    if (diagnostics.length > 0) return;
    const formatted = formatSource(new SourceFile("main.hlt", text)).text;
    const shape = (tree) => shapeOf(tree).replace(/\\r(\\n)?/g, "\\n");
    expect(shape(parseText(printModule(module)).module)).toBe(shape(module));
    expect(shape(parseText(formatted).module)).toBe(shape(module));
    expect(formatSource(new SourceFile("main.hlt", formatted))).toEqual({ text: formatted });
  });
  fc.assert(property, fuzzSettings(250));
});
