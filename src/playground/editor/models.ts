import { isSourceName, isText, type TextFile } from "../workspace/files.ts";
import { setFileText, useWorkspace, type Workspace } from "../workspace/workspace.ts";
import { LANGUAGE_ID } from "./hilti-language.ts";
import { monaco } from "./monaco.ts";

type Model = monaco.editor.ITextModel;

/** One model for each text file of the workspace, with the text that both last agreed on. */
const entries = new Map<string, { readonly model: Model; text: string }>();

export function modelOf(name: string): Model | undefined {
  return entries.get(name)?.model;
}

export function fileOf(model: Pick<Model, "uri">): string {
  return model.uri.path.slice(1);
}

function addModel({ name, text }: TextFile): void {
  const language = isSourceName(name) ? LANGUAGE_ID : "plaintext";
  const model = monaco.editor.createModel(text, language, monaco.Uri.from({ scheme: "file", path: `/${name}` }));
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  const entry = { model, text };
  entries.set(name, entry);
  model.onDidChangeContent(() => {
    entry.text = model.getValue();
    setFileText(name, entry.text);
  });
}

function syncModels({ files, generation }: Workspace, before: Workspace): void {
  const texts = new Map(files.filter(isText).map((file) => [file.name, file]));
  for (const [name, { model }] of entries) {
    // Undo must not reach back into another project, so its models go even where the names match.
    if (texts.has(name) && generation === before.generation) continue;
    entries.delete(name);
    model.dispose();
  }
  for (const file of texts.values()) {
    const entry = entries.get(file.name);
    if (!entry) addModel(file);
    else if (entry.text !== file.text) replaceText(entry.model, file.text);
  }
}

function replaceText(model: Model, text: string): void {
  model.pushStackElement();
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
}

/** Keeps the models and the workspace's text files the same, in both directions. */
export function mirrorWorkspace(): void {
  syncModels(useWorkspace.getState(), useWorkspace.getState());
  // A listener before this one may have changed the workspace again, so the latest state is the one to follow.
  let synced = useWorkspace.getState();
  useWorkspace.subscribe(() => {
    const before = synced;
    synced = useWorkspace.getState();
    if (synced.files !== before.files || synced.generation !== before.generation) syncModels(synced, before);
  });
}
