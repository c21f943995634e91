/** The Output tab and the Debug panel. */
import type { ReactNode } from "react";
import { counted, countText } from "../../debugger/count-text.ts";
import { exactText } from "../../debugger/time-text.ts";
import type { LinePage, LineRow, LineSource } from "../../debugger/views/lines.ts";
import { seekOutput } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { useView } from "../debug/use-view.ts";
import { Panel } from "../ui/Panel.tsx";
import { briefClockText } from "./Marks.tsx";
import { memoRow } from "./table/memo-row.ts";
import { SearchField } from "./table/Table.tsx";
import { type TableState, useTable } from "./table/use-table.ts";
import { VirtualRows } from "./table/VirtualRows.tsx";
import "./lines.css";

const LINE_HEIGHT = 1.5;
const LAST_LINES = { from: Infinity, count: 120 };
const SEARCHABLE_FROM = 30;

function useLines(source: LineSource): [TableState<never>, LinePage | undefined] {
  const table = useTable<never>(LAST_LINES);
  return [table, useView("lines", { source, ...table.query })];
}

export function OutputTab(): ReactNode {
  const [table, page] = useLines("output");
  if (!page || page.kept + page.reports.length === 0) {
    return (
      <p className="panel-note dock-note">
        {page ? "Nothing has been printed yet." : "What the program prints appears here."}
      </p>
    );
  }
  return <Lines source="output" table={table} page={page} />;
}

export function DebugPanel(): ReactNode {
  const [table, page] = useLines("debug");
  if (!page?.kept) return null;
  return (
    <Panel name="Debug" detail={counted(page.kept + page.dropped, "message")} wide>
      <Lines source="debug" table={table} page={page} />
    </Panel>
  );
}

interface LinesProps {
  readonly source: LineSource;
  readonly table: TableState<never>;
  readonly page: LinePage;
}

function Lines({ source, table, page }: LinesProps): ReactNode {
  const origin = useDebugger(({ report }) => report?.origin);
  const { kept, dropped, reports, rows } = page;
  const stamps = rows.map(({ time, thread }) => [briefClockText(time, origin), thread]);
  const widest = (part: number): number => Math.max(0, ...stamps.map((stamp) => stamp[part].length));
  const [timeWidth, threadWidth] = [widest(0), widest(1)];
  return (
    <div className={`lines lines-${source}`}>
      {(kept >= SEARCHABLE_FROM || table.query.search) && (
        <div className="lines-tools">
          <SearchField label={source} state={table} found={page.total} size={kept} />
          {dropped > 0 && (
            <p className="panel-note">
              The last {countText(kept)} of {countText(kept + dropped)} lines. Rewind for earlier ones.
            </p>
          )}
        </div>
      )}
      <VirtualRows
        key={table.query.search}
        role="group"
        page={page}
        rowHeight={LINE_HEIGHT}
        followsEnd
        onWindow={table.setFrom}
      >
        {rows.map((row, offset) => (
          <Line
            key={row.number}
            row={row}
            source={source}
            stamp={`${stamps[offset][0].padStart(timeWidth)}  ${row.thread.padEnd(threadWidth)}`}
          />
        ))}
      </VirtualRows>
      {reports.slice(0, 3).map((report, index) => (
        <p key={index} className="panel-note mono" data-trouble>
          {report}
        </p>
      ))}
    </div>
  );
}

const Line = memoRow(function Line({
  row,
  source,
  stamp,
}: {
  readonly row: LineRow;
  readonly source: LineSource;
  readonly stamp: string;
}): ReactNode {
  const { number, stream, text, thread, time, isNew } = row;
  const when = `${exactText(time)} on ${thread}`;
  const goUnlessSelecting = (): void => {
    if (getSelection()?.isCollapsed !== false) void seekOutput(number);
  };
  // The stamp and the stream are drawn by the style sheet, so that copying lines gives what was printed and no more.
  return (
    <div className="line mono" data-stream={stream} data-changed={isNew}>
      {source === "output" ? (
        <button
          type="button"
          className="plain line-stamp jump"
          data-stamp={stamp}
          aria-label={`Go to where line ${number + 1} was printed, at ${when}`}
          title={`${when}\nGo to the step that printed it`}
          onClick={() => void seekOutput(number)}
        />
      ) : (
        <span className="line-stamp" data-stamp={stamp} title={when} />
      )}
      {stream !== "stdout" && <span className="line-stream" data-stamp={stream} />}
      <span className="line-text" onClick={source === "output" ? goUnlessSelecting : undefined}>
        {text}
      </span>
      {"\n"}
    </div>
  );
});
