import type { ReactNode } from "react";
import { countText } from "../../debugger/count-text.ts";
import { durationText, exactText } from "../../debugger/time-text.ts";
import type { ProfileColumn } from "../../debugger/views/profiles.ts";
import { useView } from "../debug/use-view.ts";
import { Panel } from "../ui/Panel.tsx";
import { Cell, type Heading, Row, Table } from "./table/Table.tsx";
import { useTable } from "./table/use-table.ts";
import "./profiler.css";

const HEADINGS: readonly Heading<ProfileColumn>[] = [
  { label: "Tag", column: "tag" },
  { label: "Runs", column: "runs", alignEnd: true },
  { label: "Steps", column: "steps", alignEnd: true },
  { label: "Updates", column: "updates", alignEnd: true },
  { label: "Total", column: "total", alignEnd: true },
  { label: "Time", column: "elapsed", alignEnd: true },
];

export function ProfilerPanel(): ReactNode {
  const table = useTable<ProfileColumn>();
  const page = useView("profiles", table.query);
  if (!page?.profiles) return null;
  return (
    <Panel name="Profiler" wide>
      <Table
        label="profiles"
        className="profiles"
        headings={HEADINGS}
        state={table}
        size={page.profiles}
        page={page}
        headed
      >
        {page.rows.map(({ tag, thread, running, runs, steps, updates, total, elapsed }, offset) => (
          <Row key={offset} index={page.from + offset}>
            <Cell title={tag}>
              <span className="mono clip">{tag}</span>
              <span className="muted clip">{[thread, running && "running"].filter(Boolean).join(", ")}</span>
            </Cell>
            {[runs, steps, updates, total].map((count, column) => (
              <Cell key={column} alignEnd>
                {countText(count)}
              </Cell>
            ))}
            <Cell alignEnd title={exactText(elapsed)}>
              {durationText(elapsed)}
            </Cell>
          </Row>
        ))}
      </Table>
    </Panel>
  );
}
