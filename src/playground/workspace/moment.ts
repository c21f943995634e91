// Links, bookmarks and lessons meet the debugger here, so that neither side has to load the other.

import { create } from "zustand";
import type { Moment } from "../../debugger/moment.ts";
import { useWorkspace } from "./workspace.ts";

/** "failed" means that the program does not compile, or that its run ends before the moment. */
export type ReplayOutcome = "reached" | "cancelled" | "failed";

/** Asks the debugger to start the workspace's program afresh and to replay it up to a moment. */
export interface MomentRequest {
  readonly moment: Moment;
  /** The debugger calls this when the replay ends. It also shows the progress, a way to cancel, and any failure. */
  readonly settle: (outcome: ReplayOutcome) => void;
}

/** What Step and Step back do. Each is missing while its button is disabled. */
interface Stepping {
  readonly forward?: () => void;
  readonly back?: () => void;
}

interface Moments {
  readonly stepping: Stepping;
  /** Where the debugger last stood still. Undefined while no run is under way. */
  readonly current?: Moment;
  /** It waits here until the debugger has loaded. One that is replaced or removed is no longer wanted. */
  readonly request?: MomentRequest;
}

export const useMoment = create<Moments>(() => ({ stepping: {} }));

/** For the debugger, so that a clicker can step. */
export function publishStepping(stepping: Stepping): void {
  useMoment.setState({ stepping });
}

/** For the debugger, whenever it stops or is reset. */
export function publishMoment(current: Moment | undefined): void {
  useMoment.setState({ current });
}

/** Call it after the workspace holds the files. A later request, or another project, cancels this one. */
export function openMoment(moment: Moment): Promise<ReplayOutcome> {
  useMoment.getState().request?.settle("cancelled");
  return new Promise((resolve) => {
    const request: MomentRequest = {
      moment,
      settle(outcome) {
        if (useMoment.getState().request === request) useMoment.setState({ request: undefined });
        resolve(outcome);
      },
    };
    useMoment.setState({ request });
  });
}

useWorkspace.subscribe((now, before) => {
  if (now.generation === before.generation) return;
  useMoment.getState().request?.settle("cancelled");
  publishMoment(undefined);
});
