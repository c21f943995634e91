import { useState } from "react";
import type { Query, Sorting } from "../../../debugger/views/listing.ts";

/** More than fit on view, by a margin for scrolling. */
const WINDOW_ROWS = 24;
/** A table with more rows shows its search field and headings unasked. */
const SHORT_TABLE = 8;

export interface TableState<Column> {
  readonly query: Query<Column>;
  readonly setFrom: (from: number) => void;
  readonly setSearch: (search: string) => void;
  /** Ascending, descending, and back to the table's own order. */
  readonly cycleSort: (column: Column) => void;
  /** Whether a table of this many rows, found or not, shows its tools. */
  readonly showsTools: (size: number) => boolean;
  readonly setTools: (isShown: boolean) => void;
}

export function useTable<Column>(window = { from: 0, count: WINDOW_ROWS }, toolsAtFirst?: boolean): TableState<Column> {
  const [from, setFrom] = useState(window.from);
  const [search, setSearch] = useState("");
  const [sort, setSort] = useState<Sorting<Column>>();
  const [tools, setTools] = useState(toolsAtFirst);
  return {
    query: { from, count: window.count, search, sort },
    setFrom,
    setSearch: (text) => {
      setSearch(text);
      setFrom(window.from);
    },
    cycleSort: (column) => {
      const isSorted = sort?.column === column;
      setSort(isSorted && sort.descending ? undefined : { column, descending: isSorted });
      setFrom(window.from);
    },
    showsTools: (size) => tools ?? (size > SHORT_TABLE || search !== "" || sort !== undefined),
    setTools: (isShown) => {
      setTools(isShown);
      // A search that cannot be seen would pass for missing rows.
      if (!isShown) setSearch("");
    },
  };
}
