import type { FileSpan, Query, Sources } from "../language/project.ts";

/** A question about the place that `‸` marks in one of the files. A single text is main.hlt. */
export function queryAt(marked: string | Record<string, string>): Query {
  const files = Object.entries(typeof marked === "string" ? { "main.hlt": marked } : marked);
  const [file, text] = files.find(([, content]) => content.includes("‸")) ?? files[0];
  const sources = new Map(files.map(([name, content]) => [name, content.replace("‸", "")]));
  return { sources, file, offset: text.indexOf("‸") };
}

/** Each place as `file:line`. */
export function linesOfPlaces(sources: Sources, places: readonly FileSpan[]): string[] {
  return places.map(({ file, span }) => `${file}:${sources.get(file)?.slice(0, span.start).split("\n").length}`);
}
