import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import type { Axis } from "../../debugger/chronicle/timeline.ts";
import { clockText, exactText } from "../../debugger/time-text.ts";
import type { TimeScale } from "./scale.ts";
import { Scrubber } from "./scrubber.ts";
import { unitSize } from "./use-width.ts";

const HEIGHT = 24;
const HANDLE_WIDTH = 52;
/** Within this distance a drag snaps to a deadline, so that it can end exactly on one. */
const SNAP_DISTANCE = 4;

interface RulerProps {
  readonly axis: Axis;
  readonly scale: TimeScale;
  readonly width: number;
  readonly now: bigint;
  readonly origin: bigint | undefined;
  /** Undefined once a drag has been carried out. */
  readonly onDrag: (time: bigint | undefined) => void;
}

/** The tick labels, and the handle that moves time. */
export function Ruler({ axis, scale, width, now, origin, onDrag }: RulerProps): ReactNode {
  const drag = useRef<{ scrubber: Scrubber; grip: number; time?: bigint }>(undefined);
  const x = scale.clampedX(now);

  function move(event: PointerEvent): void {
    if (!drag.current) return;
    const position = Math.min(scale.right, Math.max(scale.left, event.clientX / unitSize() - drag.current.grip));
    const snapped = [axis.now, ...(axis.lives ?? []).map(({ deadline }) => deadline)].find(
      (time) => time !== undefined && Math.abs(scale.x(time) - position) < SNAP_DISTANCE,
    );
    drag.current.time = snapped ?? scale.timeAt(position);
    onDrag(drag.current.time);
    void drag.current.scrubber.moveTo(drag.current.time, false);
  }

  function release(): void {
    const { scrubber, time } = drag.current ?? {};
    drag.current = undefined;
    if (scrubber && time !== undefined) void scrubber.moveTo(time, true).finally(() => onDrag(undefined));
  }

  function press(event: KeyboardEvent): void {
    const grains = { ArrowRight: 1n, ArrowUp: 1n, ArrowLeft: -1n, ArrowDown: -1n }[event.key];
    if (!grains || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    void new Scrubber(axis).moveTo(axis.now + grains * scale.grain * (event.shiftKey ? 10n : 1n), true);
  }

  return (
    <svg className="timeline-ruler" viewBox={`0 0 ${width} ${HEIGHT}`} data-figure>
      {scale.ticks.map((tick) => {
        const isCovered = Math.abs(scale.x(tick) - x) < HANDLE_WIDTH * 0.85;
        return (
          <text key={tick} className="timeline-tick" x={scale.x(tick)} y={15} aria-hidden>
            {!isCovered && clockText(tick, origin).replace(/^\d+-\d+-\d+ | UTC$/g, "")}
          </text>
        );
      })}
      <g
        className="timeline-handle"
        transform={`translate(${x})`}
        role="slider"
        tabIndex={0}
        aria-label={`Now on ${axis.name}`}
        aria-valuemin={0}
        aria-valuemax={100}
        aria-valuenow={Math.round((100 * (x - scale.left)) / (scale.right - scale.left))}
        aria-valuetext={clockText(now, origin)}
        onPointerDown={(event) => {
          event.stopPropagation();
          event.currentTarget.setPointerCapture(event.pointerId);
          drag.current = { scrubber: new Scrubber(axis), grip: event.clientX / unitSize() - x };
        }}
        onPointerMove={move}
        onLostPointerCapture={release}
        onKeyDown={press}
      >
        <title>{`${exactText(now)}. Drag to the right to advance the clock, and to the left to rewind.`}</title>
        <line className="timeline-now" y1={18} y2={HEIGHT} />
        <rect x={-HANDLE_WIDTH / 2} y={2} width={HANDLE_WIDTH} height={18} rx={9} />
        <path d="M-20 11l5-3.5v7zM20 11l-5-3.5v7z" />
        <text y={15}>now</text>
      </g>
    </svg>
  );
}
