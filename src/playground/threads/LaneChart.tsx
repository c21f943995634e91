import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { countText } from "../../debugger/count-text.ts";
import { threadText } from "../../debugger/thread-text.ts";
import type { Lane as LaneData } from "../../debugger/threads/lanes.ts";
import type { Swimlanes } from "../../debugger/threads/swimlanes.ts";
import { seek } from "../debug/commands.ts";
import { unitSize, useWidth } from "../timeline/use-width.ts";
import { Arrows } from "./Arrows.tsx";
import { Lane, LEGIBLE_HEIGHT, middleOf } from "./Lane.tsx";
import { stepScale } from "./step-scale.ts";

const LANE_HEIGHT = 32;
const NAME_WIDTH = 84;
const RULER_HEIGHT = 18;
const OVERVIEW_HEIGHT = 320;
const TICK_SPACING = 56;
/** With more arrows than this, only those of one lane are drawn. */
const ARROWS_AT_ONCE = 60;
const FEW_LANES = 6;

interface LaneChartProps {
  readonly swimlanes: Swimlanes;
  readonly lanes: readonly LaneData[];
  /** Squeezes all lanes and steps into view. */
  readonly isOverview: boolean;
}

const rem = (units: number): string => `${units / 16}rem`;

export function LaneChart({ swimlanes, lanes, isOverview }: LaneChartProps): ReactNode {
  const { from, to, now, current, arrows } = swimlanes;
  const scroller = useRef<HTMLDivElement>(null);
  const room = useWidth(scroller) - NAME_WIDTH;
  const scale = useMemo(() => stepScale(swimlanes, room, isOverview), [swimlanes, room, isOverview]);
  const [pointedAt, pointAt] = useState<string>();
  const laneHeight = isOverview ? Math.min(Math.max(OVERVIEW_HEIGHT / lanes.length, 2), LANE_HEIGHT) : LANE_HEIGHT;
  const height = lanes.length * laneHeight + 8;
  const levels = useMemo(
    () => new Map(lanes.map(({ thread }, row) => [thread, row * laneHeight + middleOf(laneHeight)])),
    [lanes, laneHeight],
  );
  const focus =
    arrows.length > ARROWS_AT_ONCE && lanes.length > FEW_LANES ? (pointedAt ?? current ?? "main") : undefined;
  const shownArrows = useMemo(() => {
    if (focus === undefined) return arrows;
    const own = arrows.filter((arrow) => arrow.from.thread === focus || arrow.to.thread === focus);
    // A thread that talks to all others shows the arrows nearest to the present.
    return own
      .toSorted((a, b) => Math.abs(a.from.step - now) - Math.abs(b.from.step - now))
      .slice(0, own.length > ARROWS_AT_ONCE ? 12 : undefined);
  }, [arrows, focus, now]);
  const nowX = scale.x(now);
  const currentLevel = levels.get(current ?? "");
  useEffect(() => keepInView(scroller.current, nowX, currentLevel), [nowX, currentLevel]);

  const pointerAt = ({ currentTarget, clientX, clientY }: MouseEvent): [number, number] => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return [(clientX - left) / unitSize(), (clientY - top) / unitSize()];
  };
  const goToClick = (event: MouseEvent): void => {
    const named = event.target instanceof Element && event.target.closest("[data-step]")?.getAttribute("data-step");
    void seek(named ? Number(named) : Math.ceil(scale.x.invert(pointerAt(event)[0])));
  };
  const goByKey = (event: KeyboardEvent): void => {
    const goals: Record<string, number | undefined> = {
      ArrowLeft: scale.knots.findLast((step) => step < now) ?? now - 1,
      ArrowRight: scale.knots.find((step) => step > now) ?? now + 1,
      Home: from,
      End: to,
    };
    const goal = goals[event.key];
    if (goal === undefined) return;
    event.preventDefault();
    void seek(goal);
  };
  const namedEvery = Math.ceil(14 / laneHeight);
  const ticks = scale.knots.reduce<number[]>(
    (kept, step) =>
      kept.length === 0 || scale.x(step) - scale.x(kept[kept.length - 1]) >= TICK_SPACING ? [...kept, step] : kept,
    [],
  );

  return (
    <div ref={scroller} className="lanes" style={{ gridTemplateColumns: `${rem(NAME_WIDTH)} ${rem(scale.width)}` }}>
      <div className="lanes-corner">step</div>
      <svg className="lanes-ruler" viewBox={`0 0 ${scale.width} ${RULER_HEIGHT}`} aria-hidden onClick={goToClick}>
        {ticks
          .filter((step) => step <= to && Math.abs(scale.x(step) - nowX) > TICK_SPACING * 0.7)
          .map((step) => (
            <text key={step} x={scale.x(step)} y={12} textAnchor={step === from ? "start" : "middle"}>
              {countText(step)}
            </text>
          ))}
        <text className="lanes-now-step" x={nowX} y={12} textAnchor={nowX > scale.width - 30 ? "end" : "middle"}>
          {countText(now)}
        </text>
      </svg>
      <div className="lane-names" data-legible={laneHeight >= LEGIBLE_HEIGHT}>
        {lanes.map(({ thread }, row) => (
          <div
            key={thread}
            style={{ height: rem(laneHeight) }}
            data-current={thread === current}
            title={threadText(thread)}
          >
            {row % namedEvery === 0 && <span>{threadText(thread)}</span>}
          </div>
        ))}
      </div>
      <svg
        className="lanes-chart"
        viewBox={`0 0 ${scale.width} ${height}`}
        role="slider"
        tabIndex={0}
        aria-label="Moment in the swimlanes"
        aria-valuemin={from}
        aria-valuemax={to}
        aria-valuenow={now}
        aria-valuetext={`step ${now}${current ? `, ${threadText(current)} is next` : ""}`}
        onClick={goToClick}
        onKeyDown={goByKey}
        onMouseMove={(event) => focus !== undefined && pointAt(lanes.at(pointerAt(event)[1] / laneHeight)?.thread)}
        onMouseLeave={() => pointAt(undefined)}
      >
        <defs>
          <pattern id="lane-hatch" width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
            <rect className="lane-hatch-ground" width={5} height={5} />
            <rect className="lane-hatch-line" width={1.5} height={5} />
          </pattern>
        </defs>
        {lanes.map(
          ({ thread }, row) =>
            thread === (focus ?? current) && (
              <rect key={thread} className="lane-focus" y={row * laneHeight} width={scale.width} height={laneHeight} />
            ),
        )}
        <Arrows arrows={shownArrows} scale={scale} levels={levels} />
        {lanes.map((lane, row) => (
          <Lane key={lane.thread} lane={lane} scale={scale} top={row * laneHeight} height={laneHeight} />
        ))}
        {now < to && <rect className="lanes-future" x={nowX} width={scale.width - nowX} height={height} />}
        <path className="lanes-now" d={`M${nowX} 0V${height}`} />
      </svg>
    </div>
  );
}

/** Scrolls no more than it must. `scrollIntoView` would move the page around an embed too. */
function keepInView(scroller: HTMLElement | null, x: number, y: number | undefined): void {
  if (!scroller) return;
  const unit = unitSize();
  const [width, height] = [scroller.clientWidth / unit - NAME_WIDTH, scroller.clientHeight / unit - RULER_HEIGHT];
  const [left, top] = [scroller.scrollLeft / unit, scroller.scrollTop / unit];
  if (x < left || x > left + width - 4) scroller.scrollLeft = (x - 0.7 * width) * unit;
  if (y !== undefined && (y - LANE_HEIGHT / 2 < top || y > top + height)) scroller.scrollTop = (y - height / 2) * unit;
}
