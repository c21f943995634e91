import { ArrowDown, ArrowUp, Search } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { countText } from "../../../debugger/count-text.ts";
import type { Page } from "../../../debugger/views/listing.ts";
import { IconButton } from "../../ui/Button.tsx";
import type { TableState } from "./use-table.ts";
import { VirtualRows } from "./VirtualRows.tsx";
import "./table.css";

export const ROW_HEIGHT = 1.6875;

export interface Heading<Column> {
  readonly label: string;
  /** Absent where it cannot be sorted by, which also hides the label from sight. */
  readonly column?: Column;
  readonly alignEnd?: boolean;
}

interface TableProps<Column> {
  readonly label: string;
  /** Sets `--columns`, unless `style` does. */
  readonly className: string;
  readonly style?: CSSProperties;
  readonly headings: readonly Heading<Column>[];
  readonly state: TableState<Column>;
  /** Of the whole table, whatever the search. */
  readonly size: number;
  readonly page: Page<unknown>;
  readonly rowHeight?: number;
  readonly reveal?: number;
  /** For columns that make no sense without their headings. */
  readonly headed?: boolean;
  /** The page's rows. */
  readonly children: ReactNode;
}

export function Table<Column extends string>(props: TableProps<Column>): ReactNode {
  const {
    label,
    className,
    style,
    headings,
    state,
    size,
    page,
    rowHeight = ROW_HEIGHT,
    reveal,
    headed,
    children,
  } = props;
  const { search, sort } = state.query;
  const showsTools = state.showsTools(size);
  const showsHeadings = showsTools || headed;
  return (
    <>
      {showsTools && <SearchField label={label} state={state} found={page.total} size={size} />}
      <div
        className={`table ${className}`}
        style={style}
        role="table"
        aria-label={label}
        aria-rowcount={page.total + 1}
      >
        <div className={showsHeadings ? "row table-head" : "visually-hidden"} role="row" aria-rowindex={1}>
          {headings.map(({ label, column, alignEnd }) => {
            const direction =
              sort && sort.column === column ? (sort.descending ? "descending" : "ascending") : undefined;
            return (
              <span key={label} role="columnheader" aria-sort={direction} data-end={alignEnd}>
                {column && showsHeadings ? (
                  <button type="button" className="plain" onClick={() => state.cycleSort(column)}>
                    {label}
                    {direction && (direction === "ascending" ? <ArrowUp /> : <ArrowDown />)}
                  </button>
                ) : (
                  <span className="visually-hidden">{label}</span>
                )}
              </span>
            );
          })}
        </div>
        {page.total > 0 && (
          <VirtualRows
            key={JSON.stringify([search, sort])}
            role="rowgroup"
            page={page}
            rowHeight={rowHeight}
            reveal={reveal}
            onWindow={state.setFrom}
          >
            {children}
          </VirtualRows>
        )}
      </div>
    </>
  );
}

interface RowProps {
  /** Its place in the table, from 0. */
  readonly index: number;
  readonly changed?: boolean;
  readonly current?: boolean;
  readonly children: ReactNode;
}

export function Row({ index, changed, current, children }: RowProps): ReactNode {
  return (
    <div
      className="row"
      role="row"
      aria-rowindex={index + 2}
      aria-current={current || undefined}
      data-changed={changed}
    >
      {children}
    </div>
  );
}

interface CellProps {
  readonly className?: string;
  readonly title?: string;
  readonly alignEnd?: boolean;
  readonly children?: ReactNode;
}

export function Cell({ alignEnd, ...rest }: CellProps): ReactNode {
  return <span role="cell" data-end={alignEnd} {...rest} />;
}

/** What an expanded row shows beneath itself. */
export function DetailRow({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div role="row">
      <div className="row-detail" role="cell">
        {children}
      </div>
    </div>
  );
}

interface ToolsProps<Column> {
  readonly label: string;
  readonly state: TableState<Column>;
  readonly size: number;
}

export function SearchField<Column>({
  label,
  state,
  found,
  size,
}: ToolsProps<Column> & { readonly found: number }): ReactNode {
  const { search } = state.query;
  return (
    <div className="table-search">
      <input
        className="field"
        type="search"
        aria-label={`Search ${label}`}
        placeholder="Search"
        spellCheck={false}
        value={search}
        onChange={(event) => state.setSearch(event.target.value)}
      />
      {search && (
        <span className="muted" aria-live="polite">
          {countText(found)} of {countText(size)}
        </span>
      )}
    </div>
  );
}

export function ToolsToggle<Column>({ label, state, size }: ToolsProps<Column>): ReactNode {
  const isShown = state.showsTools(size);
  if (size < 2 && !isShown) return null;
  return (
    <IconButton
      className="small-button full-only"
      label={`Search and sort ${label}`}
      icon={<Search />}
      aria-pressed={isShown}
      onClick={() => state.setTools(!isShown)}
    />
  );
}
