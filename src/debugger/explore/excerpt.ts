import { counted } from "../count-text.ts";

/** Lines in front of the first that differs. */
const CONTEXT = 2;

export interface Excerpt {
  /** Says what was left out in front of the lines, if anything was. */
  readonly before?: string;
  readonly lines: readonly string[];
  readonly after?: string;
}

/** Up to `count` lines of an output. Of a long one, these are the lines where it parts from the first output. */
export function excerptOf(text: string, first: string, count: number): Excerpt {
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const reference = text === first ? [] : first.split("\n");
  const parting = lines.findIndex((line, at) => line !== reference[at]);
  const from = Math.max(0, Math.min((parting < 0 ? lines.length : parting) - CONTEXT, lines.length - count));
  const rest = lines.length - from - count;
  return {
    ...(from > 0 && { before: `... ${counted(from, "line")} as in output 1` }),
    lines: lines.slice(from, from + count),
    ...(rest > 0 && { after: `... ${counted(rest, "more line")}` }),
  };
}
