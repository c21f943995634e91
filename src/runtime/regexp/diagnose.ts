/** What the checker can say about a pattern that is written in the program. */
import { Nfa } from "./nfa.ts";
import { parsePattern } from "./parser.ts";
import { BadPattern, type Pattern } from "./syntax.ts";

const INTENDED_SETS: Readonly<Record<string, string>> = { d: "0-9", w: "A-Za-z0-9_", s: " \\t\\r\\n" };

/** Why the pattern does not compile, if it does not. */
export function patternProblem(text: string): string | undefined {
  const result = examine(text);
  return result instanceof BadPattern ? `bad pattern: ${result.message}` : undefined;
}

/** What a valid pattern surely does not mean to say. */
export function patternWarning(text: string): string | undefined {
  const result = examine(text);
  const letter = result instanceof BadPattern ? undefined : result.classEscape;
  if (letter === undefined) return undefined;
  const lower = letter.toLowerCase();
  const intended = `[${letter === lower ? "" : "^"}${INTENDED_SETS[lower]}]`;
  return `\`\\${letter}\` matches only the letter ${letter} in a HILTI pattern; did you mean \`${intended}\`?`;
}

function examine(text: string): Pattern | BadPattern {
  try {
    const pattern = parsePattern(text);
    // Only building the automaton shows whether it is within the limits.
    new Nfa([pattern], "forward");
    return pattern;
  } catch (error) {
    if (error instanceof BadPattern) return error;
    throw error;
  }
}
