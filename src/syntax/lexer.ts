import type { QuickFix } from "./diagnostic.ts";
import { insertion, KEYWORDS, quote, replacement, type Token, type TokenKind } from "./token.ts";

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\d_]*`;
const GROUP = "[0-9a-fA-F]{1,4}";
// Repeats are bounded, so that a failed match never looks far ahead.
const GROUPS = `${GROUP}(?::${GROUP}){0,8}`;
const QUAD_TAIL = String.raw`(?:\.\d+){3}`;

/** Besides blanks and tabs, what web pages and editors leave behind: no-break and zero-width spaces, BOMs, Ctrl-Z. */
const BLANKS = /(?:[^\S\r\n]|[\u200b\u2060\cZ])+/y;
const LINE_BREAK = /\r\n?|\n/y;
const REST_OF_LINE = /[^\r\n]*/y;
const WORD = new RegExp(String.raw`${NAME}(?:(?:::${NAME})+(?:::)?|::|(?:\.${NAME})+\.?|\.)?`, "uy");
const MARKED_NAME = new RegExp(`[@&](?:${NAME})?`, "uy");
const IPV6 = new RegExp(
  `(?:(?:${GROUPS})?::(?:${GROUPS})?(?:${QUAD_TAIL})?|${GROUP}(?::${GROUP}){6}(?::${GROUP}|${QUAD_TAIL}))(?!\\w)`,
  "y",
);
const PORT = /\d+\/(?:tcp|udp|icmp)\b/y;
/** Takes in the letters and dots that follow, so that `5s` or `1.2.3` is one mistake. */
const NUMBER = /[+-]?\.?\d[\w.]*/y;
const PUNCTUATION = /->|[*,=:<>(){}|]/y;
const FOREIGN_STRING = /b?(?:[“”„«»][^“”„«»"\r\n]*[“”„«»"]?|['‘’‚][^'‘’\r\n]*['‘’]?)/y;
const SEMICOLONS = /;+/y;
// eslint-disable-next-line no-control-regex -- The escape character is what is sought.
const COLOUR_CODE = /\x1b\[[\d;]*m/y;
const CODE_FENCE = /```\w*/y;
const OPERATORS = /[-+%!^~]+/y;

/**
 * Splits a text into tokens, comments and line breaks included, and ends with an `end` token. It never fails: a
 * mistake is a token with a `problem`. Without `multilineStrings`, a string that is still open ends with its line.
 */
