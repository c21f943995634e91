/** Values beside the source. Each is the variable's present value, wherever it is shown. */
import { type Frame, framesFrom } from "../../machine/frame.ts";
import type { Machine } from "../../machine/machine.ts";
import type { VirtualThread } from "../../machine/virtual-thread.ts";
import { threadName } from "../../machine/virtual-thread.ts";
import type { Place } from "../../program/lowered.ts";
import { placesReadBy } from "../../program/op-expressions.ts";
import { type Routine, symbolKey } from "../../program/program.ts";
import { unqualified } from "../../types/names.ts";
import { spellType } from "../../types/spelling.ts";
import { firstOf, VIEW_BREADTH } from "../reachable.ts";
import type { Session } from "../session.ts";
import { exactText } from "../time-text.ts";
import { valueText } from "../value-text.ts";
import { valueOf, type Variable, variableAt } from "../variables.ts";

const INLINE_LENGTH = 36;
const HOVER_LENGTH = 400;
/** The lines of one function that get values, counted up from where it stands. */
const MOST_LINES = 200;

export interface InlineValues {
  readonly line: number;
  /** Such as `now = 14 s, host = 10.0.0.7`. */
  readonly text: string;
  /** Whether the last step wrote one of them. */
  readonly isFresh: boolean;
}

/** The stack on view: for each function its innermost call. Once `run` has returned, its last locals. */
function stackOnView({ failure, scheduler, mainJob, mainSequence }: Machine): {
  thread: VirtualThread;
  frames: Frame[];
} {
  const job = failure?.job ?? scheduler.current ?? mainJob;
  const top = job === mainJob && job.isOver ? mainSequence.lastFrame : job.top;
  const frames = [...firstOf(framesFrom(top), VIEW_BREADTH)];
  return {
    thread: job.thread,
    frames: frames.filter((frame, at) => frames.findIndex(({ routine }) => routine === frame.routine) === at),
  };
}

/**
 * Parameters stand beside their function, a variable beside the nearest line above that assigns it, and what the next
 * instruction reads beside that instruction.
 */
export function inlineValues(
  { machine, lastStep, step, present }: Session,
  { file }: { file: string },
): InlineValues[] {
  const { thread, frames } = stackOnView(machine);
  const executed = lastStep?.step === step ? lastStep.executed : undefined;
  const { origin } = present.host;
  const shown: InlineValues[] = [];
  for (const frame of frames.filter(({ routine }) => routine.file === file)) {
    const places = placesByLine(frame, frame === frames[0] && machine.status !== "finished");
    for (const [line, onLine] of firstOf(places, MOST_LINES)) {
      const variables = onLine.flatMap((place) => variableAt(place, frame.routine, machine.program) ?? []);
      const texts = variables.map((variable) => {
        const value = valueText(valueOf(variable, frame, thread), variable.type, { maxLength: INLINE_LENGTH, origin });
        return `${variable.name} = ${value}`;
      });
      const write = executed?.write?.depth === frame.depth && line !== frame.op.line ? executed.write : undefined;
      const isFresh = variables.some(({ name }) => name === write?.name);
      if (texts.length > 0) shown.push({ line, text: [...new Set(texts)].join(", "), isFresh });
    }
  }
  return shown;
}

function placesByLine({ routine: { lowered }, op: next, pc }: Frame, isNext: boolean): Map<number, Place[]> {
  const lines = new Map<number, Place[]>();
  const add = (line: number, place: Place): void => void lines.set(line, [...(lines.get(line) ?? []), place]);
  lowered.locals.forEach(({ role }, slot) => role === "parameter" && add(lowered.line, { kind: "local", slot }));
  if (isNext) for (const place of placesReadBy(next)) add(next.line, place);
  const assigned = new Set<string>();
  for (const op of lowered.code.slice(0, pc).reverse()) {
    const target = "target" in op ? op.target : undefined;
    const key = target && (target.kind === "local" ? `local ${target.slot}` : `global ${target.index}`);
    if (!target || !key || assigned.has(key) || op.line >= next.line) continue;
    assigned.add(key);
    add(op.line, target);
  }
  return lines;
}

export interface HoveredValue {
  readonly text: string;
  readonly type: string;
  /** Whose it is, such as `in seen` or `global of thread 2`. */
  readonly owner: string;
}

/** The variable that a name on a line stands for. Undefined for a local of a function that is not on the stack. */
export function hoveredValue(
  { machine, present }: Session,
  { file, line, name }: { file: string; line: number; name: string },
): HoveredValue | undefined {
  const { thread, frames } = stackOnView(machine);
  const { routines, modules, globals } = machine.program;
  const describe = (
    { type }: Pick<Variable, "type">,
    value: ReturnType<typeof valueOf>,
    owner: string,
  ): HoveredValue => {
    const text = valueText(value, type, { maxLength: HOVER_LENGTH, origin: present.host.origin });
    const exact =
      typeof value === "bigint" && (type.kind === "time" || type.kind === "interval") ? exactText(value) : text;
    return { text: exact === text ? text : `${text}, exactly ${exact}`, type: spellType(type), owner };
  };

  for (const routine of routines.filter((other) => other.file === file && covers(other, line))) {
    const { locals } = routine.lowered;
    const slot = locals.findLastIndex(
      (local) => local.name === name && local.role !== "temporary" && local.line <= line,
    );
    if (slot < 0) continue;
    const frame = frames.find((other) => other.routine === routine);
    return frame && describe(locals[slot], frame.locals[slot], `in ${unqualified(routine.name)}`);
  }
  const module = modules.find(({ lowered }) => lowered.file === file)?.lowered.name;
  const key = symbolKey(name.includes("::") ? name : `${module}::${name}`);
  const index = globals.findIndex((global) => symbolKey(global.name) === key);
  if (index < 0) return undefined;
  return describe(globals[index], thread.globals[index], `global of ${threadName(thread.id)}`);
}

function covers({ lowered }: Routine, line: number): boolean {
  return lowered.line <= line && lowered.code.some((op) => op.line >= line);
}
