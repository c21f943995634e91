/** Takes a session back to the step that last gave a variable its value. */
import { type Frame, framesFrom, innermostFrame } from "../machine/frame.ts";
import type { Op } from "../program/lowered.ts";
import type { Routine } from "../program/program.ts";
import type { Int } from "../runtime/value.ts";
import { liveJobs } from "./reachable.ts";
import type { Replay } from "./replay.ts";
import type { Session } from "./session.ts";
import type { Task } from "./task.ts";
import type { Watch } from "./watch.ts";

export type VariableAddress =
  | { readonly scope: "global"; readonly thread: Int; readonly index: number }
  /** The job goes by its id, and the frame by its depth. */
  | { readonly scope: "local"; readonly job: number; readonly depth: number; readonly index: number };

/** `entered` is the call that made the frame, where parameters and initialisers get their values. */
type Finding = "written" | "writtenSilently" | "entered";

/** If there is no such step, the variable still has its first value, and the session stays where it is. */
export function* seekLastWrite(session: Session, address: VariableAddress): Task {
  const origin = session.step;
  const watch = writeWatch(session, address);
  for (let hit = yield* session.present.searchBack(origin, watch); hit;) {
    yield* session.seek(hit.step + 1);
    // The op may have waited, raised, or begun a call that is not over.
    if (hit.reason !== "written" || session.lastStep?.executed?.write) return;
    hit = yield* session.present.searchBack(hit.step, watch);
  }
  yield* session.seek(origin);
}

function writeWatch({ machine }: Session, address: VariableAddress): Watch<Finding> {
  const { routines } = machine.program;
  const isLocal = address.scope === "local";
  const job = isLocal ? [...liveJobs(machine)].find(({ id }) => id === address.job) : undefined;
  const top = job === machine.mainJob && job.state === "ended" ? machine.mainSequence.lastFrame : job?.top;
  const owner = isLocal ? [...framesFrom(top ?? null)].find(({ depth }) => depth === address.depth) : undefined;
  const writers = new Map(
    (isLocal ? (owner ? [owner.routine] : []) : routines).flatMap((routine) => writersIn(routine, address)),
  );
  const callers = new Set([...framesFrom(owner?.parent ?? null)].map(({ routine }) => routine));
  const mayCall = [...writers.keys()].some(
    (op) =>
      op.kind === "call" || (op.kind === "evaluate" && op.value.kind === "apply" && op.value.instruction.suspends),
  );
  const returns = mayCall
    ? routines.flatMap(({ lowered }) => lowered.code.filter(({ kind }) => kind === "return"))
    : [];
  const ops = [...writers.keys(), ...returns, ...[...callers].flatMap(({ lowered }) => lowered.code)];

  const atOp = (frame: Frame, { machine: { job, thread } }: Replay): Finding | undefined => {
    if (address.scope === "global" ? thread.id !== address.thread : job.id !== address.job) return undefined;
    if (isLocal && frame.depth < address.depth) return "entered";
    const writer = frame.op.kind === "return" ? innermostFrame(frame.parent) : frame;
    return writer && (!isLocal || writer.depth === address.depth) ? writers.get(writer.op) : undefined;
  };
  return { stops: new Set(ops.filter(({ silent }) => !silent)), atOp };
}

/** The counted ops whose step writes the variable, by themselves or by a silent op behind them. */
function writersIn({ lowered, module }: Routine, { scope, index }: VariableAddress): [Op, Finding][] {
  const writers: [Op, Finding][] = [];
  let counted: Op | undefined;
  for (const op of lowered.code) {
    if (!op.silent) counted = op;
    const target = "target" in op ? op.target : undefined;
    if (!counted || target?.kind !== scope) continue;
    const written = target.kind === "local" ? target.slot : module.globals[target.index];
    if (written === index) writers.push([counted, op.silent ? "writtenSilently" : "written"]);
  }
  return writers;
}
