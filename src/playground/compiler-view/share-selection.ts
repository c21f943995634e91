import type { CodeEditor } from "../editor/create-editor.ts";
import { useCompilerView } from "./state.ts";

/** Lets the Compiler view follow the editor's cursor. */
export function shareSelection(editor: CodeEditor): void {
  const share = (): void => {
    const range = editor.getSelection();
    const selection = range
      ? {
          line: range.startLineNumber,
          column: range.startColumn,
          endLine: range.endLineNumber,
          endColumn: range.endColumn,
        }
      : undefined;
    useCompilerView.setState({ selection });
  };
  editor.onDidChangeCursorSelection(share);
  editor.onDidChangeModel(share);
}
