// Tells the life cycle what the store knows, and the store which phase that makes.

import { shallow } from "zustand/shallow";
import { type Facts, lifecycle } from "./lifecycle.ts";
import { chosenClock, type DebuggerState, useDebugger } from "./store.ts";

function factsOf(state: DebuggerState): Facts {
  const { report, stale } = state;
  if (!report) return {};
  const clock = chosenClock(state);
  return {
    isLoaded: true,
    isStale: stale,
    hasPast: report.step > 0,
    isAtEnd: report.isAtEnd,
    hasCrashed: report.status === "failed",
    isDeadlocked: report.status === "deadlock",
    isAtBreakpoint: report.stoppedBy !== undefined,
    hasDeadline: clock?.nextDeadline !== undefined,
    hasCallback: clock?.nextCallback !== undefined,
    canUndo: report.canUndo,
  };
}

useDebugger.subscribe(() => {
  const facts = factsOf(useDebugger.getState());
  if (!shallow(facts, lifecycle.getSnapshot().context.facts)) lifecycle.send({ type: "learnt", facts });
});

lifecycle.subscribe(({ value }) => {
  const phase = typeof value === "string" ? value : "playing" in value ? "playing" : "running";
  if (phase !== "settling" && phase !== useDebugger.getState().phase) useDebugger.setState({ phase });
});
