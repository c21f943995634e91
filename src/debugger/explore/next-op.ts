/** Looks at what a job will do next, without disturbing it. */
import { newFrame } from "../../machine/calls.ts";
import { type Activation, Frame } from "../../machine/frame.ts";
import type { Job } from "../../machine/job.ts";
import { sharedApplication } from "../../machine/shared-ops.ts";
import type { Expression } from "../../program/lowered.ts";
import { Routine } from "../../program/program.ts";
import { Channel } from "../../runtime/channel.ts";
import { DEFAULT_LIMITS } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/value.ts";
import type { Mode } from "./access.ts";

export interface ChannelUse {
  readonly channel: Channel;
  readonly mode: Mode;
  /** Set if the job would have to wait, and no other could tell that it had tried. */
  readonly isStuck: boolean;
}

/** The job's stack as it will be once the job is picked, so that having been picked makes no difference. */
export function standingOf({ top, invocation, resumesBehindOp, isOver }: Job): Activation | null {
  if (!top && !isOver && invocation?.callee instanceof Routine) {
    return newFrame(invocation.callee, invocation.args, null, DEFAULT_LIMITS);
  }
  if (!resumesBehindOp || !(top instanceof Frame)) return top;
  const frame = new Frame(top.routine, top.locals, top.parent, top.depth);
  frame.pc = top.pc + 1;
  return frame;
}

/** `isCrowded` says that the job's thread may have other jobs. */
export function nextChannelUse(job: Job, isCrowded: boolean): ChannelUse | undefined {
  const frame = standingOf(job);
  if (!(frame instanceof Frame)) return undefined;
  const application = sharedApplication(frame.op);
  if (application?.instruction.shares !== "channel") return undefined;
  const channel = valueOf(application.operands[0], frame, job);
  if (!(channel instanceof Channel)) return undefined;

  const { name, suspends } = application.instruction;
  if (name === "channel.size") return { channel, mode: "read", isStuck: false };
  const writes = name.startsWith("channel.write");
  const fails = writes ? channel.isFull : channel.items.size === 0;
  const failsUnseen = (suspends === true && !isCrowded) || (writes && channel.capacity === 0);
  if (failsUnseen) return { channel, mode: writes ? "put" : "take", isStuck: fails };
  return { channel, mode: fails ? "read" : "write", isStuck: false };
}

/** An operand that comes from no variable is a channel of the op's own making. */
function valueOf(operand: Expression | undefined, frame: Frame, job: Job): Value {
  switch (operand?.kind) {
    case "local":
      return frame.locals[operand.slot];
    case "global":
      return job.thread.globals[frame.routine.module.globals[operand.index]];
    case "apply":
      return valueOf(operand.operands.at(0), frame, job);
    default:
      return null;
  }
}
