import type { Nanoseconds } from "../../runtime/value.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { wholeChronicleOf } from "./chronicler.ts";

export interface RewindPoint {
  readonly step: number;
  /** Whether the next step is a clock move of the user's, which could as well have ended at any time in between. */
  readonly isBeforeUserMove: boolean;
}

/** The last step up to `limit` at which a clock showed no more than `time`. In a long run, one shortly before that. */
export function* rewindPoint(
  session: Session,
  { manager, time, limit }: { manager: number; time: Nanoseconds; limit: number },
): Task<RewindPoint> {
  const population = (yield* wholeChronicleOf(session)).populations.get(manager);
  const samples = population && population.now > time ? population.samples : [];
  const move = samples.findLast((sample) => sample.time <= time && sample.step <= limit) ?? samples.at(0);
  const step = move && move.step <= limit ? move.step - 1 : limit;
  return { step, isBeforeUserMove: session.present.inputs.nextMove(step)?.step === step };
}
