/** Where "over" and "out" end, in either direction: at the job's next or last op that is not nested too deeply. */
import { type Frame, framesFrom } from "../machine/frame.ts";
import type { Job } from "../machine/job.ts";
import type { Op } from "../program/lowered.ts";
import type { Program } from "../program/program.ts";
import type { Watch } from "./watch.ts";

export type Stride = "over" | "out";

/** `leaving` is a hit in front of the frame's own return: one more step ends the stride, wherever that leads. */
export type Arrival = "arrived" | "leaving";

export function strideWatch(stride: Stride, job: Job, frame: Frame, forwards: boolean): Watch<Arrival> {
  const { id } = job;
  const { depth, routine } = frame;
  const deepest = stride === "over" ? depth : depth - 1;
  const routines = new Set(stride === "over" ? [routine] : []);
  for (const caller of framesFrom(frame.parent)) routines.add(caller.routine);
  const exits = forwards ? routine.lowered.code.filter(({ kind }) => kind === "return") : [];
  const ops: Op[] = [...[...routines].flatMap(({ lowered }) => lowered.code), ...exits];
  return {
    stops: new Set(ops.filter(({ silent }) => !silent)),
    atOp: (here, { machine }) => {
      if (machine.scheduler.current?.id !== id) return undefined;
      if (here.depth <= deepest) return "arrived";
      return forwards && here.depth === depth && here.op.kind === "return" ? "leaving" : undefined;
    },
  };
}

/** Hits in front of a return from `Main::run`. */
export function exitWatch({ entry }: Program): Watch<Arrival> {
  const exits = entry?.lowered.code.filter(({ kind, silent }) => kind === "return" && !silent);
  return { stops: new Set(exits), atOp: () => "leaving" };
}
