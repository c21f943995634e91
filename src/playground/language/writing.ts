/** Help while typing: completion, signatures, quick fixes and formatting. */
import type { CompletionItem } from "../../language/completion/item.ts";
import { callService } from "../debug/use-view.ts";
import { monaco } from "../editor/monaco.ts";
import { showToast } from "../ui/toast.ts";
import { explanation } from "./markdown.ts";
import { about, at, rangeOf, whileOpen, workspaceEditOf } from "./questions.ts";

export const CONTINUE_COMMAND = "hilti.continueWriting";

const { CompletionItemKind: Icon, CompletionItemInsertTextRule } = monaco.languages;

const ICONS: Record<CompletionItem["kind"], monaco.languages.CompletionItemKind> = {
  instruction: Icon.Operator,
  keyword: Icon.Keyword,
  local: Icon.Variable,
  global: Icon.Variable,
  constant: Icon.Constant,
  function: Icon.Function,
  type: Icon.Struct,
  field: Icon.Field,
  enumerator: Icon.EnumMember,
  label: Icon.Reference,
  module: Icon.Module,
};

export const completion: monaco.languages.CompletionItemProvider = {
  // Not the blank: a list that opened behind every operand would hide the lines below it all the time.
  triggerCharacters: [".", ":", "@", '"', "<", "&"],
  async provideCompletionItems(model, position, { triggerCharacter }) {
    const typed = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
    if (triggerCharacter === ":" && !typed.endsWith("::")) return undefined;
    const query = at(model, position);
    const answer = await whileOpen(model, callService("complete", query));
    if (!answer) return undefined;

    // The user may have typed on, so the columns are reckoned from where the cursor was.
    const { lineNumber, column } = position;
    const [start, end] = [answer.span.start, answer.span.end].map((offset) => column + offset - query.offset);
    const range = new monaco.Range(lineNumber, start, lineNumber, end);
    const suggestions = answer.items.map((item, index): monaco.languages.CompletionItem => ({
      label: { label: item.label, description: item.detail },
      kind: ICONS[item.kind],
      detail: item.detail,
      documentation: { value: explanation(item) },
      sortText: String(index).padStart(6, "0"),
      range,
      insertText: item.snippet ?? item.label,
      insertTextRules: item.snippet === undefined ? undefined : CompletionItemInsertTextRule.InsertAsSnippet,
      additionalTextEdits: item.importEdit && [
        { range: rangeOf(model, item.importEdit.span), text: item.importEdit.text },
      ],
      command: item.continues ? { id: CONTINUE_COMMAND, title: "Suggest what follows" } : undefined,
    }));
    return { suggestions };
  },
};

export const signatures: monaco.languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: [" ", "(", ","],
  signatureHelpRetriggerCharacters: [")"],
  async provideSignatureHelp(model, position) {
    const help = await callService("signatureHelp", at(model, position));
    if (!help) return undefined;
    const shown = help.signatures.map((signature): monaco.languages.SignatureInformation => ({
      label: signature.signature,
      documentation: { value: explanation(signature) },
      parameters: signature.parts.map(([start, end]) => ({ label: [start, end] })),
    }));
    return {
      value: { signatures: shown, activeSignature: help.activeSignature, activeParameter: help.activePart },
      dispose: () => undefined,
    };
  },
};

export const quickFixes: monaco.languages.CodeActionProvider = {
  async provideCodeActions(model, range, { trigger }) {
    // Monaco asks at every move of the cursor. Unprompted, only a line with a marker is worth a compilation.
    const isMarked = monaco.editor
      .getModelMarkers({ resource: model.uri })
      .some(
        ({ startLineNumber, endLineNumber }) =>
          startLineNumber <= range.endLineNumber && range.startLineNumber <= endLineNumber,
      );
    if (!isMarked && trigger === monaco.languages.CodeActionTriggerType.Auto) return undefined;

    const query = about(model);
    const span = { start: model.getOffsetAt(range.getStartPosition()), end: model.getOffsetAt(range.getEndPosition()) };
    const fixes = await callService("quickFixes", { ...query, span });
    const actions = fixes.flatMap(({ title, edits }, index) => {
      const edit = workspaceEditOf(
        query,
        edits.map((change) => ({ ...change, file: query.file })),
      );
      return edit ? { title, kind: "quickfix", isPreferred: index === 0, edit } : [];
    });
    return { actions, dispose: () => undefined };
  },
};

export const formatting: monaco.languages.DocumentFormattingEditProvider = {
  async provideDocumentFormattingEdits(model) {
    const formatted = await whileOpen(model, callService("formatDocument", about(model)));
    if (formatted && "refusal" in formatted) showToast({ message: `The file was not formatted. ${formatted.refusal}` });
    return formatted && "text" in formatted ? [{ range: model.getFullModelRange(), text: formatted.text }] : [];
  },
};
