import { useDebugger } from "../debug/store.ts";
import type { CodeEditor } from "../editor/create-editor.ts";
import { fileOf } from "../editor/models.ts";
import { monaco } from "../editor/monaco.ts";
import { openStory } from "./open-story.ts";

/** Offers a line's executions in the editor's menu, on Alt+X, and on a click on the line's number during a run. */
export function offerExecutions(editor: CodeEditor): void {
  const open = (line: number | undefined): void => {
    const model = editor.getModel();
    if (model && line) openStory({ kind: "line", file: fileOf(model), line });
  };
  editor.addAction({
    id: "hilti.executions",
    label: "List Executions of This Line",
    keybindings: [monaco.KeyMod.Alt | monaco.KeyCode.KeyX],
    contextMenuGroupId: "navigation",
    run: () => open(editor.getPosition()?.lineNumber),
  });
  editor.onMouseUp(({ target, event }) => {
    const isOnNumber = target.type === monaco.editor.MouseTargetType.GUTTER_LINE_NUMBERS;
    if (isOnNumber && event.leftButton && useDebugger.getState().report) open(target.position.lineNumber);
  });
}