export function tokenize(text: string, { multilineStrings = true } = {}): Token[] {
  return new Lexer(text, multilineStrings).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private offset = 0;

  constructor(
    private readonly text: string,
    private multilineStrings: boolean,
  ) {}

  run(): Token[] {
    while ((this.offset += this.match(BLANKS).length) < this.text.length) this.scan();
    this.emit("end", "");
    return this.tokens;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text)?.[0] ?? "";
  }

  private emit(kind: TokenKind, text: string, message?: string, fixes?: readonly QuickFix[]): void {
    const [start, end] = [this.offset, this.offset + text.length];
    const problem = message === undefined ? undefined : { message, span: { start, end }, fixes };
    this.tokens.push({ kind, text, start, end, problem });
    this.offset = end;
  }

  private rewrite(title: string, found: string, text: string): QuickFix[] {
    return replacement(title, { start: this.offset, end: this.offset + found.length }, text);
  }

  private scan(): void {
    const first = this.text[this.offset];
    let found: string;
    if ((found = this.match(LINE_BREAK))) this.emit("newline", found);
    else if (first === "#") this.emit("comment", this.match(REST_OF_LINE));
    else if (first === '"') this.string("text", 1);
    else if (this.text.startsWith('b"', this.offset)) this.string("bytes", 2);
    else if (first === "/") this.slash();
    else if ((found = this.match(FOREIGN_STRING))) this.foreignString(found);
    else if ((found = this.ipv6())) this.emit("address", found);
    else if ((found = this.match(WORD))) this.word(found);
    else if ((found = this.match(PUNCTUATION))) this.emit("punctuation", found);
    else if ((found = this.match(PORT))) this.emit("port", found);
    else if ((found = this.match(NUMBER))) this.number(found);
    else if ((found = this.match(MARKED_NAME))) this.markedName(found);
    else this.stray();
  }

  /** `A::B` is a name, and so is the start of `A::B:1`, a map entry. Addresses such as `fe80::a:1` start in full. */
  private ipv6(): string {
    const address = this.match(IPV6);
    if (!/^[a-f]/i.test(address)) return address;
    const word = this.match(WORD);
    if (!/::\w/.test(word)) return address.length >= word.length ? address : "";
    return address.length > word.length && address.indexOf(":") === 4 ? address : "";
  }

  private word(text: string): void {
    const kind = text.includes(":") ? "qualified" : text.includes(".") ? "dotted" : "name";
    if (/[.:]$/.test(text)) this.emit(kind, text, `expected a name after ${quote(text)}`);
    else this.emit(KEYWORDS.has(text) ? "keyword" : kind, text, foreignLetter(text));
  }

  private markedName(text: string): void {
    if (text.length === 1) this.emit(text === "@" ? "label" : "invalid", text, `expected a name after ${quote(text)}`);
    else this.emit(text[0] === "@" ? "label" : "attribute", text, foreignLetter(text));
  }

  private number(text: string): void {
    if (/^(?:[+-]?\d+|0x[\da-fA-F]+)$/.test(text)) return this.emit("integer", text);
    if (/^[+-]?\d+\.\d+$/.test(text)) return this.emit("real", text);
    if (/^\d+(?:\.\d+){3}$/.test(text)) return this.emit("address", text);
    if (/^[+-]?(?:\d+\.|\.\d+)$/.test(text)) {
      const whole = text.replace(/(?<!\d)\./, "0.").replace(/\.$/, ".0");
      const fixes = this.rewrite(`Write ${whole}`, text, whole);
      return this.emit("invalid", text, `a double needs digits on both sides of its point: ${quote(whole)}`, fixes);
    }
    this.emit("invalid", text, `${quote(text)} is not a number${numberAdvice(text)}`);
  }

  /** The offset after the closing delimiter, or nothing if there is none. */
  private closing(delimiter: string, from: number, multiline: boolean): number | undefined {
    let escaped = false;
    for (let at = from; at < this.text.length; at++) {
      const character = this.text[at];
      if (!multiline && (character === "\n" || character === "\r")) break;
      if (character === delimiter && !escaped) return at + 1;
      escaped = character === "\\" && !escaped;
    }
    return undefined;
  }

  private string(kind: TokenKind, openerLength: number): void {
    const end = this.closing('"', this.offset + openerLength, this.multilineStrings);
    if (end !== undefined) return this.emit(kind, this.text.slice(this.offset, end));
    // No quote is left in the file, so looking for one again would only make the lexer quadratic.
    this.multilineStrings = false;
    const line = this.match(REST_OF_LINE);
    const curly = /[“”][^“”]*$/.exec(line)?.index;
    if (curly === undefined) return this.emit(kind, line, 'this string has no closing `"`');
    this.foreignString(line.slice(0, curly + 1));
  }

  private foreignString(text: string): void {
    const prefix = text[0] === "b" ? "b" : "";
    const content = text.slice(prefix.length + 1).replace(/[“”„«»"'‘’]$/, "");
    const cause = text[prefix.length] === "'" ? "single quotes" : "curly quotes";
    const fixes = this.rewrite("Use straight double quotes", text, `${prefix}"${content.replace(/\\?"/g, '\\"')}"`);
    this.emit(prefix ? "bytes" : "text", text, `${cause} do not make a string; use straight double quotes (")`, fixes);
  }

  private slash(): void {
    const previous = this.tokens.at(-1);
    const next = this.text[this.offset + 1] ?? "";
    const afterAddress = previous?.kind === "address";
    if (afterAddress && previous.end === this.offset && /\d/.test(next)) return this.emit("punctuation", "/");
    if (next === "/" || (next === "*" && (previous?.kind ?? "newline") === "newline")) {
      const fixes = this.rewrite("Start the comment with #", "//", "#");
      return this.emit("comment", this.match(REST_OF_LINE), `comments start with \`#\`, not \`/${next}\``, fixes);
    }
    const end = this.closing("/", this.offset + 1, false);
    if (end !== undefined) return this.emit("pattern", this.text.slice(this.offset, end));
    if (afterAddress) return this.emit("punctuation", "/");
    const line = this.match(REST_OF_LINE);
    const fixes = insertion("Close the pattern", this.offset + line.length, "/");
    this.emit("invalid", line, "this pattern has no closing `/`", fixes);
  }

  private stray(): void {
    let found: string;
    if ((found = this.match(SEMICOLONS))) {
      const last = /^\s*(?:#|$)/.test(this.peekLine(found.length));
      const fixes = this.rewrite(last ? "Remove the semicolon" : "Start a new line", found, last ? "" : "\n");
      return this.emit("newline", found, "HILTI has no semicolons; a line break ends an instruction", fixes);
    }
    if ((found = this.match(OPERATORS))) {
      const message = `unexpected ${quote(found)}: HILTI has no operators, only instructions, such as \`c = int.add a b\``;
      return this.emit("invalid", found, message);
    }
    if ((found = this.match(COLOUR_CODE) || this.match(CODE_FENCE))) {
      const leftover = found.startsWith("`") ? "a code fence from Markdown" : "a colour code from a terminal";
      return this.emit("invalid", found, `this is ${leftover}, not HILTI`, this.rewrite("Remove it", found, ""));
    }
    const code = this.text.codePointAt(this.offset) ?? 0;
    found = String.fromCodePoint(code);
    if (/[‐-―−]/.test(found)) {
      const fixes = this.rewrite("Use a plain minus sign", found, "-");
      return this.emit("invalid", found, `${quote(found)} is a typographic dash; use a plain \`-\``, fixes);
    }
    const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    const shown = /\p{C}/u.test(found) ? number : code < 128 ? quote(found) : `${quote(found)} (${number})`;
    this.emit("invalid", found, `unexpected character ${shown}`, this.rewrite("Remove it", found, ""));
  }

  /** Enough of the line to tell whether code follows. */
  private peekLine(skip: number): string {
    return this.text.slice(this.offset + skip, this.offset + skip + 80).split(/[\r\n]/, 1)[0];
  }
}

function foreignLetter(name: string): string | undefined {
  const letter = /\P{ASCII}/u.exec(name)?.[0];
  return letter && `a name holds only ASCII letters, digits and \`_\`, not ${quote(letter)}`;
}

function numberAdvice(text: string): string {
  if (/^[+-]0x/.test(text)) return ": a hexadecimal number takes no sign";
  if (/^[+-]?[\d.]+e\d*$/i.test(text)) return ": there are no exponents, so write out the digits";
  if (/^[\d.]+(?:[mun]?s|secs?|min|h)$/.test(text)) return ": write a duration in seconds, such as `interval(2.5)`";
  if (/^[\d.]+$/.test(text)) return ", nor an IPv4 address, which has four parts";
  return "";
}
