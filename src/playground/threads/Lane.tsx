import { memo, type ReactNode } from "react";
import type { Lane as LaneData, Mark, Span } from "../../debugger/threads/lanes.ts";
import type { StepScale } from "./step-scale.ts";

const CHARACTER_WIDTH = 6.2;
/** From the back to the front. */
const LAYERS: readonly Span["kind"][] = ["queued", "sleeping", "blocked", "running"];
/** A lane lower than this has no text. */
export const LEGIBLE_HEIGHT = 18;

interface LaneProps {
  readonly lane: LaneData;
  readonly scale: StepScale;
  readonly top: number;
  readonly height: number;
}

/** Where in a lane, from its top, the arrows and marks are. */
export function middleOf(height: number): number {
  return height < LEGIBLE_HEIGHT ? height / 2 : height - 8;
}

export const Lane = memo(function Lane({ lane, scale, top, height }: LaneProps): ReactNode {
  const labelEnds = labelEndsOf(lane.spans);
  const spans = LAYERS.flatMap((kind) => lane.spans.filter((span) => span.kind === kind));
  return (
    <g
      className="lane"
      data-legible={height >= LEGIBLE_HEIGHT}
      data-thread={lane.thread}
      transform={`translate(0 ${top})`}
    >
      {spans.map((span) => (
        <Bar
          key={`${span.kind}${span.from}`}
          span={span}
          labelEnd={labelEnds.get(span) ?? span.from}
          scale={scale}
          height={height}
        />
      ))}
      {height >= LEGIBLE_HEIGHT &&
        lane.marks.map((mark, at) => <Glyph key={at} mark={mark} x={scale.x(mark.step - 0.5)} y={middleOf(height)} />)}
    </g>
  );
});

/** A lane has one row of text. A running job gets its whole bar, and any other span what is free at its start. */
function labelEndsOf(spans: readonly Span[]): Map<Span, number> {
  const inOrder = spans
    .filter(({ label }) => label !== "")
    .sort((a, b) => a.from - b.from || LAYERS.indexOf(a.kind) - LAYERS.indexOf(b.kind));
  const ends = new Map<Span, number>();
  let runsUntil = -1;
  inOrder.forEach((span, at) => {
    if (span.kind === "running") ends.set(span, (runsUntil = span.to));
    else if (span.from >= runsUntil) ends.set(span, Math.min(span.to, inOrder.at(at + 1)?.from ?? Infinity));
  });
  return ends;
}

interface BarProps extends Pick<LaneProps, "scale" | "height"> {
  readonly span: Span;
  /** The step up to which there is room for its label. */
  readonly labelEnd: number;
}

function Bar({ span, labelEnd, scale: { x }, height }: BarProps): ReactNode {
  const { kind, from, to, label, title, isOpen } = span;
  const [left, width] = [x(from), Math.max(x(to) - x(from) - 1, 2)];
  const isLegible = height >= LEGIBLE_HEIGHT;
  const thickness = isLegible ? (kind === "queued" ? 4 : 10) : Math.max(height - 1, 1);
  const fits = Math.floor((x(labelEnd) - left - 4) / CHARACTER_WIDTH);
  // Of "waits on bob", the last word says most.
  const gist = kind === "blocked" && label.length > fits ? label.replace("waits on ", "") : label;
  const text = gist.length <= fits ? gist : fits >= 4 && kind !== "queued" ? `${gist.slice(0, fits - 1)}…` : "";
  const steps = isOpen ? `since step ${from}` : to - from === 1 ? `step ${to}` : `steps ${from + 1} to ${to}`;
  return (
    <g className="lane-span" data-kind={kind}>
      <title>{`${title}, ${steps}`}</title>
      <rect x={left} y={middleOf(height) - thickness / 2} width={width} height={thickness} rx={isLegible ? 2 : 0} />
      {isLegible && text !== "" && (
        <text x={left + 3} y={middleOf(height) - 8}>
          {text}
        </text>
      )}
    </g>
  );
}

export const GLYPHS: Readonly<Record<Mark["kind"], string>> = {
  fired: "M0 -6 6 0 0 6 -6 0Z",
  thrown: "M-5 -3 -3 -5 0 -2 3 -5 5 -3 2 0 5 3 3 5 0 2 -3 5 -5 3 -2 0Z",
  output: "M-3 -3H3V3H-3Z",
  sent: "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
  received: "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
};

function Glyph({ mark, x, y }: { readonly mark: Mark; readonly x: number; readonly y: number }): ReactNode {
  const { kind, step, title } = mark;
  return (
    <path className="lane-mark" data-kind={kind} data-step={step} d={GLYPHS[kind]} transform={`translate(${x} ${y})`}>
      <title>{`${title}, step ${step}`}</title>
    </path>
  );
}
