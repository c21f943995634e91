import { formatSource } from "../syntax/formatter.ts";
import { SourceFile } from "../syntax/source.ts";
import type { FileQuery, Refusal } from "./project.ts";

/** Lines with a syntax error stay as they are while the rest is tidied, unless the errors leave the blocks unclear. */
export function formatDocument({ sources, file }: FileQuery): { text: string } | Refusal {
  const source = new SourceFile(file, sources.get(file) ?? "");
  const whole = formatSource(source);
  if ("text" in whole) return whole;

  // The formatter keeps comments, so each broken line goes through it as a comment that no other looks like.
  let mark = "#broken";
  while (source.text.includes(mark)) mark += "_";
  const broken = new Set(whole.diagnostics.map(({ span }) => source.positionAt(span.start).line));
  const lines = source.text.split(/\r\n?|\n/);
  const masked = lines.map((line, index) => (broken.has(index + 1) ? `${mark}${index}` : line));
  const rest = formatSource(new SourceFile(file, masked.join("\n")));
  if ("text" in rest)
    return { text: rest.text.replace(new RegExp(`^[ \\t]*${mark}(\\d+)$`, "gm"), (_, index) => lines[index]) };

  const [{ span, message }] = whole.diagnostics;
  return { refusal: `Line ${source.positionAt(span.start).line} must be put right first: ${message}` };
}
