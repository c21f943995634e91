import { tokenize } from "../../syntax/lexer.ts";
import type { Span } from "../../syntax/source.ts";
import { referent } from "../../types/type.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { Scope } from "../analysis/symbols.ts";
import { lookUp } from "../scopes/lookup.ts";

/** What to say of a line, and the code that should stand in its place if that is certain. */
export type Advice = readonly [message: string, rewritten?: string];

/** The code of a faulty line, without its comment and final semicolon. It did not parse, so it is read as text. */
export class FaultyLine {
  readonly span: Span;
  readonly scope: Scope;
  private readonly code: string;
  /** The code with strings, patterns and the like turned into quotes, so that nothing inside them is taken for syntax. */
  private masked = "";

  constructor(analysis: Analysis, line: number) {
    const text = analysis.file.lineText(line);
    const tokens = tokenize(text).filter(({ kind }) => kind !== "comment" && kind !== "end");
    if (tokens.at(-1)?.text === ";") tokens.pop();
    const first = tokens.at(0)?.start ?? 0;
    for (const { kind, text, start } of tokens) {
      const isLiteral = ["text", "bytes", "pattern", "address", "port"].includes(kind);
      this.masked = this.masked.padEnd(start - first) + (isLiteral ? '"'.repeat(text.length) : text);
    }
    this.code = text.slice(first, first + this.masked.length);
    const start = analysis.file.offsetAt({ line, column: first + 1 });
    this.span = { start, end: start + this.code.length };
    this.scope = analysis.scopeAt(start);
  }

  /** The match and its groups, as they are written. A group that took no part is empty. */
  match(pattern: RegExp): string[] | undefined {
    const indices = new RegExp(pattern, "d").exec(this.masked)?.indices;
    return indices?.map((range) => (range ? this.code.slice(...range) : ""));
  }
}

/** What the instructions for a variable start with, such as `map`. Undefined if the name is no variable's. */
export function familyOf(scope: Scope, name: string): string | undefined {
  const symbol = lookUp(scope, name);
  return symbol?.kind === "local" || symbol?.kind === "global" ? referent(symbol.type).kind : undefined;
}
