import type { Analysis } from "../compiler/analysis/analysis.ts";
import { compile } from "../compiler/compile.ts";
import { importEdit } from "../compiler/resolve/names.ts";
import type { TextEdit } from "../syntax/diagnostic.ts";
import { KEYWORDS } from "../syntax/token.ts";
import { analyse, analysisOf, type FileQuery } from "./project.ts";

export interface Importable {
  /** What follows `import`. */
  readonly name: string;
  /** What qualifies its members, which is the name in its `module` line. */
  readonly qualifier: string;
  readonly edit: TextEdit;
}

const BUILT_IN = ["Hilti", "IP"];

function importName({ name, file }: Analysis): string | undefined {
  const stem = /^([A-Za-z_]\w*)\.hlt$/.exec(file.path)?.[1];
  if (stem === name.toLowerCase()) return name;
  return stem && !KEYWORDS.has(stem) ? stem : undefined;
}

/** The modules that the file could import and does not. */
export function importables(query: FileQuery): Importable[] {
  const analysis = analysisOf(query);
  const others = analyse(query.sources).filter((other) => other !== analysis && query.sources.has(other.file.path));
  const names = new Map([
    ...BUILT_IN.map((name) => [name, name] as const),
    ...others.map((other) => [other.name, importName(other)] as const),
  ]);
  return [...names].flatMap(([qualifier, name]) =>
    name && qualifier && !analysis.imports.has(qualifier) ? { name, qualifier, edit: importEdit(analysis, name) } : [],
  );
}

/** Analyses a draft of the file as if it had these imports too. The tables are the caller's own, to resolve more in. */
export function analyseDraft({ sources, file }: FileQuery, text: string, imports: readonly Importable[]): Analysis {
  const draft = text + imports.map(({ name }) => `\nimport ${name}`).join("");
  const { units } = compile([file], { read: (path) => (path === file ? draft : sources.get(path)) });
  return units[0].analysis();
}
