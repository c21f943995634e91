import type { ReactNode } from "react";
import { counted } from "../../debugger/count-text.ts";
import { useView } from "../debug/use-view.ts";
import { revealSource } from "../editor/places.ts";
import { Panel } from "../ui/Panel.tsx";
import { choose, useChoice } from "./looking.ts";
import { ChangeTag } from "./Marks.tsx";
import { ROW_HEIGHT } from "./table/Table.tsx";
import { useTable } from "./table/use-table.ts";
import { VirtualRows } from "./table/VirtualRows.tsx";
import "./call-stack.css";

export function CallStackPanel(): ReactNode {
  const choice = useChoice();
  const { query, setFrom } = useTable<never>();
  const scope = useView("scope", choice);
  const page = useView("frames", { ...choice, from: query.from, count: query.count });
  if (!scope || !page) return null;
  const { thread, job, threadName = "main", hasReturned, routine } = scope;
  return (
    <Panel name="Call stack" detail={page.total > 8 ? `${threadName} · ${counted(page.total, "frame")}` : threadName}>
      {page.total === 0 && (
        <p className="panel-note">{routine ? `${routine} has not begun.` : "No job is under way."}</p>
      )}
      <VirtualRows role="group" page={page} rowHeight={ROW_HEIGHT} onWindow={setFrom}>
        {page.rows.map(({ depth, call, file, line, enteredBy, isNew }) => (
          <button
            key={depth}
            type="button"
            className="plain row stack-frame"
            title={`${call}\nShow its variables`}
            aria-current={(depth === scope.depth && page.total > 1) || undefined}
            onClick={() => {
              choose({ thread, job, depth });
              revealSource({ file, line }, { focus: false });
            }}
          >
            <span>
              <span className="mono clip">{call}</span>
              {enteredBy && <span className="frame-note">{enteredBy === "timer" ? "by a timer" : "hook"}</span>}
              {hasReturned && <span className="frame-note">returned</span>}
              {isNew && <ChangeTag>called</ChangeTag>}
            </span>
            <span className="mono muted" data-end>
              <span className="clip">{file}</span>:{line}
            </span>
          </button>
        ))}
      </VirtualRows>
    </Panel>
  );
}
