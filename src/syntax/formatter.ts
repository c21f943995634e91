import type { Diagnostic } from "./diagnostic.ts";
import { tokenize } from "./lexer.ts";
import { parse } from "./parser.ts";
import { INDENT } from "./print-terms.ts";
import type { SourceFile } from "./source.ts";
import { TYPE_KEYWORDS, type Token } from "./token.ts";

const COMMENT_GAP = 4;
/** One very long line does not push its neighbours' comments further than this. */
const MAX_ALIGNMENT = 60;

/** A blank line has neither tokens nor a comment. */
interface Line {
  readonly tokens: Token[];
  comment?: string;
}

/**
 * Tidies indentation, blanks and blank lines. Tokens and comments stay as they are, and so do line breaks, except
 * before a `{` that stands alone. A file with syntax errors gives those instead.
 */
export function formatSource(file: SourceFile): { text: string } | { diagnostics: Diagnostic[] } {
  const { diagnostics } = parse(file);
  if (diagnostics.length > 0) return { diagnostics };
  const lines = withoutSpareLines(linesOf(tokenize(file.text)));
  const depths = depthsOf(lines);
  const code = lines.map((line, index) => (isBlank(line) ? "" : INDENT.repeat(depths[index]) + join(line.tokens)));
  return { text: `${withComments(lines, code).join("\n")}\n` };
}

function isBlank({ tokens, comment }: Line): boolean {
  return tokens.length === 0 && comment === undefined;
}

function linesOf(tokens: readonly Token[]): Line[] {
  let line: Line = { tokens: [] };
  const lines = [line];
  for (const token of tokens) {
    if (token.kind === "newline") lines.push((line = { tokens: [] }));
    else if (token.kind === "comment") line.comment = token.text.trimEnd();
    else if (token.kind !== "end") line.tokens.push(token);
  }
  return lines;
}

function withoutSpareLines(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  let afterBlank = false;
  for (const line of lines) {
    const previous = kept.at(-1);
    const first = line.tokens.at(0)?.text;
    if (isBlank(line)) {
      afterBlank = true;
      continue;
    }
    if (previous && previous.comment === undefined && first === "{" && line.tokens.length === 1) {
      previous.tokens.push(line.tokens[0]);
      previous.comment = line.comment;
    } else {
      if (afterBlank && previous && previous.tokens.at(-1)?.text !== "{" && first !== "}") kept.push({ tokens: [] });
      kept.push(line);
    }
    afterBlank = false;
  }
  return kept;
}

/** Labels stand level with the braces of their block, and take the comments just above them along. */
function depthsOf(lines: readonly Line[]): number[] {
  let open = 0;
  const depths = lines.map(({ tokens }) => {
    const depth = tokens.at(0)?.text === "}" || tokens.at(0)?.kind === "label" ? open - 1 : open;
    for (const { text } of tokens) open += text === "{" ? 1 : text === "}" ? -1 : 0;
    return depth;
  });
  let aboveLabel = false;
  for (let index = lines.length - 1; index >= 0; index--) {
    const { tokens, comment } = lines[index];
    if (tokens.length > 0 || comment === undefined) aboveLabel = tokens.at(0)?.kind === "label";
    else if (aboveLabel) depths[index] = depths[index + 1];
  }
  return depths;
}

function join(tokens: readonly Token[]): string {
  const spelt = tokens.map(({ text }, index) => (index > 0 && isSpaced(tokens, index) ? ` ${text}` : text));
  return spelt.join("").replace(/\r\n?/g, "\n");
}

/** Whether a blank goes in front of the token at `index`. */
function isSpaced(tokens: readonly Token[], index: number): boolean {
  const [left, right] = [tokens[index - 1], tokens[index]];
  if (["(", "<", "/"].includes(left.text) || [")", "<", ">", ",", "/"].includes(right.text)) return false;
  if (left.text === "{") return right.text !== "}";
  if (right.text === "=") return left.kind !== "attribute";
  if (left.text === "=") return tokens[index - 2]?.kind !== "attribute";
  // Before a colon, only an exception's parent is set off.
  if (right.text === ":") return left.text === "exception" || left.text === ">";
  if (right.text !== "(") return true;
  if (left.text === ">" || TYPE_KEYWORDS.has(left.text)) return false;
  // `call f(1)` and `equal pair (1, 2)` are the same to the grammar, so the writer's choice stands.
  return left.kind === "name" || left.kind === "qualified" ? right.start > left.end : true;
}

/** Comments that end neighbouring lines start in one column. */
function withComments(lines: readonly Line[], code: readonly string[]): string[] {
  const trails = (index: number): boolean => lines[index]?.comment !== undefined && lines[index].tokens.length > 0;
  const width = (index: number): number => code[index].length - code[index].lastIndexOf("\n") - 1;
  let column = 0;
  return lines.map(({ comment = "" }, index) => {
    if (!trails(index)) return code[index] + comment;
    if (!trails(index - 1)) {
      column = 0;
      for (let next = index; trails(next); next++) column = Math.max(column, width(next));
    }
    return code[index] + " ".repeat(Math.min(column - width(index), MAX_ALIGNMENT) + COMMENT_GAP) + comment;
  });
}
