import { prepareProject, type Project } from "../../debugger/project.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";

/** A diagnostic as plain data. Its span and those of its fixes are offsets in the file's text. */
export interface Problem extends Omit<Diagnostic, "file"> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function problemOf({ file, ...rest }: Diagnostic): Problem {
  const { line, column } = file.positionAt(rest.span.start);
  return { ...rest, file: file.path, line, column };
}

export function findProblems(project: Project): Problem[] {
  return prepareProject(project).diagnostics.map(problemOf);
}
