import { bind, type Binding, breakpointNames } from "../../debugger/breakpoint-watch.ts";
import type { Breakpoint } from "../../debugger/breakpoint.ts";
import { prepareProject, type Project } from "../../debugger/project.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Position } from "../../syntax/source.ts";

/** A diagnostic as plain data. Its span and those of its fixes are offsets in the file's text. */
export interface Problem extends Omit<Diagnostic, "file"> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly end: Position;
}

export function problemOf({ file, ...rest }: Diagnostic): Problem {
  const { line, column } = file.positionAt(rest.span.start);
  return { ...rest, file: file.path, line, column, end: file.positionAt(rest.span.end) };
}

/** What a breakpoint comes to in the program. */
export type Fit = Pick<Binding, "line" | "problem">;

export interface Findings {
  readonly problems: readonly Problem[];
  /** One for each breakpoint, or none if the program does not compile. */
  readonly fits: readonly Fit[];
  readonly names: ReturnType<typeof breakpointNames> | undefined;
}

export function findProblems({
  project,
  breakpoints,
}: {
  project: Project;
  breakpoints: readonly Breakpoint[];
}): Findings {
  const { setting, diagnostics } = prepareProject(project);
  const bindings = setting ? breakpoints.map((breakpoint) => bind(breakpoint, setting.program)) : [];
  return {
    problems: diagnostics.map(problemOf),
    fits: bindings.map(({ line, problem }) => ({ line, problem })),
    names: setting && breakpointNames(setting.program),
  };
}
