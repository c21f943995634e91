import { expect } from "vitest";
import { tokenize } from "../syntax/lexer.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";
import { SourceFile } from "../syntax/source.ts";
import type { SourceRun } from "./run-source.ts";

const DIRECTIVE = /^#\s*(expect|error|warning|stderr|exit):(?: (.*))?$/;

function directivesOf(source: string) {
  const file = new SourceFile("", source);
  return tokenize(source, { multilineStrings: !source.includes("# error:") }).flatMap(
    ({ kind, text, start, problem }) => {
      // A string or pattern that is left open takes in the comment that says so.
      const comments = kind === "comment" && !problem ? text : problem ? text.slice(text.indexOf("#")) : "";
      return comments.split(/\s+(?=# (?:error|warning): )/).flatMap((comment) => {
        const [, name, value = ""] = DIRECTIVE.exec(comment) ?? [];
        return name ? [{ name, value, line: file.positionAt(start).line }] : [];
      });
    },
  );
}

/**
 * Holds a run against the comments of its source:
 * - `# expect: LINE`: standard output is exactly these lines. Blanks at the end of a line are not compared.
 * - `# error: TEXT`, `# warning: TEXT`: this line has one whose message contains TEXT. No other line has an error.
 * - `# stderr: TEXT`: standard error contains TEXT. Without any, it is empty.
 * - `# exit: N`: the status. It defaults to 2 with errors, and otherwise to 0.
 */
export function expectAsCommented(source: string, run: SourceRun, path = "main.hlt"): void {
  const directives = directivesOf(source);
  const named = (wanted: string) => directives.filter(({ name }) => name === wanted);
  expect(directives, "the program says what it expects").not.toEqual([]);

  const errorLines = named("error").map(({ line }) => line);
  const lineOf = ({ file, span }) => (file.path === path ? file.positionAt(span.start).line : undefined);
  const unexpected = run.diagnostics.filter(
    (found) => found.severity === "error" && !errorLines.includes(lineOf(found)),
  );
  expect(unexpected.map(renderDiagnostic).join("\n"), "unexpected errors").toBe("");
  for (const { name, value, line } of [...named("error"), ...named("warning")]) {
    const found = run.diagnostics.filter((diagnostic) => diagnostic.severity === name && lineOf(diagnostic) === line);
    const messages = found.map(({ message }) => message);
    expect(messages, `${name} on line ${line}`).toContainEqual(expect.stringContaining(value));
  }

  if (errorLines.length === 0 && named("stderr").length === 0) expect(run.stderr, "standard error").toBe("");
  for (const { value } of named("stderr")) expect(run.stderr, "standard error").toContain(value);
  const printed = run.stdout === "" ? [] : run.stdout.replace(/\n$/, "").split("\n");
  expect(printed.map((line) => line.trimEnd())).toEqual(named("expect").map(({ value }) => value.trimEnd()));
  expect(run.exit, "exit status").toBe(Number(named("exit")[0]?.value ?? (errorLines.length > 0 ? 2 : 0)));
}
