import type { Diagnostic } from "./diagnostic.ts";

/** How much of a long line is shown on each side of the place. */
const CONTEXT_LENGTH = 120;
const TAB_WIDTH = 4;
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|\ufe0f/u;

/** `FILE:LINE:COLUMN: error: MESSAGE`, the source line, and a caret under the place. Columns count code points. */
export function renderDiagnostic({ file, span, severity, message }: Diagnostic): string {
  const { line, column } = file.positionAt(span.start);
  const text = file.lineText(line);
  const before = text.slice(0, column - 1).replace(/^\ufeff/, "");
  const after = text.slice(column - 1);
  const pairs = before.match(/[^\0-\uffff]/gu)?.length ?? 0;
  const heading = `${file.path}:${line}:${before.length - pairs + 1}: ${severity}: ${message}`;
  if (text.trim() === "") return heading;

  const lead = printable(before.length > CONTEXT_LENGTH ? `...${before.slice(-CONTEXT_LENGTH)}` : before);
  const rest = printable(after.length > CONTEXT_LENGTH ? `${after.slice(0, CONTEXT_LENGTH)}...` : after);
  const marked = printable(after.slice(0, Math.min(span.end - span.start, CONTEXT_LENGTH)));
  const caret = " ".repeat(displayWidth(lead)) + "^".padEnd(displayWidth(marked), "~");
  return `${heading}\n${(lead + rest).trimEnd()}\n${caret}`;
}

/** Source text must not steer the terminal. */
function printable(text: string): string {
  return text.replaceAll("\t", " ".repeat(TAB_WIDTH)).replace(/[\p{Control}\p{Surrogate}\p{Bidi_Control}]/gu, "\ufffd");
}

function displayWidth(text: string): number {
  if (/^\p{ASCII}*$/u.test(text)) return text.length;
  let width = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    width += WIDE.test(segment) ? 2 : /^[\p{Mark}\p{Format}]+$/u.test(segment) ? 0 : 1;
  }
  return width;
}
