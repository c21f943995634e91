// Keeps line breakpoints on their instructions while the text changes.

import type { Breakpoint, LineBreakpoint } from "../../debugger/breakpoint.ts";
import { essenceOf, lineMap, linesOf } from "../debug/line-map.ts";
import { isText, type WorkspaceFile } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";

const MOST_ORPHANS = 20;

/** Those whose line was deleted. If it comes back, by an undo or a paste, so do they. */
let orphans: { readonly breakpoint: LineBreakpoint; readonly essence: string }[] = [];

function follow(breakpoints: readonly Breakpoint[], file: string, before: string, after: string): Breakpoint[] {
  const [forwards, backwards] = [lineMap(before, after), lineMap(after, before)];
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const returned: Breakpoint[] = [];
  orphans = orphans.filter(({ breakpoint, essence }) => {
    const isBack = (text: string, at: number): boolean =>
      essenceOf(text) === essence && backwards(at + 1) === undefined;
    const line = breakpoint.file === file ? newLines.findIndex(isBack) + 1 : 0;
    if (line > 0) returned.push({ ...breakpoint, line });
    return line === 0;
  });
  const moved = breakpoints.flatMap((breakpoint) => {
    if (breakpoint.kind !== "line" || breakpoint.file !== file) return breakpoint;
    const line = forwards(breakpoint.line);
    if (line !== undefined) return line === breakpoint.line ? breakpoint : { ...breakpoint, line };
    const essence = essenceOf(oldLines.at(breakpoint.line - 1) ?? "");
    if (essence !== "") orphans = [...orphans, { breakpoint, essence }].slice(-MOST_ORPHANS);
    return [];
  });
  // Joining two lines may bring two together.
  const taken = new Set<number>();
  return [...moved, ...returned].filter(
    (point) => point.kind !== "line" || point.file !== file || (!taken.has(point.line) && taken.add(point.line)),
  );
}

function textOf(files: readonly WorkspaceFile[], name: string): string | undefined {
  return files.filter(isText).find((file) => file.name === name)?.text;
}

useWorkspace.subscribe((now, before) => {
  if (now.generation !== before.generation) orphans = [];
  // Whoever changes both at once has seen to it that they agree.
  if (now.generation !== before.generation || now.files === before.files || now.breakpoints !== before.breakpoints)
    return;
  if (now.breakpoints.length + orphans.length === 0) return;
  let breakpoints = now.breakpoints;
  for (const { name, text } of now.files.filter(isText)) {
    const old = textOf(before.files, name);
    if (old !== undefined && old !== text) breakpoints = follow(breakpoints, name, old, text);
  }
  const isSame =
    breakpoints.length === now.breakpoints.length && breakpoints.every((point, at) => point === now.breakpoints[at]);
  if (!isSame) useWorkspace.setState({ breakpoints });
});
