import { EDITOR_EXTENSIONS } from "../slots/editor-extensions.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { followPageTheme } from "./editor-theme.ts";
import { registerHiltiLanguage } from "./hilti-language.ts";
import { fileOf, mirrorWorkspace, modelOf } from "./models.ts";
import { monaco } from "./monaco.ts";
import { revealSource, usePlaces } from "./places.ts";

export type CodeEditor = monaco.editor.IStandaloneCodeEditor;

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  autoIndent: "full",
  automaticLayout: true,
  detectIndentation: false,
  // A plain text area behaves the same in every browser and screen reader.
  editContext: false,
  fixedOverflowWidgets: true,
  folding: false,
  fontFamily: '"JetBrains Mono", ui-monospace, monospace',
  glyphMargin: true,
  guides: { indentation: false },
  lineDecorationsWidth: 14,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  padding: { top: 6, bottom: 6 },
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
  },
  tabSize: 4,
  wordBasedSuggestions: "off",
  acceptSuggestionOnEnter: "off",
};

function followActiveFile(editor: CodeEditor): void {
  const viewStates = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();
  const show = (): void => {
    const { activeFile } = useWorkspace.getState();
    const [shown, wanted] = [editor.getModel(), modelOf(activeFile)];
    if (!wanted || wanted === shown) return;
    if (shown) viewStates.set(shown, editor.saveViewState());
    editor.setModel(wanted);
    editor.restoreViewState(viewStates.get(wanted) ?? null);
    editor.updateOptions({ ariaLabel: `Source of ${activeFile}. Press Escape and then Tab to leave.` });
  };
  show();
  useWorkspace.subscribe(show);
}

function followRequestedPlace(editor: CodeEditor): void {
  const reveal = (): void => {
    const { requested } = usePlaces.getState();
    if (!requested) return;
    usePlaces.setState({ requested: undefined });
    const { line, column = 1, endLine = line, endColumn = column } = requested;
    const range = new monaco.Range(line, column, endLine, endColumn);
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range);
    if (requested.focus) editor.focus();
  };
  reveal();
  usePlaces.subscribe(reveal);

  // "Go to definition" lands here when it leads into another file.
  monaco.editor.registerEditorOpener({
    openCodeEditor(_source, uri, target = { lineNumber: 1, column: 1 }) {
      const start = monaco.Range.isIRange(target) ? monaco.Range.getStartPosition(target) : target;
      revealSource({ file: fileOf({ uri }), line: start.lineNumber, column: start.column });
      return true;
    },
  });
}

/** Tab indents, except right after Escape, when it moves the focus on. */
function releaseTabAfterEscape(editor: CodeEditor): void {
  let released = false;
  const release = (tabFocusMode: boolean): void => {
    if (tabFocusMode !== released) editor.updateOptions({ tabFocusMode });
    released = tabFocusMode;
  };
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode !== monaco.KeyCode.Tab && keyCode !== monaco.KeyCode.Shift) release(keyCode === monaco.KeyCode.Escape);
  });
  editor.onDidBlurEditorText(() => release(false));
}

/** Enter ends the line, even under a list of completions, unless the user has asked for that list or moved in it. */
function acceptOnEnterOnceChosen(editor: CodeEditor): void {
  const { UpArrow, DownArrow, Space } = monaco.KeyCode;
  let chosen = false;
  const choose = (now: boolean): void => {
    if (now !== chosen) editor.updateOptions({ acceptSuggestionOnEnter: now ? "smart" : "off" });
    chosen = now;
  };
  editor.onKeyDown(({ keyCode, ctrlKey }) => {
    if (keyCode === UpArrow || keyCode === DownArrow || (keyCode === Space && ctrlKey)) choose(true);
  });
  editor.onDidChangeModelContent(() => choose(false));
}

/** Sets Monaco up and makes the page's one editor. */
export function createEditor(element: HTMLElement): CodeEditor {
  registerHiltiLanguage();
  followPageTheme();
  const editor = monaco.editor.create(element, OPTIONS);
  mirrorWorkspace();
  followActiveFile(editor);
  followRequestedPlace(editor);
  releaseTabAfterEscape(editor);
  acceptOnEnterOnceChosen(editor);
  void document.fonts.load('1em "JetBrains Mono"').then(monaco.editor.remeasureFonts, () => undefined);
  for (const extend of EDITOR_EXTENSIONS) extend(editor);
  return editor;
}
