/** Each kind but `plain` has a colour token, `--code-KIND`. */
export const TOKEN_KINDS = ["keyword", "type", "instruction", "label", "string", "number", "comment"] as const;

export interface Token {
  readonly kind: (typeof TOKEN_KINDS)[number] | "plain";
  readonly start: number;
  readonly text: string;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const KEYWORDS = words(
  "after at catch const context declare export for function global hook import in init local module try type with",
);
const TYPES = words(
  "addr any bitset bool bytes caddr callable channel classifier double enum exception file int interval iosrc " +
    "iterator list map match_token_state net overlay port ref regexp scope set string struct time timer timer_mgr " +
    "tuple union vector void",
);
const CONSTANTS = words("True False Null");

const STRING_REST = /(?:[^"\\]|\\.?)*("?)/y;
const NAME = /[A-Za-z_]\w*(?:(?:::|\.)[A-Za-z_]\w*)*/y;
const RULES: readonly (readonly [Token["kind"], RegExp])[] = [
  ["comment", /#.*/y],
  ["label", /@\w+/y],
  ["keyword", /&\w+/y],
  ["string", /\/(?:[^/\\]|\\.)+\//y],
  ["number", /(?:[\da-f]{1,4}:){2,7}[\da-f:.]+(?:\/\d+)?|[\da-f]{0,4}::\d[\da-f:.]*(?:\/\d+)?/iy],
  ["number", /0x[\da-f]+|[-+]?\d[\d.]*(?:::)?(?:\/(?:tcp|udp|icmp|\d+))?/iy],
];

/** What may stand before a mnemonic: indentation, a label, a target. */
const BEFORE_MNEMONIC = /^\s*(?:@\w+:\s*)?(?:[\w:]+\s*=\s*)?$/;
/** A mnemonic without a dot is told from a variable or a type's name by the operands that follow it. */
const OPERANDS = /\s+(?![\w:]+\s*(?:&.*|,\s*)$)[^\s=#]|\s*(?=\()/y;

function matchAt(pattern: RegExp, line: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(line);
}

function kindOfName(name: string, line: string, start: number, first: boolean): Token["kind"] {
  if (name.includes(".") || name === "yield" || name === "nop") return "instruction";
  if (KEYWORDS.has(name)) return "keyword";
  if (TYPES.has(name)) return "type";
  if (CONSTANTS.has(name)) return "number";
  const isMnemonic =
    first &&
    /^[a-z_]+$/.test(name) &&
    BEFORE_MNEMONIC.test(line.slice(0, start)) &&
    matchAt(OPERANDS, line, start + name.length) !== null;
  return isMnemonic ? "instruction" : "plain";
}

/**
 * Colours one line. It works on unfinished code and without the compiler, which loads later than the first paint.
 * Strings may span lines, so `inString` carries over from the line before.
 */
export function highlightLine(line: string, inString: boolean): { tokens: Token[]; inString: boolean } {
  const tokens: Token[] = [];
  let start = 0;
  let names = 0;
  const take = (kind: Token["kind"], length: number): void => {
    const text = line.slice(start, start + length);
    const last = tokens.at(-1);
    if (last?.kind === kind) tokens[tokens.length - 1] = { ...last, text: last.text + text };
    else tokens.push({ kind, start, text });
    start += length;
  };
  const takeNext = (): void => {
    for (const [kind, pattern] of RULES) {
      const match = matchAt(pattern, line, start);
      if (match) return take(kind, match[0].length);
    }
    const name = matchAt(NAME, line, start)?.[0];
    if (name) take(kindOfName(name, line, start, names++ < 2), name.length);
    else take("plain", 1);
  };

  while (start < line.length) {
    const opening = inString ? "" : matchAt(/b?"/y, line, start)?.[0];
    if (opening === undefined) {
      takeNext();
      continue;
    }
    const [rest, closing] = matchAt(STRING_REST, line, start + opening.length) ?? ["", ""];
    inString = closing === "";
    take("string", opening.length + rest.length);
  }
  return { tokens, inString };
}

export function highlight(text: string): Token[][] {
  let inString = false;
  return text.split(/\r\n?|\n/).map((line) => {
    const result = highlightLine(line, inString);
    inString = result.inString;
    return result.tokens;
  });
}
