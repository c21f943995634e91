import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { Swimlanes } from "../../debugger/threads/swimlanes.ts";

/** Up to this many steps between two events are drawn at full length. Longer stretches are squeezed. */
const FULL_STEPS = 3;
const NARROWEST_STEP = 13;
const WIDEST_STEP = 72;
const MARGIN = 10;

export interface StepScale {
  readonly x: ScaleLinear<number, number>;
  readonly width: number;
  /** The steps at which something begins or ends, in order. */
  readonly knots: readonly number[];
}

/** Gives every event room, however far apart events are in steps. With `squeeze` it never needs more than `room`. */
export function stepScale({ from, to, lanes, arrows }: Swimlanes, room: number, squeeze: boolean): StepScale {
  const steps = new Set([from, Math.max(to, from + 1)]);
  for (const { spans, marks } of lanes) {
    for (const span of spans) steps.add(span.from).add(span.to);
    for (const { step } of marks) steps.add(step - 1).add(step);
  }
  for (const { from: sent } of arrows) if (sent.step > from) steps.add(sent.step);
  const knots = [...steps].sort((a, b) => a - b);
  let length = 0;
  const offsets = knots.map((step, at) => {
    const gap = at === 0 ? 0 : step - knots[at - 1];
    return (length += gap <= FULL_STEPS ? gap : FULL_STEPS + Math.log10(gap / FULL_STEPS));
  });
  const fitting = Math.min(Math.max(room - 2 * MARGIN, 1) / length, WIDEST_STEP);
  const unit = squeeze ? fitting : Math.max(fitting, NARROWEST_STEP);
  const range = offsets.map((offset) => MARGIN + offset * unit);
  return { x: scaleLinear(knots, range).clamp(true), width: Math.max(room, length * unit + 2 * MARGIN), knots };
}
