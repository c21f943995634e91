import type { CodeEditor } from "../editor/create-editor.ts";
import { LANGUAGE_ID } from "../editor/hilti-language.ts";
import { monaco } from "../editor/monaco.ts";
import { showInReference } from "../reference/state.ts";
import { definitions, highlights, hover, outline, REFERENCE_COMMAND, references, renaming } from "./reading.ts";
import { completion, CONTINUE_COMMAND, formatting, quickFixes, signatures } from "./writing.ts";
import "./widgets.css";

/** Connects the editor to the language service, which runs in a worker. */
export function provideLanguage(editor: CodeEditor): void {
  const { languages } = monaco;
  languages.registerCompletionItemProvider(LANGUAGE_ID, completion);
  languages.registerSignatureHelpProvider(LANGUAGE_ID, signatures);
  languages.registerCodeActionProvider(LANGUAGE_ID, quickFixes, { providedCodeActionKinds: ["quickfix"] });
  languages.registerDocumentFormattingEditProvider(LANGUAGE_ID, formatting);
  languages.registerHoverProvider(LANGUAGE_ID, hover);
  languages.registerDefinitionProvider(LANGUAGE_ID, definitions);
  languages.registerReferenceProvider(LANGUAGE_ID, references);
  languages.registerDocumentHighlightProvider(LANGUAGE_ID, highlights);
  languages.registerRenameProvider(LANGUAGE_ID, renaming);
  languages.registerDocumentSymbolProvider(LANGUAGE_ID, outline);

  // F12 alone may open the browser's tools.
  const keybinding = monaco.KeyMod.CtrlCmd | monaco.KeyCode.F12;
  monaco.editor.addKeybindingRule({ keybinding, command: "editor.action.revealDefinition", when: "editorTextFocus" });
  monaco.editor.registerCommand(REFERENCE_COMMAND, (_accessor, name: string) => showInReference(name));
  monaco.editor.registerCommand(CONTINUE_COMMAND, () => {
    editor.trigger("completion", "editor.action.triggerParameterHints", undefined);
    editor.trigger("completion", "editor.action.triggerSuggest", { auto: true });
  });
}
