import { monaco } from "../editor/monaco.ts";

export type Decoration = monaco.editor.IModelDeltaDecoration;
type Options = monaco.editor.IModelDecorationOptions;

/** Nothing if the line is gone, or is not in the text any more. */
export function onLine(model: monaco.editor.ITextModel, line: number | undefined, options: Options): Decoration[] {
  if (line === undefined || line < 1 || line > model.getLineCount()) return [];
  const end = model.getLineMaxColumn(line);
  const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  return [
    { range: new monaco.Range(line, end, line, end), options: { stickiness, showIfCollapsed: true, ...options } },
  ];
}

/** Text behind a line's end, which is no part of the file. */
export function remark(text: string, className: string): Options {
  const cursorStops = monaco.editor.InjectedTextCursorStops.None;
  return {
    after: { content: text.replace(/\p{Control}/gu, " "), inlineClassName: `line-remark ${className}`, cursorStops },
  };
}

/** Markdown that shows any text as it is. */
export function verbatim(text: string): monaco.IMarkdownString {
  return { value: text.replace(/[!-/:-@[-`{-~]/g, "\\$&") };
}
