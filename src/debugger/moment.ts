import * as v from "valibot";

export const CountSchema = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Nanoseconds in decimal, since JSON has no 64-bit integers. */
export const ExactTimeSchema = v.pipe(
  v.string(),
  v.regex(/^-?\d{1,19}$/),
  v.check((text) => !/^-?\d+$/.test(text) || BigInt.asIntN(64, BigInt(text)) === BigInt(text)),
);

const ClockMoveSchema = v.object({
  /** The steps taken before it. The move itself is the next one. */
  step: CountSchema,
  to: ExactTimeSchema,
  /** The id of a timer manager. Without one, the move is `timer_mgr.advance_global`. */
  manager: v.optional(CountSchema),
});

/** A place in a run, with all that is needed besides the files to get there again. */
export const MomentSchema = v.object({
  step: CountSchema,
  clockMoves: v.array(ClockMoveSchema),
  /** Empty for the default schedule. */
  schedule: v.string(),
  /** What `time.wall` returned, in order. */
  wallReadings: v.array(ExactTimeSchema),
});

export type ClockMove = v.InferOutput<typeof ClockMoveSchema>;
export type Moment = v.InferOutput<typeof MomentSchema>;

export const START: Moment = { step: 0, clockMoves: [], schedule: "", wallReadings: [] };
