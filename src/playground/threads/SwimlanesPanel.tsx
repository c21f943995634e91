import { Shrink } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { counted, countText } from "../../debugger/count-text.ts";
import type { Lane, Mark, Span } from "../../debugger/threads/lanes.ts";
import { useView } from "../debug/use-view.ts";
import { IconButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { GLYPHS } from "./Lane.tsx";
import { LaneChart } from "./LaneChart.tsx";
import "./swimlanes.css";

const LANES_WORTH_FILTERING = 10;
const SPAN_WORDS: readonly Span["kind"][] = ["running", "queued", "blocked", "sleeping"];
const MARK_WORDS: readonly [Mark["kind"], string][] = [
  ["sent", "write"],
  ["received", "read"],
  ["output", "output"],
  ["fired", "timer"],
  ["thrown", "exception"],
];

/** Any of the words may be a thread's id, or part of the name of a function that it runs. */
function matches({ thread, callees }: Lane, words: readonly string[]): boolean {
  return words.some((word) => word === thread || [...callees].some((callee) => callee.includes(word)));
}

export function SwimlanesPanel(): ReactNode {
  const swimlanes = useView("swimlanes");
  const [filter, setFilter] = useState("");
  const [isOverview, setIsOverview] = useState(false);
  const lanes = useMemo(() => {
    const words = filter.split(/[\s,]+/).filter((word) => word !== "" && word !== "thread");
    return swimlanes?.lanes.filter((lane) => words.length === 0 || matches(lane, words)) ?? [];
  }, [swimlanes, filter]);
  if (!swimlanes) return null;

  const { from, to, idle, isCutShort, arrows } = swimlanes;
  const details = [
    counted(swimlanes.lanes.length, "thread") + (idle > 0 ? `, and ${countText(idle)} idle` : ""),
    ...(from > 0 || isCutShort ? [`steps ${countText(from)} to ${countText(to)}`] : []),
    "click to go to a moment",
  ];
  const hasSpan = (kind: Span["kind"]): boolean => lanes.some(({ spans }) => spans.some((span) => span.kind === kind));
  const hasMark = (kind: Mark["kind"]): boolean => lanes.some(({ marks }) => marks.some((mark) => mark.kind === kind));
  return (
    <Panel
      name="Swimlanes"
      wide
      detail={details.join(" · ")}
      actions={
        <>
          {(filter !== "" || swimlanes.lanes.length > LANES_WORTH_FILTERING) && (
            <input
              className="field lanes-filter"
              type="search"
              aria-label="Filter lanes by thread or function"
              placeholder="main, 7, a function"
              value={filter}
              onChange={(event) => setFilter(event.target.value)}
            />
          )}
          <IconButton
            label="Fit all lanes and steps"
            icon={<Shrink />}
            aria-pressed={isOverview}
            onClick={() => setIsOverview(!isOverview)}
          />
        </>
      }
    >
      {lanes.length > 0 ? (
        <LaneChart swimlanes={swimlanes} lanes={lanes} isOverview={isOverview} />
      ) : (
        <p className="lanes-legend">No thread or function matches.</p>
      )}
      <ul className="lanes-legend" aria-label="Legend">
        {SPAN_WORDS.filter(hasSpan).map((kind) => (
          <Key key={kind} word={kind}>
            <g className="lane-span" data-kind={kind}>
              <rect x={-8} y={kind === "queued" ? -2 : -5} width={16} height={kind === "queued" ? 4 : 10} rx={2} />
            </g>
          </Key>
        ))}
        {MARK_WORDS.filter(([kind]) => hasMark(kind)).map(([kind, word]) => (
          <Key key={kind} word={word}>
            <path className="lane-mark" data-kind={kind} d={GLYPHS[kind]} />
          </Key>
        ))}
        {(["job", "item"] as const)
          .filter((kind) => arrows.some((arrow) => arrow.kind === kind))
          .map((kind) => (
            <Key key={kind} word={kind === "job" ? "thread.schedule" : "write to read"}>
              <g className="lane-arrow" data-kind={kind}>
                <path d="M-9 0H4" />
                <path className="lane-arrow-head" d="M9 0l-5 -3v6Z" />
              </g>
            </Key>
          ))}
      </ul>
    </Panel>
  );
}

function Key({ word, children }: { readonly word: string; readonly children: ReactNode }): ReactNode {
  return (
    <li>
      <svg viewBox="-9 -7 18 14" aria-hidden>
        {children}
      </svg>
      {word}
    </li>
  );
}
