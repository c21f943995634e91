import { Download } from "lucide-react";
import { type ReactNode, useDeferredValue, useRef, useState } from "react";
import { useDebugger } from "../debug/store.ts";
import { useViewState } from "../debug/use-view.ts";
import { IconButton } from "../ui/Button.tsx";
import { download } from "../ui/download.ts";
import { Panel } from "../ui/Panel.tsx";
import { timelineSvg } from "./export-svg.ts";
import { TimeAxis } from "./TimeAxis.tsx";
import "./timeline.css";

/** With fewer rows than this, a filter would only be in the way. */
const ROWS_WORTH_FILTERING = 12;

export default function TimelinePanel(): ReactNode {
  const [filter, setFilter] = useState("");
  const { data: timeline, progress } = useViewState("timeline", { filter: useDeferredValue(filter.trim()) });
  const content = useRef<HTMLDivElement>(null);
  const hasDeadlines = useDebugger(({ report }) =>
    report?.clocks.some(({ nextDeadline }) => nextDeadline !== undefined),
  );
  const replayed = progress?.goal ? `replaying, ${Math.floor((100 * progress.step) / progress.goal)}%` : undefined;
  if (!timeline && hasDeadlines && replayed)
    return (
      <Panel name="Timeline" wide detail={replayed}>
        {null}
      </Panel>
    );
  if (!timeline || (timeline.axes.length === 0 && filter === "")) return null;

  const { axes, hidden } = timeline;
  const isFilterable = filter !== "" || axes.some(({ lives }) => !lives || lives.length > ROWS_WORTH_FILTERING);
  const clock = axes.length === 1 ? `${axes[0].name} · ` : "";
  const save = (): void => {
    if (content.current) download("timeline.svg", timelineSvg(content.current), "image/svg+xml");
  };
  return (
    <Panel
      name="Timeline"
      wide
      detail={
        <span className="timeline-detail">
          {clock}
          {replayed ?? (
            <>
              drag “now”<span className="timeline-purpose"> to move time</span>
            </>
          )}
        </span>
      }
      actions={
        <span className="timeline-actions" data-single={axes.length === 1}>
          {isFilterable && (
            <input
              className="field"
              type="search"
              aria-label="Filter by key"
              placeholder="Filter by key"
              value={filter}
              onChange={(event) => setFilter(event.target.value)}
            />
          )}
          <IconButton className="full-only" label="Save as SVG" icon={<Download />} onClick={save} />
        </span>
      }
    >
      <div ref={content} className="timeline">
        {axes.map((axis) => (
          <TimeAxis key={axis.manager} axis={axis} isNamed={axes.length > 1} />
        ))}
        {axes.length === 0 && <p className="timeline-remark">No key contains “{filter}”.</p>}
        {hidden > 0 && <p className="timeline-remark">{hidden} more clocks are not drawn.</p>}
      </div>
    </Panel>
  );
}
