import type { ReactNode } from "react";
import type { MarkKind } from "../../debugger/chronicle/marks.ts";
import { countText } from "../../debugger/count-text.ts";
import { seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { useViewState } from "../debug/use-view.ts";
import "./history-marks.css";

/** In rising order of interest: where marks crowd, the later one is drawn. */
const LOOKS: Record<MarkKind, { readonly shape: string; readonly title: string }> = {
  inserted: { shape: "M1 9l4-8 4 8z", title: "An entry is inserted" },
  blocked: { shape: "M3 1v8M7 1v8", title: "A thread has to wait" },
  moved: { shape: "M5 1.5a3.5 3.5 0 1 0 .01 0z", title: "You move the clock" },
  expired: { shape: "M1.5 1.5l7 7m0-7l-7 7", title: "An entry expires" },
  fired: { shape: "M5 0l5 5-5 5-5-5z", title: "A timer fires" },
  thrown: { shape: "M5 0v6m0 2v2", title: "An exception is thrown" },
};

const PLACES = 60;

/** The run's events, above the History slider. The Events tab lists the same for the keyboard. */
export default function HistoryMarks(): ReactNode {
  const { data: marks = [], progress } = useViewState("historyMarks");
  const length = useDebugger(({ report }) => report?.furthest ?? 0);
  const rank = (kind: MarkKind): number => Object.keys(LOOKS).indexOf(kind);
  const ranked = marks.filter(({ step }) => step <= length).sort((a, b) => rank(a.kind) - rank(b.kind));
  const placed = new Map(ranked.map((mark) => [Math.round((PLACES * mark.step) / Math.max(length, 1)), mark]));
  return (
    <div className="history-marks" aria-hidden aria-busy={progress !== undefined}>
      {[...placed].map(([place, { kind, step }]) => (
        <svg
          key={place}
          viewBox="-2 -2 14 14"
          data-kind={kind}
          style={{ left: `${(100 * step) / Math.max(length, 1)}%` }}
          onClick={() => void seek(step)}
        >
          <title>{`${LOOKS[kind].title} in step ${countText(step)}`}</title>
          <path d={LOOKS[kind].shape} />
        </svg>
      ))}
    </div>
  );
}
