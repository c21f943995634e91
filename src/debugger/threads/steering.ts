/** What the user needs to pick threads by hand. */
import { innermostFrame } from "../../machine/frame.ts";
import { Job } from "../../machine/job.ts";
import type { Machine } from "../../machine/machine.ts";
import { sharedOps } from "../../machine/shared-ops.ts";
import type { Location } from "../../runtime/exception.ts";
import type { Int } from "../../runtime/value.ts";
import { nextChannelUse, standingOf } from "../explore/next-op.ts";
import type { Session } from "../session.ts";
import type { Arrival } from "../stepping.ts";
import { jobName, threadLabel } from "../trace-event.ts";
import type { Watch } from "../watch.ts";

const CANDIDATES_SHOWN = 200;

export interface Candidate {
  readonly id: Int;
  readonly thread: string;
  readonly job: string;
  /** Its next instruction. A clock job has none until it is picked. */
  readonly place: Location | undefined;
  /** Set if that is a channel operation that will have to wait. */
  readonly willWait: boolean;
  /** Set if it takes the next step unless another is picked. */
  readonly isNext: boolean;
}

/** The threads that can take the next step, by id. */
export function candidatesOf({ machine }: Session): { candidates: Candidate[]; unlisted: number } {
  const jobs = machine.failure ? [] : machine.scheduler.runnableThreads().flatMap(({ nextJob }) => nextJob ?? []);
  const candidates = jobs.slice(0, CANDIDATES_SHOWN).map((job): Candidate => {
    const frame = innermostFrame(standingOf(job));
    const op = frame?.routine.lowered.code.find(({ silent }, pc) => pc >= frame.pc && !silent);
    return {
      id: job.thread.id,
      thread: threadLabel(job.thread.id),
      job: jobName(job),
      place: frame && op && { file: frame.routine.file, line: op.line },
      willWait: nextChannelUse(job, false)?.isStuck ?? false,
      isNext: job === jobs[0],
    };
  });
  return { candidates: candidates.sort((a, b) => (a.id < b.id ? -1 : 1)), unlisted: jobs.length - candidates.length };
}

/** Hits where several threads could go on and it may matter which: at a shared op, and where a job is picked. */
export function choiceWatch({ setting }: Session): Watch<Arrival> {
  const ifOpen = ({ scheduler }: Machine): Arrival | undefined => (scheduler.hasRivals ? "arrived" : undefined);
  return {
    stops: sharedOps(setting.program),
    atOp: (_frame, { machine }) => ifOpen(machine),
    onEvent: (event, { machine }) =>
      event.kind === "resumed" && event.job instanceof Job && event.job.heldSince === machine.steps
        ? ifOpen(machine)
        : undefined,
  };
}
