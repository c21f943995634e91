import { START } from "../../debugger/moment.ts";
import type { Candidate } from "../../debugger/threads/steering.ts";
import { adopt, perform, step, switchTo } from "../debug/commands.ts";
import { currentProject } from "../debug/project.ts";
import { startOver } from "../debug/starts.ts";
import { useDebugger } from "../debug/store.ts";
import { callService } from "../debug/use-view.ts";
import { openMoment } from "../workspace/moment.ts";
import { freshStart, type Policy, runCommand, usePolicy } from "./policy.ts";

/** Under the manual policy the thread goes on up to the next choice, and otherwise for one step. */
export async function giveTurnTo({ id }: Candidate): Promise<void> {
  await switchTo(id);
  await (usePolicy.getState().policy === "manual" ? perform(runCommand()) : step());
}

/** A run that had ended is made again in the new way, and any other goes back to its start. Undo brings it back. */
export async function choosePolicy(policy: Policy, seed = usePolicy.getState().seed): Promise<void> {
  usePolicy.setState({ policy, seed });
  const { report, stale } = useDebugger.getState();
  if (policy === "manual") return void (!report || report.isAtEnd ? await startOver("run") : undefined);
  const start = freshStart();
  if (!report || report.moment.schedule === start.schedule) return;
  if (stale) return void (await startOver(report.isAtEnd ? "run" : "seek"));
  await adopt(start);
  if (report.isAtEnd) await perform(runCommand());
}

/** Starts afresh with a schedule that the user has typed. Gives the reason if that cannot be done. */
export async function followSchedule(schedule: string): Promise<string | undefined> {
  const objection = await callService("scheduleObjection", { project: currentProject(), schedule });
  if (objection !== undefined) return objection;
  if ((await openMoment({ ...START, schedule })) === "reached") await perform({ kind: "run" });
  return undefined;
}
