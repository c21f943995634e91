import type { Problem, Token } from "./token.ts";

const ADVICE = "; only classic HILTI is understood, which starts with `module Main` and has one instruction a line";

/** Each pattern describes the first tokens of a line, joined by blanks. */
const DIALECTS: readonly (readonly [RegExp, string])[] = [
  [/^module \w+ \{/, "this is the C-like HILTI of today's Spicy (`module X { ... }`)"],
  [/^(?:@load|redef |event [\w:]+ \(|export \{|type \w+ : (?:record|enum))/, "this looks like a Zeek script"],
  [/^(?:public |import spicy|on [\w:]+ [{%(]|type \w+ = unit)/, "this looks like a Spicy grammar"],
  [/^(?:function [\w:]+ \(|print |(?:global|const) \w+ [:=])/, "this looks like a Spicy or Zeek script"],
];

const TELLING_TOKENS = 5;

/** Source in a related language gets this one error, in place of one for each line. */
export function foreignDialect(allTokens: readonly Token[]): Problem | undefined {
  const tokens = allTokens.filter(({ kind }) => kind !== "comment");
  const [keyword, , afterName, ...rest] = tokens.slice(tokens.findIndex(({ kind }) => kind !== "newline"));
  if (keyword.text === "module" && afterName && /^[\r\n]*$/.test(afterName.text)) {
    const next = rest.find(({ kind }) => kind !== "newline");
    return next?.text === "{" ? problemAt(next, DIALECTS[0][1]) : undefined;
  }
  const lines = tokens.flatMap((token, index) => {
    if (index > 0 && tokens[index - 1].kind !== "newline") return [];
    const words = tokens.slice(index, index + TELLING_TOKENS).map(({ text }) => text);
    return [{ token, opening: words.join(" ") }];
  });
  for (const [pattern, verdict] of DIALECTS) {
    const line = lines.find(({ opening }) => pattern.test(opening));
    if (line) return problemAt(line.token, verdict);
  }
  return undefined;
}

function problemAt({ start, end }: Token, verdict: string): Problem {
  return { message: verdict + ADVICE, span: { start, end } };
}
