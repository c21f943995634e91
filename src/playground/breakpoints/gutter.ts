import type { LineBreakpoint } from "../../debugger/breakpoint.ts";
import { runBackUntil, runUntil } from "../debug/commands.ts";
import { useProblems } from "../debug/problems.ts";
import { toRunLines } from "../debug/run-lines.ts";
import { useDebugger } from "../debug/store.ts";
import { type Decoration, onLine, verbatim } from "../decorations/line-decorations.ts";
import type { CodeEditor } from "../editor/create-editor.ts";
import { fileOf } from "../editor/models.ts";
import { monaco } from "../editor/monaco.ts";
import { useShortcuts } from "../shortcuts/registry.ts";
import { isSourceName } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { breakpointText, fitText } from "./breakpoint-text.ts";
import { breakpointOn, openBreakpoint, toggleBreakpoint } from "./edit.ts";
import "./breakpoints.css";

const { KeyCode, KeyMod } = monaco;
const { GUTTER_GLYPH_MARGIN } = monaco.editor.MouseTargetType;

function editBreakpoint(file: string, line: number): void {
  openBreakpoint(breakpointOn(file, line) ?? { kind: "line", file, line });
}

function runToLine(go: typeof runUntil, file: string, editorLine: number): void {
  const line = useDebugger.getState().project ? toRunLines(file)(editorLine) : editorLine;
  if (line !== undefined) void go("line", { file, line });
}

// prettier-ignore
const ACTIONS: readonly { label: string; keys: string; binding: number; run: (file: string, line: number) => void }[] = [
  { label: "Toggle Breakpoint", keys: "F9", binding: KeyCode.F9, run: toggleBreakpoint },
  { label: "Edit Breakpoint…", keys: "Shift+F9", binding: KeyMod.Shift | KeyCode.F9, run: editBreakpoint },
  { label: "Run to This Line", keys: "Mod+F10", binding: KeyMod.CtrlCmd | KeyCode.F10, run: (file, line) => runToLine(runUntil, file, line) },
  { label: "Run Back to This Line", keys: "Mod+Shift+F10", binding: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.F10, run: (file, line) => runToLine(runBackUntil, file, line) },
];

function glyphOf(model: monaco.editor.ITextModel, breakpoint: LineBreakpoint): Decoration[] {
  const fit = useProblems.getState().fits.get(breakpoint);
  const looks = [
    breakpoint.condition || breakpoint.hit ? "breakpoint-conditional" : "",
    breakpoint.disabled ? "breakpoint-disabled" : fit?.problem ? "breakpoint-broken" : "",
  ];
  const state = breakpoint.disabled ? "Disabled." : fitText(breakpoint, fit);
  const text = `Breakpoint: ${breakpointText(breakpoint)}. ${state ?? ""} Right-click to edit it.`;
  return onLine(model, breakpoint.line, {
    glyphMarginClassName: `breakpoint-glyph ${looks.join(" ")}`.trim(),
    glyphMarginHoverMessage: verbatim(text),
  });
}

/** Line breakpoints in the editor's margin, by mouse and by keyboard. */
export function offerBreakpoints(editor: CodeEditor): void {
  const [glyphs, hint] = [editor.createDecorationsCollection(), editor.createDecorationsCollection()];
  const sourceFile = (): string | undefined => {
    const model = editor.getModel();
    return model && isSourceName(fileOf(model)) ? fileOf(model) : undefined;
  };
  const draw = (): void => {
    const [model, file] = [editor.getModel(), sourceFile()];
    const { breakpoints } = useWorkspace.getState();
    hint.clear();
    if (model)
      glyphs.set(
        breakpoints.flatMap((point) => (point.kind === "line" && point.file === file ? glyphOf(model, point) : [])),
      );
  };
  draw();
  editor.onDidChangeModel(draw);
  useWorkspace.subscribe(
    (now, before) => (now.breakpoints !== before.breakpoints || now.files !== before.files) && queueMicrotask(draw),
  );
  useProblems.subscribe(draw);

  editor.onMouseMove(({ target }) => {
    const [model, file] = [editor.getModel(), sourceFile()];
    const line =
      target.type === GUTTER_GLYPH_MARGIN && !target.detail.isAfterLines ? target.position.lineNumber : undefined;
    const isFree = model && file && line && !breakpointOn(file, line);
    hint.set(isFree ? onLine(model, line, { glyphMarginClassName: "breakpoint-hint" }) : []);
  });
  editor.onMouseLeave(() => hint.clear());
  editor.onMouseDown(({ target, event }) => {
    const file = sourceFile();
    if (!file || target.type !== GUTTER_GLYPH_MARGIN || target.detail.isAfterLines || !event.leftButton) return;
    toggleBreakpoint(file, target.position.lineNumber);
  });
  editor.onContextMenu(({ target }) => {
    const file = sourceFile();
    if (file && target.type === GUTTER_GLYPH_MARGIN) editBreakpoint(file, target.position.lineNumber);
  });

  for (const [index, { label, binding, run }] of ACTIONS.entries()) {
    editor.addAction({
      id: `hilti.breakpoints.${index}`,
      label,
      keybindings: [binding],
      contextMenuGroupId: "2_debug",
      contextMenuOrder: index,
      run() {
        const [file, position] = [sourceFile(), editor.getPosition()];
        if (file && position) run(file, position.lineNumber);
      },
    });
  }
  const listed = ACTIONS.map(({ keys, label }) => ({
    keys,
    label: label[0] + label.slice(1).toLowerCase(),
    group: "On the cursor's line",
  }));
  useShortcuts.setState((all) => [...all, ...listed], true);
}
