import { freshStart, runCommand } from "../threads/policy.ts";
import { place } from "./conductor.ts";
import type { Ending } from "./orders.ts";
import { useDebugger } from "./store.ts";

/** Starts the workspace's program afresh, and runs it or waits in front of its first instruction. */
export function startOver(then: "run" | "seek"): Promise<Ending> {
  return place({ command: then === "run" ? runCommand() : { kind: "seek", step: 0 }, afresh: freshStart() });
}

/** Before anything has run there is nothing for a clock to act on. Says whether the clock may now move. */
export async function runFirst(): Promise<boolean> {
  if (useDebugger.getState().project) return true;
  const ending = await place({ command: { kind: "run" } });
  const { report } = useDebugger.getState();
  return ending === "done" && report?.status !== "failed" && !report?.stoppedBy;
}
