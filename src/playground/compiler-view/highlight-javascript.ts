import type { Token } from "../editor/highlight.ts";

const KEYWORDS =
  "break case catch const continue default else export false for function if import let new null of return switch " +
  "throw true try typeof undefined while";

const RULES: readonly (readonly [Token["kind"], RegExp])[] = [
  ["comment", /\/\/.*|^\s*\/?\*.*/],
  ["string", /"(?:[^"\\]|\\.?)*"?/],
  ["keyword", new RegExp(`(?:${KEYWORDS.replaceAll(" ", "|")})(?![\\w$])`)],
  ["number", /\d[\w.]*/],
  ["instruction", /[\w$]+(?=\()/],
  ["plain", /\.(?![\w$]+\()[\w$]+|[\w$]+|\s+|./],
];
const TOKEN = new RegExp(RULES.map(([, { source }]) => `(${source})`).join("|"), "gs");

/** Colours one line. It knows only as much JavaScript as the code generator writes. */
export function highlightJavaScript(line: string): Token[] {
  return [...line.matchAll(TOKEN)].map((match) => ({
    kind: RULES[match.indexOf(match[0], 1) - 1][0],
    start: match.index,
    text: match[0],
  }));
}
