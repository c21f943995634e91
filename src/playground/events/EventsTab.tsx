import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import type { EventFilter, EventList } from "../../debugger/chronicle/event-list.ts";
import { countText } from "../../debugger/count-text.ts";
import { threadText } from "../../debugger/thread-text.ts";
import { seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { useViewState } from "../debug/use-view.ts";
import { Replaying } from "../stories/Replaying.tsx";
import { useRem } from "../ui/rem.ts";
import { Words } from "../ui/Words.tsx";
import "./events.css";

const ROW_REMS = 1.375;
/** Rows are fetched three pages at a time, around the page in view. */
const PAGE = 60;

export default function EventsTab(): ReactNode {
  const step = useDebugger(({ report }) => report?.step);
  const [filter, setFilter] = useState<EventFilter>({});
  /** Undefined while the list follows the latest event. */
  const [page, setPage] = useState<number>();
  const from = page === undefined ? undefined : Math.max(0, page - 1) * PAGE;
  const { data: list, progress } = useViewState("events", { filter, from, count: 3 * PAGE });
  const scroller = useRef<HTMLDivElement>(null);
  const total = list?.total ?? 0;
  const rowHeight = ROW_REMS * useRem();
  const rows = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
  });
  useLayoutEffect(() => rows.measure(), [rows, rowHeight]);
  useLayoutEffect(() => {
    if (page === undefined && scroller.current) scroller.current.scrollTop = scroller.current.scrollHeight;
  }, [page, total]);

  if (step === undefined) return <p className="events-remark">Run the program to see what happens in it, in order.</p>;
  return (
    <div className="events">
      {list && <Filters list={list} filter={filter} onChange={setFilter} />}
      {progress && <Replaying progress={progress} />}
      <div
        ref={scroller}
        className="events-scroller"
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
          setPage(
            scrollHeight - scrollTop - clientHeight < rowHeight ? undefined : Math.floor(scrollTop / rowHeight / PAGE),
          )
        }
      >
        <ol style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => {
            const row = list?.rows[index - list.from];
            return (
              row && (
                <li key={index} style={{ top: start, height: rowHeight }}>
                  <button type="button" aria-current={row.step === step && "step"} onClick={() => void seek(row.step)}>
                    <span className="muted">{row.time}</span>
                    <span className="muted">{threadText(row.thread)}</span>
                    <span data-kind={row.kind}>{row.kind}</span>
                    <span>
                      <Words sentence={row.text} />
                    </span>
                    <span className="muted">{row.line && `line ${row.line}`}</span>
                  </button>
                </li>
              )
            );
          })}
        </ol>
      </div>
    </div>
  );
}

interface FiltersProps {
  readonly list: EventList;
  readonly filter: EventFilter;
  readonly onChange: (filter: EventFilter) => void;
}

function Filters({ list, filter, onChange }: FiltersProps): ReactNode {
  const { kinds, threads, objects, total, isComplete } = list;
  return (
    <div className="events-filters">
      <Choice
        label="Kind"
        value={filter.kind}
        options={kinds.map((kind) => [kind, kind])}
        onChange={(kind) => onChange({ ...filter, kind })}
      />
      <Choice
        label="Thread"
        value={filter.thread}
        options={threads.map((thread) => [thread, thread])}
        onChange={(thread) => onChange({ ...filter, thread })}
      />
      <Choice
        label="Object"
        value={filter.object}
        options={objects.map(({ id, name }) => [id, name])}
        onChange={(object) => onChange({ ...filter, object })}
      />
      <span className="muted">
        {isComplete ? `${countText(total)} so far` : `The last ${countText(total)}; rewind for earlier ones`}
      </span>
    </div>
  );
}

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value | undefined;
  readonly options: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value | undefined) => void;
}

function Choice<Value extends string | number>({ label, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  // A choice stays on offer when the present has no event for it, so that it can be seen and undone.
  const isOffered = value === undefined || options.some(([option]) => option === value);
  const all = isOffered ? options : [...options, [value, String(value)] as const];
  return (
    <select
      className="field"
      aria-label={label}
      value={value ?? ""}
      onChange={({ target }) => onChange(all.find(([option]) => String(option) === target.value)?.[0])}
    >
      <option value="">Any {label.toLowerCase()}</option>
      {all.map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ))}
    </select>
  );
}
