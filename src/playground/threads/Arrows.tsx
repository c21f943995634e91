import { memo, type ReactNode } from "react";
import type { Arrow } from "../../debugger/threads/lanes.ts";
import type { StepScale } from "./step-scale.ts";

interface ArrowsProps {
  readonly arrows: readonly Arrow[];
  readonly scale: StepScale;
  /** For each thread that is drawn, the height at which arrows meet its lane. */
  readonly levels: ReadonlyMap<string, number>;
}

/** How far short of a lane's middle an arrow ends. */
const GAP = 5;

export const Arrows = memo(function Arrows({ arrows, scale: { x }, levels }: ArrowsProps): ReactNode {
  return arrows.map(({ kind, from, to, title }, at) => {
    const [y1, y2] = [levels.get(from.thread), levels.get(to.thread)];
    if (y1 === undefined || y2 === undefined) return null;
    // An item goes from mark to mark, and a job to where its time in the queue begins.
    const [x1, x2] = [from, to].map(({ step }) => (kind === "job" ? x(step) - 1 : x(step - 0.5)));
    const side = y2 > y1 ? 1 : -1;
    const bend = (y2 - y1) / 2;
    // Within one lane it hangs below, and comes up again.
    const path =
      y1 === y2
        ? `M${x1} ${y1 + 3}C${x1} ${y1 + 13} ${x2} ${y2 + 16} ${x2} ${y2 + GAP}`
        : `M${x1} ${y1 + 3 * side}C${x1} ${y1 + bend} ${x2} ${y2 - bend - GAP * side} ${x2} ${y2 - GAP * side}`;
    return (
      <g key={at} className="lane-arrow" data-kind={kind} data-step={from.step}>
        <title>{`${title}, step ${from.step}${to.step > from.step ? ` to ${to.step}` : ""}`}</title>
        <path d={path} />
        <path className="lane-arrow-head" d={`M${x2} ${y2 - (GAP - 1) * side}l-3 ${-5 * side}h6Z`} />
      </g>
    );
  });
});
