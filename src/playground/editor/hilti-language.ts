import { highlightLine } from "./highlight.ts";
import { monaco } from "./monaco.ts";

export const LANGUAGE_ID = "hilti";

class LineState implements monaco.languages.IState {
  constructor(readonly inString: boolean) {}

  clone(): LineState {
    return this;
  }

  equals(other: LineState): boolean {
    return other.inString === this.inString;
  }
}

export function registerHiltiLanguage(): void {
  monaco.languages.register({ id: LANGUAGE_ID, extensions: [".hlt"] });
  monaco.languages.setLanguageConfiguration(LANGUAGE_ID, {
    comments: { lineComment: "#" },
    brackets: [
      ["{", "}"],
      ["(", ")"],
    ],
    colorizedBracketPairs: [],
    autoClosingPairs: [
      { open: "(", close: ")", notIn: ["string", "comment"] },
      { open: '"', close: '"', notIn: ["string", "comment"] },
    ],
    // A label stands out to the left of its block.
    indentationRules: {
      increaseIndentPattern: /^(?:[^#]*\{|\s*@\w+:)\s*(?:#.*)?$/,
      decreaseIndentPattern: /^\s*(?:\}|@\w+:)/,
    },
    // `map.insert`, `Hilti::print` and `@loop` are one word each.
    wordPattern: /[@&]?[A-Za-z_]\w*(?:(?:\.|::)\w*)*|\d[\w.]*/,
  });
  monaco.languages.setTokensProvider(LANGUAGE_ID, {
    getInitialState: () => new LineState(false),
    tokenize(line, state: LineState) {
      const { tokens, inString } = highlightLine(line, state.inString);
      return {
        tokens: tokens.map(({ kind, start }) => ({ startIndex: start, scopes: kind })),
        endState: new LineState(inString),
      };
    },
  });
}
