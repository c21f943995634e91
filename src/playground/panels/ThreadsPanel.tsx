import { Check, Hourglass, Minus, Moon, Pause, Play, Square, TriangleAlert } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import { counted, countText } from "../../debugger/count-text.ts";
import type { Standing, ThreadColumn, ThreadRow } from "../../debugger/views/threads.ts";
import { useView } from "../debug/use-view.ts";
import { revealSource } from "../editor/places.ts";
import { Panel } from "../ui/Panel.tsx";
import { choose, useChoice, useExpanded } from "./looking.ts";
import { Expander } from "./Marks.tsx";
import { RowPager } from "./table/Pager.tsx";
import { Cell, DetailRow, type Heading, Row, Table, ToolsToggle } from "./table/Table.tsx";
import { useTable } from "./table/use-table.ts";
import { ValueTree } from "./values/ValueTree.tsx";
import "./threads.css";

const JOBS_PER_PAGE = 8;
const HEADINGS: readonly Heading<ThreadColumn>[] = [
  { label: "Thread", column: "thread" },
  { label: "State", column: "state" },
  { label: "Jobs", column: "queued", alignEnd: true },
  { label: "Context and globals" },
];
const STATE_ICONS: Record<Standing["state"], ReactNode> = {
  running: <Play />,
  ready: <Hourglass />,
  waiting: <Pause />,
  sleeping: <Moon />,
  idle: <Minus />,
  finished: <Check />,
  stopped: <Square />,
  failed: <TriangleAlert />,
};

export function ThreadsPanel(): ReactNode {
  const table = useTable<ThreadColumn>();
  const page = useView("threads", table.query);
  const expanded = useExpanded();
  if (!page) return null;
  const { rows, threads, states } = page;
  const isWhole = rows.length === page.total;
  const hasSummaries = rows.some((row) => summaryOf(row).length > 0);
  const opened = rows.filter(({ name }) => expanded.has(name));
  return (
    <Panel
      name="Threads"
      detail={threads > 2 && states.map(([state, count]) => `${countText(count)} ${state}`).join(" · ")}
      actions={<ToolsToggle label="threads" state={table} size={threads} />}
    >
      <Table
        label="threads"
        className={`thread-table ${hasSummaries ? "thread-table-tall" : ""}`}
        headings={HEADINGS}
        state={table}
        size={threads}
        page={page}
        rowHeight={hasSummaries ? 2.875 : undefined}
      >
        {rows.map((row, offset) => (
          <Fragment key={row.name}>
            <Thread row={row} index={page.from + offset} />
            {isWhole && opened.includes(row) && (
              <DetailRow>
                <ThreadDetail row={row} />
              </DetailRow>
            )}
          </Fragment>
        ))}
      </Table>
      {!isWhole &&
        opened.map((row) => (
          <div key={row.name} className="row-detail">
            <p className="panel-note">{row.name}</p>
            <ThreadDetail row={row} />
          </div>
        ))}
    </Panel>
  );
}

function summaryOf({ queued, queuedCalls, context, globals }: ThreadRow): string[] {
  const calls = [...queuedCalls, ...(queued > queuedCalls.length ? ["…"] : [])];
  return [
    context.length > 0 ? `context ${context.join(", ")}` : "",
    globals.join(", "),
    queued > 0 ? `next ${calls.join(", ")}` : "",
  ].filter(Boolean);
}

function Thread({ row, index }: { readonly row: ThreadRow; readonly index: number }): ReactNode {
  const { id, name, place, queued, changed } = row;
  const isChosen = useChoice(({ thread }) => thread === id);
  const summary = summaryOf(row);
  return (
    <Row index={index} changed={changed} current={isChosen}>
      <Cell>
        <Expander name={name} label={name} />
        <button
          type="button"
          className="plain jump clip"
          title={`${name}\nShow its call stack and variables`}
          aria-pressed={isChosen}
          onClick={() => {
            choose(isChosen ? {} : { thread: id });
            if (place && !isChosen) revealSource(place, { focus: false });
          }}
        >
          {name}
        </button>
      </Cell>
      <Cell>
        <StateBadge standing={row} />
      </Cell>
      <Cell alignEnd className="muted">
        {queued > 0 && <span className="thread-queued">{countText(queued)} queued</span>}
        <Place place={place} />
      </Cell>
      <Cell className="thread-summary" title={summary.join("\n")}>
        <span className="mono clip">{summary.join(" · ")}</span>
      </Cell>
    </Row>
  );
}

function StateBadge({ standing: { state, stateText } }: { readonly standing: Standing }): ReactNode {
  return (
    <span className="state-badge" data-state={state} title={stateText}>
      {STATE_ICONS[state]}
      <span className="clip">{stateText}</span>
    </span>
  );
}

function Place({ place }: Pick<Standing, "place">): ReactNode {
  return (
    place && (
      <span className="mono clip" title={`${place.routine}, ${place.file}:${place.line}`}>
        {place.routine}:{place.line}
      </span>
    )
  );
}

function ThreadDetail({ row: { id: thread, name, context, hasGlobals } }: { readonly row: ThreadRow }): ReactNode {
  const [from, setFrom] = useState(0);
  const jobs = useView("jobs", { thread, from, count: JOBS_PER_PAGE });
  const tree = (kind: "context" | "globals", heading: string): ReactNode => (
    <>
      <h3 className="tree-heading">{heading}</h3>
      <ValueTree name={`${name} ${kind}`} path={{ root: { kind, thread }, keys: [] }} />
    </>
  );
  if (!jobs) return null;
  return (
    <>
      <h3 className="tree-heading">{jobs.total === 0 ? "No jobs" : counted(jobs.total, "job")}</h3>
      {jobs.rows.map((job) => (
        <div key={job.id} className="thread-job">
          <button
            type="button"
            className="plain jump mono clip"
            title={`${job.call}\nShow its variables`}
            onClick={() => choose({ thread, job: job.id })}
          >
            {job.call}
          </button>
          <span className="mono muted clip">{job.context}</span>
          <StateBadge standing={job} />
        </div>
      ))}
      <RowPager noun="jobs" page={jobs} stride={JOBS_PER_PAGE} onMove={setFrom} />
      {context.length > 0 && tree("context", "Context")}
      {hasGlobals && tree("globals", "Its own globals")}
    </>
  );
}
