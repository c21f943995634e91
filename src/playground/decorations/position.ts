import type { WaitingLine } from "../../debugger/views/waiting-lines.ts";
import { toEditorLines } from "../debug/run-lines.ts";
import { useDebugger } from "../debug/store.ts";
import { followView } from "../debug/use-view.ts";
import type { CodeEditor } from "../editor/create-editor.ts";
import { fileOf } from "../editor/models.ts";
import { monaco } from "../editor/monaco.ts";
import { usePlaces } from "../editor/places.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { type Decoration, onLine, remark } from "./line-decorations.ts";
import "./decorations.css";

function highlight(kind: string): monaco.editor.IModelDecorationOptions {
  return { isWholeLine: true, className: `line-${kind}`, marginClassName: `line-${kind} margin-${kind}` };
}

function decorationsOf(model: monaco.editor.ITextModel, waiting: readonly WaitingLine[]): Decoration[] {
  const { report, phase, stale } = useDebugger.getState();
  if (!report || phase === "running") return [];
  const file = fileOf(model);
  const toEditor = toEditorLines(file);
  const waits = waiting
    .filter((wait) => wait.file === file)
    .flatMap(({ line, text }) =>
      onLine(model, toEditor(line), { ...highlight("waiting"), ...remark(text, "remark-waiting") }),
    );
  if (report.position?.file !== file) return waits;
  const kind = report.trouble && report.isAtEnd ? "failed" : stale ? "stale" : "current";
  return [...waits, ...onLine(model, toEditor(report.position.line), highlight(kind))];
}

/** Marks the line where the run stands or has failed, and those on which threads wait. */
export function showPosition(editor: CodeEditor): void {
  const collection = editor.createDecorationsCollection();
  let waiting: readonly WaitingLine[] = [];
  const draw = (): void => {
    const model = editor.getModel();
    if (model) collection.set(decorationsOf(model, waiting));
  };
  followView("waitingLines", undefined, ({ data = [] }) => {
    if (data.length + waiting.length === 0) return;
    waiting = data;
    draw();
  });
  useDebugger.subscribe(
    (now, before) =>
      (now.report !== before.report || now.phase !== before.phase || now.stale !== before.stale) && draw(),
  );
  // An edit tells the workspace while the model is still busy with it.
  useWorkspace.subscribe((now, before) => now.files !== before.files && queueMicrotask(draw));
  editor.onDidChangeModel(draw);
  draw();

  const reveal = (): void => {
    const { current } = usePlaces.getState();
    if (!current) return;
    const margin = 2;
    const range = new monaco.Range(Math.max(current.line - margin, 1), 1, current.line + margin, 1);
    editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
  };
  usePlaces.subscribe((now, before) => now.current !== before.current && reveal());
  requestAnimationFrame(reveal);
}
