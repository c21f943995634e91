import { create } from "zustand";
import type { Project } from "../../debugger/project.ts";
import type { Clock, SessionReport } from "../../debugger/report.ts";
import type { Progress } from "../../debugger/task.ts";

export type Phase = "editing" | "running" | "paused" | "playing" | "finished" | "failed";

export interface DebuggerState {
  /** A copy of the life cycle's state. A command that is over at once, such as a step, never shows as `running`. */
  readonly phase: Phase;
  /** Undefined while editing. It is renewed at every stop, and ten times a second during a run. */
  readonly report?: SessionReport;
  /** The files that are being run. It keeps its identity until Reset, or a restart with other files. */
  readonly project?: Project;
  /** Whether the workspace's files differ from those. */
  readonly stale: boolean;
  /** The clock that the controls move, as in `Clock.manager`. Undefined is the global one. */
  readonly manager?: number;
  /** While that clock is played or dragged: the time to show, which is ahead of the one in the report. */
  readonly playedTime?: bigint;
  /** How far a long seek or search has come. A run shows in the report instead. */
  readonly progress?: Progress;
}

export const useDebugger = create<DebuggerState>(() => ({ phase: "editing", stale: false }));

/** The global clock stands in for a chosen one that does not exist at this step. */
export function chosenClock({ report, manager }: DebuggerState = useDebugger.getState()): Clock | undefined {
  return report?.clocks.find((clock) => clock.manager === manager) ?? report?.clocks[0];
}
