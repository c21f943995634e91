import { scaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import type { Census } from "../../debugger/chronicle/population.ts";
import type { TimeScale } from "./scale.ts";
import { countText } from "../../debugger/count-text.ts";

export const CHART_HEIGHT = 176;
const LIVE = { top: 22, bottom: 116 };
const EXPIRED = { top: 142, bottom: 172 };
const BIN_WIDTH = 8;

/** For more entries than there is room for bars: how many lived, and under that how many expired, over time. */
export function CensusChart({ census, scale }: { census: readonly Census[]; scale: TimeScale }): ReactNode {
  const { live, expired } = census[census.length - 1];
  const y = scaleLinear([0, Math.max(1, ...census.map((sample) => sample.live))], [LIVE.bottom, LIVE.top]).nice(10);
  const steps = census.map((sample) => `H${scale.clampedX(sample.time).toFixed(1)}V${y(sample.live).toFixed(1)}`);
  const outline = `M${scale.clampedX(census[0].time)} ${LIVE.bottom}${steps.join("")}`;

  const bins = new Map<number, number>();
  census.forEach((sample, index) => {
    const x = scale.x(sample.time);
    const bin = Math.floor((x - scale.left) / BIN_WIDTH);
    const gone = sample.expired - (index > 0 ? census[index - 1].expired : 0);
    if (gone > 0 && x >= scale.left && x <= scale.right) bins.set(bin, (bins.get(bin) ?? 0) + gone);
  });
  const height = scaleLinear([0, Math.max(1, ...bins.values())], [1, EXPIRED.bottom - EXPIRED.top]);

  return (
    <g role="img" aria-label={`Chart: ${countText(live)} live entries, ${countText(expired)} expired so far`}>
      {y
        .ticks(2)
        .filter(Number.isInteger)
        .map((tick) => (
          <g key={tick}>
            <line className="timeline-grid" x1={scale.left} x2={scale.right} y1={y(tick)} y2={y(tick)} />
            <text className="timeline-amount" x={scale.left - 6} y={y(tick) + 4}>
              {countText(tick)}
            </text>
          </g>
        ))}
      <path className="timeline-area" d={`${outline}V${LIVE.bottom}z`} />
      <path className="timeline-outline" d={outline} />
      <text className="timeline-caption" x={scale.left + 6} y={LIVE.top - 8}>{`${countText(live)} live`}</text>
      <text className="timeline-caption" x={scale.left + 6} y={EXPIRED.top - 6}>{`${countText(expired)} expired`}</text>
      {[...bins].map(([bin, gone]) => (
        <rect
          key={bin}
          className="timeline-expiries"
          x={scale.left + bin * BIN_WIDTH}
          y={EXPIRED.bottom - height(gone)}
          width={BIN_WIDTH - 1}
          height={height(gone)}
        >
          <title>{`${countText(gone)} expired`}</title>
        </rect>
      ))}
    </g>
  );
}
