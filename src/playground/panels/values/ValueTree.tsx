import { type ReactNode, useState } from "react";
import type { Path, ValueRow } from "../../../debugger/views/inspect.ts";
import { useView } from "../../debug/use-view.ts";
import { goToLastWrite, openStory } from "../../stories/open-story.ts";
import { useExpanded } from "../looking.ts";
import { ChangeTag, Expander, Jump } from "../Marks.tsx";
import { RowPager } from "../table/Pager.tsx";
import { BytesView } from "./BytesView.tsx";
import "./values.css";

const VARIABLES_PER_PAGE = 60;
const PARTS_PER_PAGE = 20;

interface ValueTreeProps {
  /** What its rows go by among the expanded ones. */
  readonly name: string;
  readonly path: Path;
}

/** One level of a value. Each row that is expanded asks for its own. */
export function ValueTree({ name, path }: ValueTreeProps): ReactNode {
  const [from, setFrom] = useState(0);
  const count = path.root.kind !== "object" && path.keys.length === 0 ? VARIABLES_PER_PAGE : PARTS_PER_PAGE;
  const page = useView("values", { ...path, from, count });
  if (!page) return null;
  return (
    <div className="value-tree">
      {page.hasBytes && <BytesView path={path} />}
      <ul>
        {page.rows.map((row) => (
          <Branch
            key={row.key}
            row={row}
            name={`${name}/${row.key}`}
            path={{ ...path, keys: [...path.keys, row.key] }}
          />
        ))}
      </ul>
      <RowPager noun="rows" page={page} stride={count} onMove={setFrom} />
    </div>
  );
}

function Branch({ row, name, path }: ValueTreeProps & { readonly row: ValueRow }): ReactNode {
  const { text, type, exact, alias, expandable, isCycle, story, variable, changed } = row;
  const isExpanded = useExpanded((expanded) => expanded.has(name));
  // A set's element has no name, and takes the place of one.
  const [label, value] = row.name === "" && story ? [text, ""] : [row.name, text];
  return (
    <li>
      <div className="value-row" data-changed={changed}>
        <span className="value-gutter">{expandable && <Expander name={name} label={label} />}</span>
        {label !== "" && (
          <span className="value-name" data-alone={value === ""}>
            {variable ? (
              <Jump title={`${type} ${label}\nGo to its last write`} onClick={() => goToLastWrite(variable)}>
                {label}
              </Jump>
            ) : story ? (
              <Jump title={`${label}\nOpen its story`} onClick={() => openStory(story)}>
                {label}
              </Jump>
            ) : (
              <span className="mono muted clip" title={type ? `${type} ${label}` : label}>
                {label}
              </span>
            )}
          </span>
        )}{" "}
        {/* What can be expanded keeps to one line, so that the panel holds still while a container fills. */}
        <span
          className={`value-text mono ${expandable ? "clip" : ""}`}
          title={exact ?? [type, expandable && text].filter(Boolean).join("\n")}
        >
          {alias && <b>{alias}: </b>}
          {isCycle ? <span className="muted">↺ cycle: it is shown above</span> : value}
        </span>
        {changed && <ChangeTag>changed</ChangeTag>}
      </div>
      {expandable && isExpanded && <ValueTree name={name} path={path} />}
    </li>
  );
}
