// How the next thread is picked. The controls ask here what a fresh run starts with, and where Run stops.

import { create } from "zustand";
import { type Moment, START } from "../../debugger/moment.ts";
import { randomSchedule, seedOf } from "../../debugger/threads/seeds.ts";
import { useDebugger } from "../debug/store.ts";
import type { Command } from "../worker/command.ts";
import { useWorkspace } from "../workspace/workspace.ts";

export type Policy = "default" | "random" | "manual";

export const usePolicy = create<{ readonly policy: Policy; readonly seed: number }>(() => ({
  policy: "default",
  seed: 1,
}));

export function freshStart(): Moment {
  const { policy, seed } = usePolicy.getState();
  return policy === "random" ? { ...START, schedule: randomSchedule(seed) } : START;
}

export function runCommand(): Command {
  return usePolicy.getState().policy === "manual"
    ? { kind: "run", until: { name: "choice", args: undefined } }
    : { kind: "run" };
}

// A link, a found schedule or an undo may bring another policy with it.
useDebugger.subscribe(({ report }, before) => {
  const schedule = report?.moment.schedule;
  if (schedule === undefined || schedule === before.report?.moment.schedule) return;
  const { policy } = usePolicy.getState();
  const seed = seedOf(schedule);
  if (seed !== undefined && policy !== "manual") usePolicy.setState({ policy: "random", seed });
  else if (policy === "random") usePolicy.setState({ policy: "default" });
});

useWorkspace.subscribe((now, before) => {
  if (now.generation !== before.generation) usePolicy.setState({ policy: "default" });
});
