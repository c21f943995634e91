import { BadPattern, type ByteSet, type Pattern, PATTERN_LIMITS, setOfRanges, type Term } from "./syntax.ts";

const ANY_BYTE = setOfRanges("\x00\xff");
const SINGLE_BYTES = Array.from({ length: 256 }, (_, byte) => setOfRanges(String.fromCharCode(byte, byte)));

const NAMED_CLASSES: ReadonlyMap<string, ByteSet> = new Map([
  ["lower", setOfRanges("az")],
  ["upper", setOfRanges("AZ")],
  ["digit", setOfRanges("09")],
  ["blank", setOfRanges("  ", "\t\t")],
]);

const CONTROL_ESCAPES: Readonly<Record<string, number | undefined>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** Throws `BadPattern`. */
export function parsePattern(text: string): Pattern {
  return new PatternParser(text).parse();
}

class PatternParser {
  private at = 0;
  private groups = 0;
  private openGroups = 0;
  private classEscape?: string;

  constructor(private readonly text: string) {}

  parse(): Pattern {
    const { text } = this;
    if (text.length > PATTERN_LIMITS.size)
      this.fail(`it is longer than the limit of ${PATTERN_LIMITS.size} characters`);
    const foreign = /[^\0-\x7f]/u.exec(text);
    if (foreign) this.fail(`\`${foreign[0]}\` is not ASCII; write its bytes as \\xHH`);

    const term = this.choice();
    const id = this.take(/\{#(\d+)\}$/y)?.[1];
    if (text[this.at] === ")") this.fail("a `)` has no `(`; write \\) for the character");
    if (this.at < text.length) this.misplacedId();
    if (id !== undefined && (Number(id) < 1 || Number(id) > PATTERN_LIMITS.id)) {
      this.fail(`an id must be between 1 and ${PATTERN_LIMITS.id}`);
    }
    return { text, term, groups: this.groups, id: id ? Number(id) : undefined, classEscape: this.classEscape };
  }

  private choice(): Term {
    const terms = [this.sequence()];
    while (this.skip("|")) terms.push(this.sequence());
    return terms.length === 1 ? terms[0] : { kind: "choice", terms };
  }

  private sequence(): Term {
    const terms: Term[] = [];
    while (this.at < this.text.length && !this.sees("|") && !this.sees(")") && !this.sees("{#")) {
      let term = this.atom();
      for (let counts = this.counts(); counts; counts = this.counts()) term = { kind: "repeat", ...counts, body: term };
      terms.push(term);
    }
    return terms.length === 1 ? terms[0] : { kind: "sequence", terms };
  }

  private counts(): { min: number; max: number } | undefined {
    if (this.skip("*")) return { min: 0, max: Infinity };
    if (this.skip("+")) return { min: 1, max: Infinity };
    if (this.skip("?")) return { min: 0, max: 1 };
    const counts = this.take(/\{(\d+)(?:,(\d*))?\}/y);
    if (!counts) return undefined;
    const [written, least, most = least] = counts;
    if (Math.max(Number(least), Number(most)) > PATTERN_LIMITS.size) {
      this.fail(`a count is above the limit of ${PATTERN_LIMITS.size}`);
    }
    const min = Number(least);
    const max = most === "" ? Infinity : Number(most);
    if (min > max) this.fail(`the counts of \`${written}\` are in the wrong order`);
    return { min, max };
  }

  private atom(): Term {
    const character = this.text[this.at++];
    switch (character) {
      case "(":
        return this.group();
      case "[":
        return { kind: "bytes", set: this.set() };
      case ".":
        return { kind: "bytes", set: ANY_BYTE };
      case "^":
        return { kind: "assertion", assertion: "start" };
      case "$":
        return { kind: "assertion", assertion: "end" };
      case "\\":
        if (this.skip("b")) return { kind: "assertion", assertion: "boundary" };
        if (this.skip("B")) return { kind: "assertion", assertion: "inside" };
        return { kind: "bytes", set: SINGLE_BYTES[this.escape()] };
      case "*":
      case "+":
      case "?":
        return this.fail(`a \`${character}\` has nothing to repeat; write \\${character} for the character`);
      case "{":
      case "}":
        return this.fail(
          `a \`${character}\` is not part of a count such as {2}, {2,} or {2,5}; write \\${character} for the character`,
        );
      default:
        return { kind: "bytes", set: SINGLE_BYTES[character.charCodeAt(0)] };
    }
  }

  private group(): Term {
    if (this.sees("?")) this.fail("there are no `(?...)` forms; use a plain group");
    if (++this.openGroups > PATTERN_LIMITS.nesting) {
      this.fail(`it is nested deeper than the limit of ${PATTERN_LIMITS.nesting} levels`);
    }
    const number = ++this.groups;
    const body = this.choice();
    if (this.sees("{#")) this.misplacedId();
    if (!this.skip(")")) this.fail("a `(` has no `)`; write \\( for the character");
    this.openGroups--;
    return { kind: "group", number, body };
  }

  private set(): ByteSet {
    const negated = this.skip("^");
    const set = new Uint8Array(256);
    do this.addMember(set);
    while (!this.skip("]"));
    return negated ? set.map((member) => 1 - member) : set;
  }

  private addMember(set: ByteSet): void {
    const name = this.take(/\[:(\w+):\]/y)?.[1];
    if (name !== undefined) {
      const members =
        NAMED_CLASSES.get(name) ??
        this.fail(`there is no class [:${name}:], only [:lower:], [:upper:], [:digit:] and [:blank:]`);
      members.forEach((member, byte) => (set[byte] |= member));
      return;
    }
    const start = this.at;
    const first = this.memberByte();
    const last = !this.sees("-]") && this.skip("-") ? this.memberByte() : first;
    if (last < first) this.fail(`the range \`${this.text.slice(start, this.at)}\` runs backwards`);
    set.fill(1, first, last + 1);
  }

  private memberByte(): number {
    if (this.at === this.text.length) this.fail("a `[` has no `]`; write \\[ for the character");
    return this.skip("\\") ? this.escape() : this.text.charCodeAt(this.at++);
  }

  /** The byte that the text behind a backslash stands for. */
  private escape(): number {
    if (this.at === this.text.length) this.fail("it ends in a backslash; write \\\\ for the character");
    const hex = this.take(/x([0-9a-fA-F]{2})/y);
    if (hex) return parseInt(hex[1], 16);
    const octal = this.take(/([0-7]{1,3})[0-7]*/y);
    if (octal) return parseInt(octal[1], 8) & 0xff;
    const character = this.text[this.at++];
    if ("dwsDWS".includes(character)) this.classEscape ??= character;
    return CONTROL_ESCAPES[character] ?? character.charCodeAt(0);
  }

  private sees(expected: string): boolean {
    return this.text.startsWith(expected, this.at);
  }

  private skip(expected: string): boolean {
    if (!this.sees(expected)) return false;
    this.at += expected.length;
    return true;
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  private misplacedId(): never {
    this.fail("an id is written as {#N}, and only at the very end");
  }

  private fail(reason: string): never {
    throw new BadPattern(this.text, reason);
  }
}
