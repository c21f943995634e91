/** Help with code that is there: hover, definitions, references, rename and the outline. */
import type { OutlineEntry } from "../../language/outline.ts";
import { callService } from "../debug/use-view.ts";
import { fileOf } from "../editor/models.ts";
import { monaco } from "../editor/monaco.ts";
import { showToast } from "../ui/toast.ts";
import { codeBlock, explanation } from "./markdown.ts";
import { about, at, locationsOf, type Model, rangeOf, whileOpen, workspaceEditOf } from "./questions.ts";

export const REFERENCE_COMMAND = "hilti.showReference";

export const hover: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const found = await whileOpen(model, callService("hover", at(model, position)));
    if (!found) return undefined;
    const { span, forms, comment, entry } = found;
    const contents: monaco.IMarkdownString[] = forms.map((form) => ({
      value: `${codeBlock(form.signature)}\n${explanation({ ...form, comment })}`,
    }));
    if (entry) {
      const link = `command:${REFERENCE_COMMAND}?${encodeURIComponent(JSON.stringify([entry]))}`;
      contents.push({ value: `[Show in the Reference](${link})`, isTrusted: { enabledCommands: [REFERENCE_COMMAND] } });
    }
    return { range: rangeOf(model, span), contents };
  },
};

export const definitions: monaco.languages.DefinitionProvider = {
  provideDefinition: async (model, position) => locationsOf(await callService("findDefinitions", at(model, position))),
};

export const references: monaco.languages.ReferenceProvider = {
  async provideReferences(model, position, { includeDeclaration }) {
    const found = await callService("findReferences", at(model, position));
    return locationsOf(found.filter(({ isDefinition }) => includeDeclaration || !isDefinition));
  },
};

export const highlights: monaco.languages.DocumentHighlightProvider = {
  async provideDocumentHighlights(model, position) {
    const { Read, Write } = monaco.languages.DocumentHighlightKind;
    const found = await whileOpen(model, callService("findReferences", at(model, position)));
    return found
      ?.filter(({ file }) => file === fileOf(model))
      .map(({ span, isDefinition }) => ({ range: rangeOf(model, span), kind: isDefinition ? Write : Read }));
  },
};

export const renaming: monaco.languages.RenameProvider = {
  async resolveRenameLocation(model, position) {
    const found = await whileOpen(model, callService("prepareRename", at(model, position)));
    if (!found || "span" in found) return found && { range: rangeOf(model, found.span), text: found.name };
    return { range: monaco.Range.fromPositions(position), text: "", rejectReason: found.refusal };
  },
  async provideRenameEdits(model, position, newName) {
    const query = at(model, position);
    const outcome = await callService("rename", { ...query, newName });
    const edit = "edits" in outcome ? workspaceEditOf(query, outcome.edits) : undefined;
    // Monaco's standalone build only logs the reason for a refusal at this stage.
    if (!edit)
      showToast({
        message: `Not renamed. ${"refusal" in outcome ? outcome.refusal : "The text has changed meanwhile."}`,
      });
    return edit ?? { edits: [] };
  },
};

const { SymbolKind: Icon } = monaco.languages;

const ICONS: Record<OutlineEntry["kind"], monaco.languages.SymbolKind> = {
  function: Icon.Function,
  hook: Icon.Event,
  variable: Icon.Variable,
  constant: Icon.Constant,
  type: Icon.Struct,
  field: Icon.Field,
  enumerator: Icon.EnumMember,
  label: Icon.Key,
};

function symbolOf(
  model: Model,
  { name, kind, detail, span, nameSpan, children }: OutlineEntry,
): monaco.languages.DocumentSymbol {
  return {
    name,
    detail,
    kind: ICONS[kind],
    tags: [],
    range: rangeOf(model, span),
    selectionRange: rangeOf(model, nameSpan),
    children: children.map((child) => symbolOf(model, child)),
  };
}

export const outline: monaco.languages.DocumentSymbolProvider = {
  async provideDocumentSymbols(model) {
    return (await whileOpen(model, callService("outline", about(model))))?.map((entry) => symbolOf(model, entry));
  },
};
