/**
 * Finds out what is being written at a cursor. Half-typed code does not parse, so the word there gives way to a
 * placeholder, open parentheses are closed, and the real parser and checker read that draft.
 */
import type { Scope } from "../compiler/analysis/symbols.ts";
import { tokenize } from "../syntax/lexer.ts";
import type { Span } from "../syntax/source.ts";
import type { Token } from "../syntax/token.ts";
import { analyseDraft, type Importable } from "./imports.ts";
import type { Query } from "./project.ts";
import { type Line, linesOf, pathTo } from "./walk.ts";

const PLACEHOLDER = "__cursor__";

export interface Probe {
  /** The word or literal that the cursor is in or just behind. */
  readonly token?: Token;
  /** Its place, or the empty one at the cursor. The placeholder starts where this does. */
  readonly span: Span;
  /** All the tokens in front of it, without comments. */
  readonly before: readonly Token[];
  /** In the draft. */
  readonly scope: Scope;
  readonly line?: Line;
  /** The expressions around the placeholder. Empty if it is none itself. */
  readonly path: ReturnType<typeof pathTo>;
}

/** Undefined inside a comment. */
export function probe(query: Query, imports: readonly Importable[] = []): Probe | undefined {
  const { sources, file, offset } = query;
  const text = sources.get(file) ?? "";
  const tokens = tokenize(text, { multilineStrings: false });
  const touched = tokens.find(({ start, end }) => start < offset && offset <= end);
  if (touched?.kind === "comment") return undefined;
  const token = touched?.kind === "punctuation" || touched?.kind === "newline" ? undefined : touched;
  const { start, end } = token ?? { start: offset, end: offset };

  const before = tokens.filter((other) => other.end <= start && other.kind !== "comment");
  const after = tokens.filter((other) => other.start >= end);
  const lineEnd = after.findIndex(({ kind }) => kind === "newline" || kind === "comment" || kind === "end");
  const onLine = [...lastLine(before), ...after.slice(0, lineEnd)];
  const count = (bracket: string): number => onLine.filter((other) => other.text === bracket).length;
  const closers = ")".repeat(Math.max(0, count("(") - count(")")));
  const codeEnd = after[lineEnd].start;
  const draft = `${text.slice(0, start)}${PLACEHOLDER} ${text.slice(end, codeEnd)}${closers}${text.slice(codeEnd)}`;

  const analysis = analyseDraft(query, draft, imports);
  const line = [...linesOf(analysis.module.items)].findLast(({ span }) => span.start <= start && start < span.end);
  const path = line ? pathTo(line, start) : [];
  const isValue = path.at(-1)?.expression.kind === "name";
  return { token, span: { start, end }, before, scope: analysis.scopeAt(start), line, path: isValue ? path : [] };
}

export function lastLine(tokens: readonly Token[]): readonly Token[] {
  return tokens.slice(tokens.findLastIndex(({ kind }) => kind === "newline") + 1);
}
