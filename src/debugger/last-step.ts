/** Takes one step under observation, and keeps what it did. */
import { type Frame, innermostFrame } from "../machine/frame.ts";
import { NO_STOPS } from "../machine/engine.ts";
import type { Job } from "../machine/job.ts";
import type { Op } from "../program/lowered.ts";
import type { MachineEvent } from "../runtime/events.ts";
import { HeapObject } from "../runtime/heap.ts";
import { unqualified } from "../types/names.ts";
import type { Replay } from "./replay.ts";
import { mnemonicOf, threadLabel, traceEvent, type TraceEvent } from "./trace-event.ts";
import { valueText } from "./value-text.ts";
import { valueOf, variableAt } from "./variables.ts";

/** One step can expire any number of entries. Beyond this many of a kind, events are only counted. */
const KEPT_OF_A_KIND = 50;
const ALTERED_IN_SILENCE = /^(struct|bytes|regexp|classifier|file|iosrc)\./;

export interface Write {
  readonly name: string;
  readonly scope: "local" | "global";
  /** As in `Variable`. */
  readonly index: number;
  /** For a local: the depth of its frame in the stack of the step's job. */
  readonly depth: number;
  readonly value: string;
}

/** The instruction that a step executed. */
export interface Executed {
  readonly job: number;
  readonly thread: string;
  readonly routine: string;
  readonly file: string;
  readonly line: number;
  readonly kind: Op["kind"];
  readonly instruction: string | undefined;
  /** Where its job stands afterwards, unless that has ended. */
  readonly next: { readonly routine: string; readonly line: number; readonly deeper: boolean } | undefined;
  readonly write: Write | undefined;
  /** An object that it changed in place, of a kind that has no events. */
  readonly altered: { readonly object: number; readonly field: string | undefined } | undefined;
}

export interface LastStep {
  readonly step: number;
  /** Absent for a clock move of the user's. */
  readonly executed: Executed | undefined;
  readonly events: readonly TraceEvent[];
  readonly counts: Readonly<Partial<Record<MachineEvent["kind"], number>>>;
}

export function takeStep(replay: Replay): LastStep {
  const job = replay.pendingMove ? undefined : replay.machine.scheduler.current;
  const frame = job ? innermostFrame(job.top) : undefined;
  // A return completes the op that its caller waits in.
  const writer = frame?.op.kind === "return" ? innermostFrame(frame.parent) : frame;
  const [op, writerOp] = [frame?.op, writer?.op];

  const events: TraceEvent[] = [];
  const counts: Partial<Record<MachineEvent["kind"], number>> = {};
  replay.names.refresh();
  replay.advance(1, {
    stops: NO_STOPS,
    onEvent: (event) => {
      const count = (counts[event.kind] = (counts[event.kind] ?? 0) + 1);
      if (count <= KEPT_OF_A_KIND) events.push(traceEvent(event, replay));
      return undefined;
    },
  });
  if (!job || !frame || !op) return { step: replay.step, executed: undefined, events, counts };

  const next = innermostFrame(job.top);
  const isComplete = writer && writerOp && writer.op !== writerOp && !counts.thrown;
  const executed: Executed = {
    job: job.id,
    thread: threadLabel(job.thread.id),
    routine: unqualified(frame.routine.name),
    file: frame.routine.file,
    line: op.line,
    kind: op.kind,
    instruction: mnemonicOf(op),
    next: next && { routine: unqualified(next.routine.name), line: next.op.line, deeper: next.depth > frame.depth },
    write: isComplete ? writeOf(writerOp, writer, job, replay) : undefined,
    altered: counts.thrown ? undefined : alteredBy(op, frame, job, replay),
  };
  return { step: replay.step, executed, events, counts };
}

/** An instruction that gives no result is there to change its first operand. */
function alteredBy(op: Op, frame: Frame, { thread }: Job, { machine }: Replay): Executed["altered"] {
  if (op.kind !== "evaluate" || op.target || op.value.kind !== "apply") return undefined;
  const { operands, instruction, site } = op.value;
  const subject = operands.at(0);
  if (subject?.kind !== "local" && subject?.kind !== "global") return undefined;
  const variable = variableAt(subject, frame.routine, machine.program);
  const object = variable && valueOf(variable, frame, thread);
  if (!(object instanceof HeapObject) || !ALTERED_IN_SILENCE.test(instruction.name)) return undefined;
  const field = site.operands.at(1)?.constant;
  return { object: object.id, field: typeof field === "string" ? field : undefined };
}

function writeOf(op: Op, frame: Frame, { thread }: Job, { machine, host }: Replay): Write | undefined {
  const variable = "target" in op && op.target ? variableAt(op.target, frame.routine, machine.program) : undefined;
  if (!variable) return undefined;
  const value = valueText(valueOf(variable, frame, thread), variable.type, { origin: host.origin });
  return { name: variable.name, scope: variable.scope, index: variable.index, depth: frame.depth, value };
}
