import type { QuickFix } from "./diagnostic.ts";
import { MAX_NESTING, MAX_SYNTAX_ERRORS } from "./limits.ts";
import type { Span } from "./source.ts";
import { DECLARATION_KEYWORDS, quote, type Problem, type Token, type TokenKind } from "./token.ts";
import type { Name } from "./tree.ts";

/**
 * The parser's place among the tokens, and its errors.
 *
 * After `fail` the cursor is stuck: it matches nothing and reports nothing, so each rule on the way out returns what
 * it has read so far. The rule that owns the line, or the member of a braced list, then calls `recover`.
 */
export class Cursor {
  readonly problems: Problem[] = [];
  private readonly tokens: Token[] = [];
  private index = 0;
  private lastEnd = 0;
  private depth = 0;
  private stuck = false;
  private abandoned = false;
  /** Above zero inside the braces of a type, where line breaks mean nothing. */
  private openTypeBraces = 0;

  constructor(
    private readonly text: string,
    tokens: readonly Token[],
  ) {
    let lineHasStray = false;
    for (const token of tokens) {
      const previous = this.tokens.at(-1)?.kind ?? "newline";
      const isStray = token.kind === "invalid";
      if (token.problem && !(isStray && lineHasStray) && this.problems.length <= MAX_SYNTAX_ERRORS) {
        this.problems.push(token.problem);
      }
      lineHasStray = isStray || (lineHasStray && token.kind !== "newline");
      // A stray in front of everything, such as a code fence, would also be taken for a missing `module`.
      if (isStray && this.tokens.length === 0) continue;
      if (token.kind === "comment" || (token.kind === "newline" && previous === "newline")) continue;
      this.tokens.push(token);
    }
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get failed(): boolean {
    return this.stuck;
  }

  get atLineEnd(): boolean {
    return this.token.kind === "newline" || this.token.kind === "end";
  }

  get startsLine(): boolean {
    return this.index === 0 || this.tokens[this.index - 1].kind === "newline";
  }

  /** At the very start of a line, where declarations stand and instructions seldom do. */
  get unindented(): boolean {
    return this.startsLine && /[\r\n]/.test(this.text[this.token.start - 1] ?? "\n");
  }

  get atDeclarationKeyword(): boolean {
    return this.token.kind === "keyword" && DECLARATION_KEYWORDS.has(this.token.text);
  }

  /** Where the last token taken ends. */
  get offset(): number {
    return this.lastEnd;
  }

  /** Looks ahead without regard to the state; line breaks count as tokens. */
  peek(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  /** The text of the token after this one. */
  get following(): string {
    return this.peek(this.openTypeBraces > 0 && this.peek(1).kind === "newline" ? 2 : 1).text;
  }

  at(text: string): boolean {
    return !this.stuck && this.token.text === text;
  }

  atKind(...kinds: TokenKind[]): boolean {
    return !this.stuck && kinds.includes(this.token.kind);
  }

  next(): Token {
    const token = this.token;
    if (token.kind === "end") return token;
    if (token.kind !== "newline") this.lastEnd = token.end;
    this.index++;
    if (this.openTypeBraces > 0 && this.token.kind === "newline") this.index++;
    return token;
  }

  take(text: string): boolean {
    if (!this.at(text)) return false;
    this.next();
    return true;
  }

  takeLineBreak(): void {
    if (this.atKind("newline")) this.next();
  }

  expect(text: string, purpose = ""): boolean {
    if (this.take(text)) return true;
    this.expected(`\`${text}\` ${purpose}`.trim());
    return false;
  }

  takeName(): Name {
    const { text, start, end } = this.next();
    return { text, span: { start, end } };
  }

  /** A reserved or wrongly qualified name is reported and then used, so that its declaration stays in the tree. */
  name(what: string, { qualified = false } = {}): Name | undefined {
    if (!this.atKind("name", "qualified", "keyword") || (this.startsLine && this.atDeclarationKeyword)) {
      this.expected(what);
      return undefined;
    }
    const { kind, text } = this.token;
    if (kind === "keyword") this.report(`${quote(text)} is a reserved word, so it cannot be ${what}`, this.token);
    if (kind === "qualified" && !qualified) this.report(`${what} cannot contain \`::\``, this.token);
    return this.takeName();
  }

  /** From `start` through the last token taken. */
  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.lastEnd) };
  }

  /** Reports a mistake that the parser can read past. */
  report(message: string, { start, end }: Span, fixes?: readonly QuickFix[]): void {
    if (this.stuck || this.abandoned) return;
    this.problems.push({ message, span: { start, end }, fixes });
    if (this.problems.length > MAX_SYNTAX_ERRORS) this.abandon();
  }

  fail(message: string, fixes?: readonly QuickFix[]): void {
    // What goes wrong at or right after a misspelt token follows from that mistake, which is reported already.
    const explained = this.token.kind === "invalid" || (this.atLineEnd && this.tokens[this.index - 1]?.problem);
    if (!explained) this.report(message, this.atLineEnd ? this.spanFrom(this.lastEnd) : this.token, fixes);
    this.stuck = true;
  }

  expected(what: string, fixes?: readonly QuickFix[]): void {
    const { kind, text } = this.token;
    const found = kind === "end" ? "the file ends" : kind === "newline" ? "the line ends" : `found ${quote(text)}`;
    this.fail(`expected ${what}, but ${found}`, fixes);
  }

  /** Skips to the first token that passes the test, or to the end, and reads on from there. */
  recover(resumesHere: () => boolean): void {
    while (this.token.kind !== "end" && !resumesHere()) this.next();
    this.stuck = false;
  }

  /** Runs a rule one level deeper. At the limit the file is abandoned, so the rule finds nothing more to read. */
  nested<Node>(rule: () => Node): Node {
    if (this.depth >= MAX_NESTING && !this.stuck) {
      this.report(`types, values and blocks nest at most ${MAX_NESTING} deep`, this.token);
      this.abandon();
    }
    this.depth++;
    const node = rule();
    this.depth--;
    return node;
  }

  ignoringLineBreaks(rule: () => void): void {
    this.openTypeBraces++;
    rule();
    this.openTypeBraces--;
  }

  private abandon(): void {
    this.abandoned = true;
    this.index = this.tokens.length - 1;
  }
}
