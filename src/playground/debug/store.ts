import { create } from "zustand";
import type { Project } from "../../debugger/project.ts";
import type { SessionReport } from "../../debugger/report.ts";

export type Phase = "editing" | "running" | "paused" | "playing" | "finished" | "failed";

export interface DebuggerState {
  readonly phase: Phase;
  /** Undefined while editing. It is renewed at every stop, and ten times a second during a run. */
  readonly report?: SessionReport;
  /** The files as they were when this run began. Its identity tells one run from the next. */
  readonly project?: Project;
  /** Whether the files have been edited since. */
  readonly stale: boolean;
  /** The clock that the controls move, as in `Clock.manager`. Undefined is the global one. */
  readonly manager?: number;
  /** While that clock is played or dragged: the time to show, which is ahead of the one in the report. */
  readonly playedTime?: bigint;
}

export const useDebugger = create<DebuggerState>(() => ({ phase: "editing", stale: false }));
