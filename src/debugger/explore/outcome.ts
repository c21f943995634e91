/** What a run can be found to do, each under a key that tells it from the others. */
import type { Failure } from "../../machine/failure.ts";
import { deadlockLines, exceptionText, locationText, placeOf } from "../../machine/report.ts";
import type { FailureReport, OutputReport } from "./report.ts";
import type { WatchedMachine } from "./watched-machine.ts";

type Unproven<Report> = Omit<Report, "schedule" | "preemptions" | "step">;

export type Outcome = { readonly key: string } & (
  | { readonly failure: Unproven<FailureReport> }
  /** Its texts are still strings of bytes. */
  | { readonly output: Unproven<OutputReport> }
);

export function failureKey(failure: Failure): string {
  if (failure.kind === "exception") {
    return `uncaught ${exceptionText(failure.exception)} (from ${locationText(failure.exception.origin)})`;
  }
  const what = failure.kind === "abort" ? "Hilti::abort() called" : failure.reached.message;
  return `${what} (from ${placeOf(failure.job)})`;
}

/** The exceptions that the run has met so far, and if it is over, how it ended and what it wrote. */
export function outcomesOf(machine: WatchedMachine): Outcome[] {
  const { survived, failure, status, scheduler, host } = machine;
  const outcomes = [...survived, ...(failure && failure.kind !== "limit" ? [failure] : [])].map(exceptionOutcome);
  if (status === "ready" || failure?.kind === "limit") return outcomes;
  // Waiting for a worker that an exception has stopped is that exception's doing.
  if (status === "deadlock" && !scheduler.workersStopped) {
    const details = deadlockLines(machine)
      .slice(1)
      .map((line) => line.trim());
    outcomes.push({ key: details.toSorted().join("\n"), failure: { kind: "deadlock", title: "deadlock", details } });
  }
  const files = [...host.files].map(([path, { text }]) => ({ path, text }));
  const output = { text: host.stdout.text, files };
  return [...outcomes, { key: `output ${host.digest().key}`, output }];
}

function exceptionOutcome(failure: Failure): Outcome {
  const title = failureKey(failure);
  const explanation = failure.kind === "exception" ? failure.exception.explanation : undefined;
  return { key: title, failure: { kind: "exception", title, details: explanation ? [explanation] : [] } };
}
