import fc from "fast-check";
import { expect, test } from "vitest";
import { GRAMMAR_TOUR, parseText, shapeOf } from "../testing/syntax.ts";
import { formatSource } from "./formatter.ts";
import { tokenize } from "./lexer.ts";
import { printModule } from "./printer.ts";
import { SourceFile } from "./source.ts";

const format = (text) => formatSource(new SourceFile("main.hlt", text));

test("a printed module parses to the same tree", () => {
  const { module } = parseText(GRAMMAR_TOUR);
  const again = parseText(printModule(module));
  expect(again.diagnostics).toEqual([]);
  expect(shapeOf(again.module)).toBe(shapeOf(module));
});

test("the formatter tidies layout and keeps comments", () => {
  const untidy =
    "\n\nmodule   Main  \r\n\n\n\n#why\nvoid run( )\n{\n\n\tlocal tuple< bool,int<8> >t=( True,1 ) #one\n  @end :\ncall f ( t ) #two\n\n}";
  expect(format(untidy).text).toBe(
    "module Main\n\n#why\nvoid run() {\n    local tuple<bool, int<8>> t = (True, 1)    #one\n@end:\n    call f (t)    #two\n}\n",
  );
});

test("formatting gives one text, whatever the blanks were", () => {
  const tokens = tokenize(GRAMMAR_TOUR);
  const blanks = fc.array(fc.constantFrom("", " ", "\t", "   "), {
    minLength: tokens.length,
    maxLength: tokens.length,
  });
  fc.assert(
    fc.property(blanks, (extra) => {
      // The formatter keeps the gap before a `(`, and a blank inside `10.1.0.0/16` could start a pattern.
      const gap = ({ text }, index) =>
        text === "(" || text === "/" || tokens[index - 1]?.text === "/" ? "" : extra[index];
      const spaced = tokens.map(
        (token, index) => gap(token, index) + GRAMMAR_TOUR.slice(tokens[index - 1]?.end, token.end),
      );
      expect(format(spaced.join("")).text).toBe(GRAMMAR_TOUR);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("a file with syntax errors is not formatted", () => {
  expect(format("module Main\nx = (")).toEqual({ diagnostics: [expect.objectContaining({ severity: "error" })] });
});
