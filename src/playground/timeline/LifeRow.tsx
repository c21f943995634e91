import type { KeyboardEvent, ReactNode } from "react";
import type { Life } from "../../debugger/chronicle/timeline.ts";
import { clockText } from "../../debugger/time-text.ts";
import { openStory } from "../stories/open-story.ts";
import type { TimeScale } from "./scale.ts";

export const ROW_HEIGHT = 24;
const MIDDLE = ROW_HEIGHT / 2;
const BAR = 12;
/** The advance of one character of the labels' font. */
export const CHARACTER_WIDTH = 7.3;
const NOTE_WIDTH = 70;

interface LifeRowProps {
  readonly life: Life;
  readonly label: string;
  readonly index: number;
  readonly scale: TimeScale;
  readonly now: bigint;
  readonly origin: bigint | undefined;
  readonly isChanged: boolean;
}

function summary({ start, accesses, deadline, end }: Life, origin: bigint | undefined): string {
  const at = (time: bigint): string => clockText(time, origin);
  const last = accesses.at(-1);
  const fate = end
    ? `${end.how} at ${at(end.time)}`
    : deadline === undefined
      ? "never expires"
      : `due at ${at(deadline)}`;
  return `from ${at(start)}${last === undefined ? "" : `, refreshed at ${at(last)}`}, ${fate}`;
}

export function LifeRow({ life, label, index, scale, now, origin, isChanged }: LifeRowProps): ReactNode {
  const { start, accesses, deadline, end, subject } = life;
  const room = Math.floor((scale.left - 24) / CHARACTER_WIDTH);
  const characters = [...label];
  const name = `${life.container ? `${life.label} in ${life.container}` : `Timer for ${life.label}`}: ${summary(life, origin)}`;
  const renewed = accesses.at(-1) ?? start;
  const isSoon = deadline !== undefined && 4n * (deadline - now) <= deadline - renewed;

  function press(event: KeyboardEvent<SVGGElement>): void {
    const { previousElementSibling: above, nextElementSibling: below } = event.currentTarget;
    const next = { ArrowUp: above, ArrowDown: below }[event.key];
    if (next instanceof SVGElement) next.focus();
    else if (event.key === "Enter" || event.key === " ") openStory(subject);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <g
      className="timeline-row"
      transform={`translate(0 ${index * ROW_HEIGHT})`}
      data-state={end?.how ?? (isSoon ? "soon" : "live")}
      data-changed={isChanged}
      role="button"
      tabIndex={index === 0 ? 0 : -1}
      onClick={() => openStory(subject)}
      onKeyDown={press}
    >
      <title>{name}</title>
      <rect className="timeline-backdrop" width="100%" height={ROW_HEIGHT} />
      {isChanged && <NowLine scale={scale} now={now} height={ROW_HEIGHT} />}
      {isChanged && <rect className="timeline-changed" width={3} height={ROW_HEIGHT} />}
      <text className="timeline-label" x={14} y={MIDDLE + 4}>
        {characters.length > room ? `${characters.slice(0, room - 1).join("")}…` : label}
      </text>
      {subject.kind === "timer" ? <TimerMark life={life} scale={scale} /> : <Bar life={life} scale={scale} now={now} />}
    </g>
  );
}

function isInView(x: number, { left, right }: TimeScale): boolean {
  return left - 1 <= x && x <= right + 1;
}

/** It goes behind the rows' words, and is drawn again over a backdrop that would hide it. */
export function NowLine({ scale, now, height }: { scale: TimeScale; now: bigint; height: number }): ReactNode {
  const x = scale.x(now);
  return isInView(x, scale) && <line className="timeline-now" x1={x} x2={x} y2={height} />;
}

function Stretch({ from, to, scale, part }: { from: bigint; to: bigint; scale: TimeScale; part: string }): ReactNode {
  if (scale.x(to) < scale.left || scale.x(from) > scale.right) return null;
  const [x, end] = [scale.clampedX(from), scale.clampedX(to)];
  const width = Math.max(end - x, 4);
  return (
    <rect
      className={part}
      x={end - x < 4 ? x - 2 : x}
      y={MIDDLE - BAR / 2}
      width={width}
      height={BAR}
      rx={Math.min(BAR, width) / 2}
    />
  );
}

function Note({ x, scale, children }: { x: number; scale: TimeScale; children: string }): ReactNode {
  if (!isInView(x, scale)) return null;
  const fits = x + NOTE_WIDTH <= scale.right + 28;
  return (
    <text className="timeline-note" x={x + 9} y={MIDDLE + 4}>
      {fits ? children : children.slice(0, 1)}
    </text>
  );
}

function Bar({ life, scale, now }: { life: Life; scale: TimeScale; now: bigint }): ReactNode {
  const { start, accesses, deadline, end } = life;
  // An entry goes when the clock is moved, which may be long after its deadline.
  const reached = end?.time ?? (now > start ? now : start);
  const lived = deadline !== undefined && deadline < reached ? deadline : reached;
  return (
    <>
      {!end && deadline !== undefined && deadline > lived && (
        <Stretch part="timeline-ahead" from={lived} to={deadline} scale={scale} />
      )}
      <Stretch part="timeline-lived" from={start} to={lived} scale={scale} />
      {accesses.map(
        (time) =>
          isInView(scale.x(time), scale) && (
            <circle key={time} className="timeline-access" cx={scale.x(time)} cy={MIDDLE} r={3} />
          ),
      )}
      {(end ?? deadline === undefined) && (
        <Note x={scale.x(lived)} scale={scale}>
          {end ? (end.how === "expired" ? "× expired" : "− removed") : "∞ no timer"}
        </Note>
      )}
    </>
  );
}

function TimerMark({ life: { start, deadline = start, end }, scale }: { life: Life; scale: TimeScale }): ReactNode {
  const x = scale.x(deadline);
  const stop = end?.how === "cancelled" ? end.time : deadline;
  return (
    <>
      <line className="timeline-wait" x1={scale.clampedX(start)} x2={scale.clampedX(stop)} y1={MIDDLE} y2={MIDDLE} />
      {isInView(x, scale) && <path className="timeline-timer" d={`M${x} ${MIDDLE - 7}l7 7-7 7-7-7z`} />}
      {end && (
        <Note x={x + 2} scale={scale}>
          {end.how === "fired" ? "✓ fired" : "− cancelled"}
        </Note>
      )}
    </>
  );
}
