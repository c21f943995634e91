import { Cursor } from "./cursor.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { foreignDialect } from "./dialect.ts";
import { tokenize } from "./lexer.ts";
import { MAX_SOURCE_LENGTH, MAX_SYNTAX_ERRORS, SOURCE_TOO_LARGE } from "./limits.ts";
import { parseModule } from "./parse-items.ts";
import type { SourceFile } from "./source.ts";
import type { Problem, Token } from "./token.ts";
import type { Module } from "./tree.ts";

interface Reading {
  readonly module: Module;
  readonly problems: readonly Problem[];
}

/** Always gives a tree, with as much in it as could be read. A missing module or loop variable name is empty. */
export function parse(file: SourceFile): { module: Module; diagnostics: Diagnostic[] } {
  const { module, problems } = bestReading(file.text);
  return { module, diagnostics: problems.map((problem) => ({ severity: "error", file, ...problem })) };
}

function bestReading(text: string): Reading {
  if (text.length > MAX_SOURCE_LENGTH) return refusal({ message: SOURCE_TOO_LARGE, span: { start: 0, end: 0 } });
  const tokens = tokenize(text);
  const reading = read(text, tokens);
  if (reading.problems.length === 0) return reading;
  const foreign = foreignDialect(tokens);
  if (foreign) return refusal(foreign);
  // Strings may span lines, so one missing quote turns the rest of the file inside out.
  if (!tokens.some((token) => token.kind !== "newline" && /[\r\n]/.test(token.text))) return reading;
  const byLine = read(text, tokenize(text, { multilineStrings: false }));
  return byLine.problems.length > 0 && byLine.problems.length <= reading.problems.length ? byLine : reading;
}

function read(text: string, tokens: readonly Token[]): Reading {
  const cursor = new Cursor(text, tokens);
  const module = parseModule(cursor, text.length);
  const problems = cursor.problems.toSorted((a, b) => a.span.start - b.span.start);
  if (problems.length <= MAX_SYNTAX_ERRORS) return { module, problems };
  const message = `more than ${MAX_SYNTAX_ERRORS} syntax errors; the rest are not listed`;
  return {
    module,
    problems: [...problems.slice(0, MAX_SYNTAX_ERRORS), { message, span: problems[MAX_SYNTAX_ERRORS].span }],
  };
}

function refusal(problem: Problem): Reading {
  return { module: read("", tokenize("")).module, problems: [problem] };
}
