/** Turns the user's breakpoints into things to search for. */
import { NO_STOPS } from "../machine/engine.ts";
import { exceptionName } from "../machine/report.ts";
import type { Op } from "../program/lowered.ts";
import type { Program, Routine } from "../program/program.ts";
import type { MachineEvent } from "../runtime/events.ts";
import { unqualified } from "../types/names.ts";
import { referent, type Type } from "../types/type.ts";
import type { Breakpoint, LineBreakpoint } from "./breakpoint.ts";
import { BadCondition, compileCondition } from "./condition.ts";
import type { Replay } from "./replay.ts";
import { keyText, threadLabel } from "./trace-event.ts";
import { NOTHING, type Watch } from "./watch.ts";

export interface Binding {
  readonly breakpoint: Breakpoint;
  /** It pays no heed to a hit count. */
  readonly watch: Watch<Breakpoint>;
  /** The line that a line breakpoint stops on: its own, or the next that has an instruction. */
  readonly line?: number;
  /** Why it can never stop the run. */
  readonly problem?: string;
}

const CONTAINERS = new Set<Type["kind"]>(["map", "set", "list", "vector", "channel"]);
const CHANGES = new Set<MachineEvent["kind"]>(["inserted", "updated", "removed", "expired", "sent", "received"]);

export function bind(breakpoint: Breakpoint, program: Program): Binding {
  if (breakpoint.kind === "line") return bindLine(breakpoint, program);
  const onEvent = (event: MachineEvent, replay: Replay): Breakpoint | undefined =>
    matches(breakpoint, event, replay) ? breakpoint : undefined;
  return { breakpoint, watch: { stops: NO_STOPS, onEvent }, problem: unknownName(breakpoint, program) };
}

/** The names that a program offers to breakpoints. */
export function breakpointNames({ globals, routines }: Program): { containers: string[]; functions: string[] } {
  const locals = routines.flatMap(({ lowered }) => lowered.locals.filter(({ role }) => role !== "temporary"));
  const holders = [...globals, ...locals].filter(({ type }) => CONTAINERS.has(referent(type).kind));
  const names = (named: readonly { name: string }[]): string[] => [
    ...new Set(named.map(({ name }) => unqualified(name))),
  ];
  return { containers: names(holders), functions: names(routines).filter((name) => /^\w+$/.test(name)) };
}

function unknownName(breakpoint: Breakpoint, program: Program): string | undefined {
  // A longer name, such as `state.peers`, comes about only while the program runs.
  if ("container" in breakpoint && breakpoint.container && /^\w+$/.test(breakpoint.container)) {
    const isKnown = breakpointNames(program).containers.includes(breakpoint.container);
    return isKnown ? undefined : `no container or channel is called ${breakpoint.container}`;
  }
  const callee = breakpoint.kind === "timer" && breakpoint.callee;
  return callee && !breakpointNames(program).functions.includes(callee) ? `no function is called ${callee}` : undefined;
}

/** The counted ops of the first line, from the given one on, that has any. */
export function opsOnLine(program: Program, file: string, line: number): { routine: Routine; op: Op }[] {
  const later = program.routines
    .filter((routine) => routine.file === file)
    .flatMap((routine) =>
      routine.lowered.code.filter((op) => !op.silent && op.line >= line).map((op) => ({ routine, op })),
    );
  const first = later.reduce((lowest, { op }) => Math.min(lowest, op.line), Infinity);
  return later.filter(({ op }) => op.line === first);
}

function bindLine(breakpoint: LineBreakpoint, program: Program): Binding {
  const found = opsOnLine(program, breakpoint.file, breakpoint.line);
  if (found.length === 0) return { breakpoint, watch: NOTHING, problem: "no instruction is on or after this line" };
  const [{ routine, op }] = found;
  try {
    const holds = breakpoint.condition?.trim() ? compileCondition(breakpoint.condition, routine, program) : () => true;
    const watch: Watch<Breakpoint> = {
      stops: new Set(found.filter((other) => other.routine === routine).map((other) => other.op)),
      atOp: (frame, { machine }) => (holds(frame, machine.thread) ? breakpoint : undefined),
    };
    return { breakpoint, watch, line: op.line };
  } catch (error) {
    if (!(error instanceof BadCondition)) throw error;
    return { breakpoint, watch: NOTHING, line: op.line, problem: error.message };
  }
}

function matches(breakpoint: Exclude<Breakpoint, LineBreakpoint>, event: MachineEvent, replay: Replay): boolean {
  const fits = (wanted: string | undefined, actual: () => string | undefined): boolean =>
    !wanted || [wanted, JSON.stringify(wanted)].includes(actual() ?? "");
  switch (breakpoint.kind) {
    case "change":
    case "expiry":
      if (breakpoint.kind === "expiry" ? event.kind !== "expired" : !CHANGES.has(event.kind)) return false;
      if ("channel" in event)
        return !breakpoint.key && fits(breakpoint.container, () => replay.names.of(event.channel));
      return (
        "entry" in event &&
        fits(breakpoint.container, () => replay.names.of(event.container)) &&
        fits(breakpoint.key, () => keyText(event.container, event.entry, replay))
      );
    case "timer":
      return event.kind === "fired" && fits(breakpoint.callee, () => unqualified(event.timer.callee.name));
    case "block":
      return event.kind === "blocked" && fits(breakpoint.thread, () => threadLabel(event.job.thread.id));
    case "exception":
      return (
        event.kind === "thrown" &&
        fits(breakpoint.name && unqualified(breakpoint.name), () => exceptionName(event.exception))
      );
    case "clock": {
      const time = BigInt(breakpoint.time);
      return event.kind === "advanced" && event.from < time && time <= event.manager.now;
    }
  }
}
