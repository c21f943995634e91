/** Puts times on the page. Positions are in sixteenths of a rem, so that the picture grows with the type. */
import { scaleLinear } from "d3-scale";
import { isEpochTime } from "../../debugger/time-text.ts";

const SECOND = 1_000_000_000;
const MINUTE = 60 * SECOND;
/** Beyond a minute, round numbers are no longer powers of ten. */
const LONG_TICKS = [0.5, 1, 2, 5, 10, 15, 30, 60, 120, 360, 720, 1440].map((minutes) => minutes * MINUTE);
const TICK_SPACING = 84;
const SHORTEST_SPAN = 100;
const LONGEST_SPAN = 2 ** 62;

/** A stretch of time, in nanoseconds from the scale's base. */
export type Span = readonly [from: number, to: number];

export interface TimeScale {
  readonly left: number;
  readonly right: number;
  readonly span: Span;
  readonly ticks: readonly bigint[];
  /** The step of a drag or an arrow key. */
  readonly grain: bigint;
  x(time: bigint): number;
  /** Within the plot. */
  clampedX(time: bigint): number;
  /** On the grain. */
  timeAt(x: number): bigint;
  /** The span after zooming by `factor` around a position. */
  zoomed(factor: number, x: number): Span;
  panned(dx: number): Span;
}

/** What ticks count from: 0, a capture's first packet, or else a round time near the start. */
export function baseOf([start]: readonly bigint[], origin: bigint | undefined): bigint {
  return isEpochTime(start) ? (origin ?? start - (start % BigInt(MINUTE))) : 0n;
}

export function fittedSpan([start, end]: readonly bigint[], base: bigint): Span {
  const [from, to] = [Number(start - base), Number(end - base)];
  return [from, to > from ? to + (to - from) * 0.08 : from + 10 * SECOND];
}

export function timeScale(span: Span, base: bigint, left: number, right: number): TimeScale {
  const [from, to] = span;
  const linear = scaleLinear([from, to], [left, right]);
  const count = Math.max(2, (right - left) / TICK_SPACING);
  const [first = from, second = to] = linear.ticks(count);
  const wanted = Math.max(1, Math.round(second - first));
  const tick = wanted < 20 * SECOND + 1 ? wanted : (LONG_TICKS.find((long) => long >= wanted) ?? wanted);
  const grain = Math.max(1, 10 ** Math.floor(Math.log10(tick / 5)));
  const exact = (offset: number): bigint => base + BigInt(Math.round(offset));
  const ticks: bigint[] = [];
  for (let index = Math.ceil(from / tick); index * tick <= to && ticks.length < 50; index++)
    ticks.push(exact(index * tick));
  const x = (time: bigint): number => linear(Number(time - base));
  return {
    left,
    right,
    span,
    ticks,
    grain: BigInt(grain),
    x,
    clampedX: (time) => Math.min(right, Math.max(left, x(time))),
    timeAt: (position) => exact(Math.round(linear.invert(position) / grain) * grain),
    zoomed(factor, position) {
      const centre = linear.invert(position);
      const ratio = Math.min(LONGEST_SPAN, Math.max(SHORTEST_SPAN, (to - from) / factor)) / (to - from);
      return [centre - (centre - from) * ratio, centre + (to - centre) * ratio];
    },
    panned: (dx) => [linear.invert(left - dx), linear.invert(right - dx)],
  };
}
