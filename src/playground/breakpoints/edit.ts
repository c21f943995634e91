import { create } from "zustand";
import type { Breakpoint, LineBreakpoint } from "../../debugger/breakpoint.ts";
import { useWorkspace } from "../workspace/workspace.ts";

/** The breakpoint in the dialog. One that is not in the workspace is a draft. */
export const useEdited = create<{ readonly breakpoint?: Breakpoint }>(() => ({}));

export function openBreakpoint(breakpoint: Breakpoint | undefined): void {
  useEdited.setState({ breakpoint });
}

export function breakpointOn(file: string, line: number): LineBreakpoint | undefined {
  return useWorkspace
    .getState()
    .breakpoints.find(
      (point): point is LineBreakpoint => point.kind === "line" && point.file === file && point.line === line,
    );
}

/** Adds `now` if `old` is not there. A line has one breakpoint at most. */
export function replaceBreakpoint(old: Breakpoint | undefined, now: Breakpoint): void {
  const rival = now.kind === "line" ? breakpointOn(now.file, now.line) : undefined;
  useWorkspace.setState(({ breakpoints }) => {
    const kept = breakpoints.filter((point) => point === old || point !== rival);
    return {
      breakpoints: old && kept.includes(old) ? kept.map((point) => (point === old ? now : point)) : [...kept, now],
    };
  });
}

export function removeBreakpoint(breakpoint: Breakpoint): void {
  useWorkspace.setState(({ breakpoints }) => ({ breakpoints: breakpoints.filter((point) => point !== breakpoint) }));
}

export function toggleBreakpoint(file: string, line: number): void {
  const old = breakpointOn(file, line);
  if (old) removeBreakpoint(old);
  else replaceBreakpoint(undefined, { kind: "line", file, line });
}
