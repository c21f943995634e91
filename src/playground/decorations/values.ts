import type { InlineValues } from "../../debugger/views/inline-values.ts";
import { toEditorLines, toRunLines } from "../debug/run-lines.ts";
import { useDebugger } from "../debug/store.ts";
import { askView, followView } from "../debug/use-view.ts";
import type { CodeEditor } from "../editor/create-editor.ts";
import { highlight } from "../editor/highlight.ts";
import { LANGUAGE_ID } from "../editor/hilti-language.ts";
import { fileOf } from "../editor/models.ts";
import { monaco } from "../editor/monaco.ts";
import { usePreferences } from "../preferences/preferences.ts";
import { onLine, remark, verbatim } from "./line-decorations.ts";

/** Shows the values of variables beside their lines, and on hover. */
export function showValues(editor: CodeEditor): void {
  showInline(editor);
  monaco.languages.registerHoverProvider(LANGUAGE_ID, { provideHover });
  editor.addAction({
    id: "hilti.inlineValues",
    label: "Show or Hide Inline Values",
    contextMenuGroupId: "2_debug",
    contextMenuOrder: 9,
    run: () => usePreferences.setState(({ inlineValues }) => ({ inlineValues: !inlineValues })),
  });
}

function showInline(editor: CodeEditor): void {
  const collection = editor.createDecorationsCollection();
  let values: readonly InlineValues[] = [];
  let stopFollowing: (() => void) | undefined;
  const draw = (): void => {
    const model = editor.getModel();
    const { phase, stale } = useDebugger.getState();
    // Old values would get in the way of whoever is typing.
    if (!model || stale || phase === "running") return collection.clear();
    const toEditor = toEditorLines(fileOf(model));
    collection.set(
      values.flatMap(({ line, text, isFresh }) =>
        onLine(model, toEditor(line), remark(text, isFresh ? "remark-value remark-fresh" : "remark-value")),
      ),
    );
  };
  const follow = (): void => {
    stopFollowing?.();
    values = [];
    draw();
    const model = editor.getModel();
    if (!model || !usePreferences.getState().inlineValues) return;
    stopFollowing = followView("inlineValues", { file: fileOf(model) }, ({ data = [] }) => {
      values = data;
      draw();
    });
  };
  follow();
  editor.onDidChangeModel(follow);
  usePreferences.subscribe((now, before) => now.inlineValues !== before.inlineValues && follow());
  useDebugger.subscribe(
    (now, before) => (now.stale !== before.stale || now.phase !== before.phase) && queueMicrotask(draw),
  );
}

async function provideHover(
  model: monaco.editor.ITextModel,
  { lineNumber, column }: monaco.Position,
): Promise<monaco.languages.Hover | undefined> {
  const file = fileOf(model);
  const line = toRunLines(file)(lineNumber);
  const text = model.getLineContent(lineNumber);
  const covers = (start: number, length: number): boolean => start < column && column <= start + length;
  const token = highlight(text)[0].find(({ start, text }) => covers(start, text.length));
  const word = [...text.matchAll(/[A-Za-z_]\w*(?:(?:::|\.)\w+)*/g)].find((match) =>
    covers(match.index, match[0].length),
  );
  if (line === undefined || !word || token?.kind === "comment" || token?.kind === "string") return undefined;
  const value = await askView("hoveredValue", { file, line, name: word[0] });
  if (!value) return undefined;
  const staleness = useDebugger.getState().stale ? ", from before the edit" : "";
  return {
    range: new monaco.Range(lineNumber, word.index + 1, lineNumber, word.index + 1 + word[0].length),
    contents: [
      { value: `**${verbatim(`${word[0]} = ${value.text}`).value}**` },
      verbatim(`${value.type}, ${value.owner}${staleness}`),
    ],
  };
}
