/** Every execution of a source line, found by replay, so the line need not have been marked beforehand. */
import { placesReadBy } from "../../program/op-expressions.ts";
import { opsOnLine } from "../breakpoint-watch.ts";
import { takeStep } from "../last-step.ts";
import type { Replay } from "../replay.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { clockText } from "../time-text.ts";
import { threadLabel } from "../trace-event.ts";
import { valueText } from "../value-text.ts";
import { valueOf, variableAt } from "../variables.ts";
import type { Watch } from "../watch.ts";

export interface Execution {
  /** Counts from 1. */
  readonly pass: number;
  /** The step count in front of it. */
  readonly step: number;
  readonly thread: string;
  readonly time: string;
  /** The variables that it read, as `name = value`. */
  readonly inputs: readonly string[];
  readonly result: string | undefined;
}

export interface Executions {
  /** The line asked for, or the next that has an instruction. */
  readonly line: number;
  /** In all of the run that is known. */
  readonly total: number;
  /** Those around the present. */
  readonly executions: readonly Execution[];
}

const SHOWN_BEFORE = 150;
const SHOWN_AFTER = 50;

export function* executionsOf(session: Session, place: { file: string; line: number }): Task<Executions> {
  const { settledStep, furthest } = session;
  const ops = opsOnLine(session.setting.program, place.file, place.line).map(({ op }) => op);
  const watch: Watch<true> = { stops: new Set(ops), atOp: () => true };
  const scout = session.scout();
  let [total, later] = [0, 0];
  let passes: { pass: number; step: number }[] = [];
  for (
    let hit = scout.hitHere(watch) ?? (yield* scout.search(furthest, watch));
    hit;
    hit = yield* scout.search(furthest, watch)
  ) {
    total++;
    if (hit.step <= settledStep || ++later <= SHOWN_AFTER) passes.push({ pass: total, step: hit.step });
    if (total % 1024 !== 0) continue;
    passes = passes.slice(-SHOWN_BEFORE - SHOWN_AFTER);
    yield { step: hit.step, goal: furthest };
  }

  const executions: Execution[] = [];
  for (const { pass, step } of passes.slice(-SHOWN_BEFORE - SHOWN_AFTER)) {
    yield* scout.seek(step);
    executions.push({ pass, ...execute(scout) });
  }
  return { line: ops.at(0)?.line ?? place.line, total, executions };
}

function execute(scout: Replay): Omit<Execution, "pass"> {
  const { step, machine, host } = scout;
  const { frame, thread, program } = machine;
  const inputs = new Map<string, string>();
  for (const place of frame ? placesReadBy(frame.op) : []) {
    const variable = frame && variableAt(place, frame.routine, program);
    if (!variable) continue;
    const value = valueText(valueOf(variable, frame, thread), variable.type, { maxLength: 40, origin: host.origin });
    inputs.set(variable.name, `${variable.name} = ${value}`);
  }
  const time = clockText(thread.timers.now, host.origin);
  const { executed, events } = takeStep(scout);
  const upset = events.find(({ kind }) => kind === "thrown" || kind === "blocked");
  const write = executed?.write && `${executed.write.name} = ${executed.write.value}`;
  const isJump = executed?.kind === "branch" || executed?.kind === "switch";
  const otherwise = upset
    ? upset.kind === "thrown"
      ? upset.text
      : "waits"
    : isJump
      ? `to line ${executed.next?.line}`
      : undefined;
  return { step, thread: threadLabel(thread.id), time, inputs: [...inputs.values()], result: write ?? otherwise };
}
