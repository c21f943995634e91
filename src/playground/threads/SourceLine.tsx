import type { ReactNode } from "react";
import { useDebugger } from "../debug/store.ts";
import { highlightLine } from "../editor/highlight.ts";
import { Tokens } from "../editor/Tokens.tsx";
import type { SourcePlace } from "../editor/places.ts";

const splitTexts = new WeakMap<object, Map<string, string[]>>();

/** A line of the program that is being run, with its number. */
export function SourceLine({ place: { file, line } }: { readonly place: SourcePlace }): ReactNode {
  const project = useDebugger((state) => state.project);
  const source = project?.files.get(file);
  if (!project || typeof source !== "string") return null;
  const byFile = splitTexts.get(project) ?? new Map<string, string[]>();
  const lines = byFile.get(file) ?? source.split("\n");
  splitTexts.set(project, byFile.set(file, lines));
  const { tokens } = highlightLine(
    lines
      .at(line - 1)
      ?.trim()
      .slice(0, 200) ?? "",
    false,
  );
  return (
    <span className="source-line mono" title={`${file}:${line}`}>
      <span className="muted">{project.linked.length > 1 ? `${file}:${line}` : line} </span>
      <Tokens tokens={tokens} />
    </span>
  );
}
