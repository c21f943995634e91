import type { Span } from "../syntax/source.ts";
import { KEYWORDS, quote } from "../syntax/token.ts";
import { unqualified } from "../types/names.ts";
import { findReferences, referenceAt } from "./occurrences.ts";
import { analyse, applyEdits, type FileEdit, type Query, type Refusal, type Sources } from "./project.ts";

/** The name that a rename at the offset would change. */
export function prepareRename(query: Query): { span: Span; name: string } | Refusal {
  const reference = referenceAt(query);
  if (!reference) return { refusal: "Only a name that the program declares can be renamed." };
  const { symbol, span } = reference;
  const name = unqualified(symbol.name);
  if (symbol.kind === "module")
    return { refusal: "A module is found by the name of its file, so it cannot be renamed here." };
  const isContext = symbol.kind === "type" && symbol.declaration?.kind === "context";
  const isBuiltIn = isContext || !symbol.definition || !query.sources.has(symbol.definition.file.path);
  return isBuiltIn ? { refusal: `${quote(name)} is built in, so it cannot be renamed.` } : { span, name };
}

/** Refuses a name that would change what any name in the project means. */
export function rename(query: Query & { readonly newName: string }): { edits: FileEdit[] } | Refusal {
  const old = prepareRename(query);
  if ("refusal" in old) return old;
  const mark = old.name.startsWith("@") ? "@" : "";
  const bare = mark ? query.newName.trim().replace(/^@/, "") : query.newName.trim();
  if (!/^[A-Za-z_]\w*$/.test(bare)) {
    return { refusal: "A name holds only ASCII letters, digits and `_`, and does not start with a digit." };
  }
  const text = mark + bare;
  if (KEYWORDS.has(text)) return { refusal: `${quote(text)} is a reserved word.` };

  const edits = findReferences(query).map(({ file, span }) => ({ file, span, text }));
  return keepsMeaning(query.sources, edits)
    ? { edits }
    : { refusal: `${quote(text)} already means something else here.` };
}

/** Tries the edits out: a clash shows as a new error, or as a name that gains or loses uses. */
function keepsMeaning(sources: Sources, edits: readonly FileEdit[]): boolean {
  const errorsIn = (texts: Sources): number => analyse(texts).reduce((sum, module) => sum + module.errorCount(), 0);
  const errors = errorsIn(sources);
  const renamed = applyEdits(sources, edits);
  const [{ file, span }] = edits;
  const uses = findReferences({ sources: renamed, file, offset: span.start });
  const expected = edits.map((edit, index) => {
    const first = edits.findIndex((other) => other.file === edit.file);
    return edit.span.start + (index - first) * (edit.text.length - (edit.span.end - edit.span.start));
  });
  return errorsIn(renamed) <= errors && uses.map((use) => use.span.start).join() === expected.join();
}
