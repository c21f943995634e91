/** Tries every schedule of a program, knowing nothing of the search: what it is tested and measured against. */
import type { SearchReport, Witness } from "../debugger/explore/report.ts";
import type { Director, Stops } from "../machine/engine.ts";
import { Machine } from "../machine/machine.ts";
import { deadlockLines, exceptionText, locationText, placeOf } from "../machine/report.ts";
import { runSlice } from "../machine/run-to-end.ts";
import { sharedOps } from "../machine/shared-ops.ts";
import type { Program } from "../program/program.ts";
import { MemoryHost } from "../runtime/memory-host.ts";

export function everyOp({ routines }: Program): Stops {
  return new Set(routines.flatMap(({ lowered }) => lowered.code.filter((op) => !op.silent)));
}

function spellOutput(text: string, files: readonly { path: string; text: string }[]): string {
  return `output ${JSON.stringify([text, ...files.map(({ path, text }) => `${path}: ${text}`).sort()])}`;
}

function spellDeadlock(waiters: readonly string[]): string {
  const lines = waiters.map((line) => line.trim());
  return `deadlock ${lines.sort().join("; ")}`;
}

/** A search's findings, spelt as brute force spells its own. */
export function outcomesReported({ failures, outputs }: SearchReport): Map<string, Witness> {
  const outcomes = new Map<string, Witness>();
  for (const failure of failures) {
    outcomes.set(failure.kind === "deadlock" ? spellDeadlock(failure.details) : failure.title, failure);
  }
  for (const output of outputs) outcomes.set(spellOutput(output.text, output.files), output);
  return outcomes;
}

/** What one run shows. One that has not ended within `maxSteps` shows only its exceptions. */
export function outcomesUnder(program: Program, director: Director | undefined, maxSteps = 20_000) {
  const host = new MemoryHost();
  const machine = new Machine(program, host, { director });
  runSlice(machine, Infinity, { maxSteps });
  const { survived, failure, status, scheduler } = machine;
  const outcomes = [...survived, ...(failure ? [failure] : [])].map((failed) =>
    failed.kind === "exception"
      ? `uncaught ${exceptionText(failed.exception)} (from ${locationText(failed.exception.origin)})`
      : `Hilti::abort() called (from ${placeOf(failed.job)})`,
  );
  if (status === "deadlock" && !scheduler.workersStopped) outcomes.push(spellDeadlock(deadlockLines(machine).slice(1)));
  const files = [...host.writtenFiles()].map(([path, bytes]) => ({ path, text: Buffer.from(bytes).toString() }));
  if (status !== "ready") outcomes.push(spellOutput(host.stdout, files));
  return { outcomes, machine };
}

/**
 * Tries each runnable thread in front of each of the `stops`, and wherever a job is picked. Gives each outcome with the
 * fewest preemptions that it takes.
 */
export function bruteForce(program: Program, maxSchedules: number, stops = sharedOps(program)) {
  const outcomes = new Map<string, number>();
  const choices: { taken: number; count: number }[] = [];
  let schedules = 0;
  do {
    let [depth, preemptions] = [0, 0];
    const direct = (machine: Machine) => {
      const { scheduler, frame, steps } = machine;
      const isFresh = scheduler.current?.heldSince === steps;
      const threads = scheduler.runnableThreads();
      if (threads.length === 1 || !(isFresh || (frame && stops.has(frame.op)))) return;
      const { taken } = (choices[depth++] ??= { taken: 0, count: threads.length });
      if (taken > 0 && !isFresh) preemptions++;
      machine.switchTo(threads[taken]);
    };
    for (const outcome of outcomesUnder(program, { stops, nextStep: () => Infinity, direct }).outcomes) {
      outcomes.set(outcome, Math.min(preemptions, outcomes.get(outcome) ?? Infinity));
    }
    schedules++;
    while (choices.length > 0 && ++choices[choices.length - 1].taken === choices[choices.length - 1].count)
      choices.pop();
  } while (choices.length > 0 && schedules < maxSchedules);
  return { outcomes, schedules, complete: choices.length === 0 };
}
