/** Between Monaco's models and positions, and the language service's texts and offsets. */
import type { FileEdit, FileQuery, FileSpan, Query } from "../../language/project.ts";
import type { Span } from "../../syntax/source.ts";
import { LANGUAGE_ID } from "../editor/hilti-language.ts";
import { fileOf, modelOf } from "../editor/models.ts";
import { monaco } from "../editor/monaco.ts";

export type Model = monaco.editor.ITextModel;

/** The texts are the models' own, whose line ends may differ from those of the files. */
export function about(model: Model): FileQuery {
  const models = monaco.editor
    .getModels()
    .filter((other) => other.getLanguageId() === LANGUAGE_ID && modelOf(fileOf(other)) === other);
  return { sources: new Map(models.map((other) => [fileOf(other), other.getValue()])), file: fileOf(model) };
}

export function at(model: Model, position: monaco.IPosition): Query {
  return { ...about(model), offset: model.getOffsetAt(position) };
}

export function rangeOf(model: Model, { start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function locationsOf(places: readonly FileSpan[]): monaco.languages.Location[] {
  return places.flatMap(({ file, span }) => {
    const model = modelOf(file);
    return model ? { uri: model.uri, range: rangeOf(model, span) } : [];
  });
}

/** Undefined if a file is no longer as it was when the question was asked. */
export function workspaceEditOf(
  { sources }: FileQuery,
  edits: readonly FileEdit[],
): monaco.languages.WorkspaceEdit | undefined {
  const files = new Set(edits.map(({ file }) => file));
  if ([...files].some((file) => modelOf(file)?.getValue() !== sources.get(file))) return undefined;
  return {
    edits: locationsOf(edits).map(({ uri, range }, index) => ({
      resource: uri,
      versionId: modelOf(edits[index].file)?.getVersionId(),
      textEdit: { range, text: edits[index].text },
    })),
  };
}

/** The answer, unless the model has gone meanwhile, as it does when another project opens. */
export async function whileOpen<Answer>(model: Model, answer: Promise<Answer>): Promise<Answer | undefined> {
  const data = await answer;
  return model.isDisposed() ? undefined : data;
}
