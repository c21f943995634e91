import { Scan, ZoomIn, ZoomOut } from "lucide-react";
import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { Axis, Life } from "../../debugger/chronicle/timeline.ts";
import { useDebugger } from "../debug/store.ts";
import { IconButton } from "../ui/Button.tsx";
import { CensusChart, CHART_HEIGHT } from "./CensusChart.tsx";
import { CHARACTER_WIDTH, LifeRow, NowLine, ROW_HEIGHT } from "./LifeRow.tsx";
import { Ruler } from "./Ruler.tsx";
import { baseOf, fittedSpan, type Span, timeScale } from "./scale.ts";
import { unitSize, useWidth } from "./use-width.ts";

const RIGHT_MARGIN = 32;
const PACKETS_HEIGHT = 18;
const ZOOM_FACTOR = 2;
/** A pointer that moves less than this is clicking, not panning. */
const PAN_THRESHOLD = 4;

function labelsOf(lives: readonly Life[]): string[] {
  const containers = new Set(lives.flatMap(({ container }) => container ?? []));
  return lives.map(({ label, container }) => (container && containers.size > 1 ? `${container}[${label}]` : label));
}

/** One timer manager's part of the timeline. */
export function TimeAxis({ axis, isNamed }: { readonly axis: Axis; readonly isNamed: boolean }): ReactNode {
  const origin = useDebugger(({ report }) => report?.origin);
  const step = useDebugger(({ report }) => report?.step);
  const played = useDebugger(({ manager, playedTime }) =>
    manager === (axis.isGlobal ? undefined : axis.manager) ? playedTime : undefined,
  );
  const [dragged, setDragged] = useState<{ time: bigint; span: Span }>();
  const [zoom, setZoom] = useState<Span>();
  const figure = useRef<HTMLDivElement>(null);
  const pan = useRef<number>(undefined);
  const width = useWidth(figure);

  const { lives, packets, extent } = axis;
  const now = dragged?.time ?? played ?? axis.now;
  const labels = labelsOf(lives ?? []);
  const labelWidth = CHARACTER_WIDTH * Math.max(7, ...labels.map(({ length }) => length));
  const base = baseOf(extent, origin);
  // The scale holds still under the pointer, though the drag may well bring new deadlines.
  const span = zoom ?? dragged?.span ?? fittedSpan([extent[0], now > extent[1] ? now : extent[1]], base);
  const scale = timeScale(span, base, Math.min(labelWidth + 32, width * 0.36), Math.max(width - RIGHT_MARGIN, 1));
  const contentHeight = lives ? Math.max(lives.length, 1) * ROW_HEIGHT : CHART_HEIGHT;
  const height = contentHeight + (packets.length > 0 ? PACKETS_HEIGHT : 0);

  useEffect(() => {
    const { current } = figure;
    const onWheel = (event: WheelEvent): void => {
      if (!current || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      const x = (event.clientX - current.getBoundingClientRect().left) / unitSize();
      setZoom(scale.zoomed(2 ** (-event.deltaY / 200), x));
    };
    // React's own wheel listeners are passive, and so cannot keep the browser from zooming the page.
    current?.addEventListener("wheel", onWheel, { passive: false });
    return () => current?.removeEventListener("wheel", onWheel);
  });

  function move(event: PointerEvent): void {
    if (pan.current === undefined || event.buttons === 0 || !zoom) return;
    const dx = (event.clientX - pan.current) / unitSize();
    if (!event.currentTarget.hasPointerCapture(event.pointerId) && Math.abs(dx) < PAN_THRESHOLD) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    pan.current = event.clientX;
    setZoom(scale.panned(dx));
  }

  const zoomBy = (factor: number) => () => setZoom(scale.zoomed(factor, scale.clampedX(now)));
  return (
    <div className="timeline-axis" role="group" aria-label={axis.name}>
      <div className="timeline-tools" data-named={isNamed}>
        {isNamed && <h3>{axis.name}</h3>}
        <IconButton label="Zoom in" icon={<ZoomIn />} onClick={zoomBy(ZOOM_FACTOR)} />
        <IconButton label="Zoom out" icon={<ZoomOut />} onClick={zoomBy(1 / ZOOM_FACTOR)} />
        <IconButton label="Fit" icon={<Scan />} disabled={!zoom} onClick={() => setZoom(undefined)} />
      </div>
      <div
        ref={figure}
        className="timeline-figure"
        data-zoomed={zoom !== undefined}
        onPointerDown={(event) => (pan.current = event.clientX)}
        onPointerMove={move}
        onPointerUp={() => (pan.current = undefined)}
      >
        {width > 0 && (
          <>
            <Ruler
              {...{ axis, scale, width, now, origin }}
              onDrag={(time) => setDragged(time === undefined ? undefined : { time, span })}
            />
            <svg viewBox={`0 0 ${width} ${height}`} data-figure>
              {scale.ticks.map((tick) => (
                <line key={tick} className="timeline-grid" x1={scale.x(tick)} x2={scale.x(tick)} y2={height} />
              ))}
              {packets.length > 0 && (
                <g role="img" aria-label={`${packets.length} packets`}>
                  <text className="timeline-note" x={14} y={13}>
                    packets
                  </text>
                  <path
                    className="timeline-packets"
                    d={packets
                      .map(scale.x)
                      .map((at) => (at >= scale.left && at <= scale.right ? `M${at.toFixed(1)} 4v10` : ""))
                      .join("")}
                  />
                </g>
              )}
              <NowLine {...{ scale, now, height }} />
              <g transform={`translate(0 ${height - contentHeight})`}>
                {lives ? (
                  lives.map((life, index) => (
                    <LifeRow
                      key={index}
                      {...{ life, index, scale, now, origin }}
                      label={labels[index]}
                      isChanged={life.step === step}
                    />
                  ))
                ) : (
                  <CensusChart census={axis.census} scale={scale} />
                )}
              </g>
            </svg>
          </>
        )}
      </div>
    </div>
  );
}
