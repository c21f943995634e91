import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compiler/compile.ts";
import { fuzzSettings } from "../testing/fuzz.ts";
import { filesIn } from "../testing/sample-files.ts";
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
    fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constant(""), word, fc.nat())), { minLength: 1, maxLength: 4 }),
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

const halfTyped = fc.tuple(sample, fc.nat()).map(([text, cut]) => text.slice(0, cut % text.length));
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
  fc.assert(fc.property(source, expectLocatedOutcome), fuzzSettings(400));
});

test("any bytes compile, or give located errors", () => {
  fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), expectLocatedOutcome), fuzzSettings(200));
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
  fc.assert(property, fuzzSettings(400));
});
