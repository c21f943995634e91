import type { Analysis } from "../compiler/analysis/analysis.ts";
import { compile } from "../compiler/compile.ts";
import type { Span } from "../syntax/source.ts";

/** The text of each source file of a project, by name. */
export type Sources = ReadonlyMap<string, string>;

export interface FileQuery {
  readonly sources: Sources;
  readonly file: string;
}

/** A question about one place. Offsets count UTF-16 units. */
export interface Query extends FileQuery {
  readonly offset: number;
}

export interface FileSpan {
  readonly file: string;
  readonly span: Span;
}

export interface FileEdit extends FileSpan {
  readonly text: string;
}

/** Why something that the user asked for cannot be done. */
export interface Refusal {
  readonly refusal: string;
}

let latest: { readonly sources: Sources; readonly modules: readonly Analysis[] } | undefined;

/**
 * The side tables of every file, and of the built-in modules that they import. An editor asks many questions about
 * one text, so the latest answer is kept; callers must leave it as it is.
 */
export function analyse(sources: Sources): readonly Analysis[] {
  if (!latest || !haveSameTexts(latest.sources, sources)) {
    const { context } = compile([...sources.keys()], { read: (path) => sources.get(path) });
    latest = { sources: new Map(sources), modules: context.units().map((unit) => unit.analysis()) };
  }
  return latest.modules;
}

function haveSameTexts(a: Sources, b: Sources): boolean {
  return a.size === b.size && [...a].every(([name, text]) => b.get(name) === text);
}

export function analysisOf({ sources, file }: FileQuery): Analysis {
  const analysis = analyse(sources).find((module) => module.file.path === file);
  if (!analysis) throw new Error(`${file} is not one of the sources`);
  return analysis;
}

/** Includes the place just behind the span, where a cursor stands after typing it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The edits must not overlap. */
export function applyEdits(sources: Sources, edits: readonly FileEdit[]): Sources {
  const edited = new Map<string, string>();
  for (const [name, original] of sources) {
    let [result, from] = ["", 0];
    for (const { span, text } of edits
      .filter(({ file }) => file === name)
      .sort((a, b) => a.span.start - b.span.start)) {
      result += original.slice(from, span.start) + text;
      from = span.end;
    }
    edited.set(name, result + original.slice(from));
  }
  return edited;
}
