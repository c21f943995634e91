import { isError, useProblems } from "../debug/problems.ts";
import { fileOf } from "../editor/models.ts";
import { monaco } from "../editor/monaco.ts";
import { isText } from "../workspace/files.ts";
import { findFile } from "../workspace/workspace.ts";

function mark(model: monaco.editor.ITextModel): void {
  const { problems, sources } = useProblems.getState();
  const name = fileOf(model);
  const file = findFile(name);
  if (!file || !isText(file)) return;
  // Spans in an older text would land beside their place. The markers before move with the edits meanwhile.
  if (sources && sources.files.get(name) !== file.text) return;
  const markers = problems
    .filter((problem) => problem.file === name)
    .map((problem) => ({
      severity: isError(problem) ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      message: problem.message,
      startLineNumber: problem.line,
      startColumn: problem.column,
      endLineNumber: problem.end.line,
      endColumn: problem.end.column,
    }));
  monaco.editor.setModelMarkers(model, "hilti", markers);
}

/** Underlines errors and warnings. */
export function showProblems(): void {
  const markAll = (): void => monaco.editor.getModels().forEach(mark);
  markAll();
  useProblems.subscribe((now, before) => now.problems !== before.problems && markAll());
}
