import { ChevronDown, ChevronRight } from "lucide-react";
import { type ComponentProps, type ReactNode, useCallback, useMemo, useState } from "react";
import type { Row } from "../../language/compiler-view/branch.ts";
import type { FileQuery } from "../../language/project.ts";
import { callService } from "../debug/use-view.ts";
import { Button } from "../ui/Button.tsx";
import { Message } from "../ui/Message.tsx";
import { rowAt, showInEditor, useChoice } from "./linking.ts";
import { RowList } from "./RowList.tsx";
import { useCompilerView } from "./state.ts";
import { useAnswer } from "./use-answer.ts";

export function PhaseTree({ view }: { readonly view: "tree" | "scopes" }): ReactNode {
  const phase = useCompilerView((state) => state.phase);
  const answer = useAnswer(
    useCallback((query: FileQuery) => callService("afterPhase", { ...query, phase, view }), [phase, view]),
  );
  if (!answer) return null;
  if ("refusal" in answer) return <p className="compiler-remark">{answer.refusal}</p>;
  const { rows, problems } = answer;
  const first = problems.at(0);
  return (
    <>
      {first && (
        <Button variant="quiet" className="compiler-problem" onClick={() => showInEditor(first.stretch)}>
          <span>
            {problems.length === 1 ? "1 problem" : `${problems.length} problems`} so far. Line {first.stretch.line}:{" "}
            <Message text={first.message} />
          </span>
        </Button>
      )}
      {rows.length > 0 ? (
        <Tree rows={rows} label={view === "tree" ? "Tree" : "Scopes"} />
      ) : (
        <p className="compiler-remark">{view === "tree" ? "The module has no code." : "There are no scopes yet."}</p>
      )}
    </>
  );
}

function unfolded(rows: readonly Row[], isOpen: (row: Row) => boolean): Row[] {
  let closed: string | undefined;
  return rows.filter((row) => {
    if (closed && row.id.startsWith(closed)) return false;
    closed = isOpen(row) ? undefined : row.id;
    return true;
  });
}

function Tree({ rows, label }: { readonly rows: readonly Row[]; readonly label: string }): ReactNode {
  const selection = useCompilerView((state) => state.selection);
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [chosen, choose] = useChoice<string>();
  const isOpen = useCallback((row: Row) => opened.get(row.id) ?? !row.folded, [opened]);
  const shown = useMemo(() => unfolded(rows, isOpen), [rows, isOpen]);
  const active = chosen ? shown.findIndex(({ id }) => id === chosen) : selection ? rowAt(shown, selection) : -1;

  const toggle = (row: Row): void => setOpened(new Map(opened).set(row.id, !isOpen(row)));
  const onKey = (key: string): boolean => {
    if (active < 0 || (key !== "ArrowLeft" && key !== "ArrowRight")) return false;
    const row = shown[active];
    const parent = shown.findLast(({ id, depth }) => depth === row.depth - 1 && row.id.startsWith(id));
    if (row.hasChildren && isOpen(row) === (key === "ArrowLeft")) toggle(row);
    else if (key === "ArrowLeft" && parent) choose(parent.id, parent.stretch);
    return true;
  };

  const rowProps = (row: Row): ComponentProps<"div"> => ({
    "aria-level": row.depth + 1,
    "aria-expanded": row.hasChildren ? isOpen(row) : undefined,
    children: (
      <>
        <span className="compiler-twisty" style={{ marginLeft: `${row.depth * 0.875}rem` }} onClick={() => toggle(row)}>
          {row.hasChildren && (isOpen(row) ? <ChevronDown /> : <ChevronRight />)}
        </span>
        <span className="compiler-kind">{row.kind}</span> {row.text && <span>{row.text}</span>}{" "}
        {row.note && <span className="compiler-note">{row.note}</span>}{" "}
        {row.isNew && <span className="compiler-new">new</span>}
      </>
    ),
  });
  return (
    <RowList
      role="tree"
      label={label}
      count={shown.length}
      active={active}
      onChoose={(index) => choose(shown[index].id, shown[index].stretch)}
      onKey={onKey}
      row={(index) => rowProps(shown[index])}
    />
  );
}
