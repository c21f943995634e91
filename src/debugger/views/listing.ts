/** Windows on long lists, and their sorting and searching. The page never gets more than a window. */
import type { Task } from "../task.ts";

export interface Window {
  /** A window that would reach past the end moves up, so `Infinity` gives the last rows. */
  readonly from: number;
  readonly count: number;
}

export interface Sorting<Column> {
  readonly column: Column;
  readonly descending: boolean;
}

export interface Query<Column> extends Window {
  readonly search?: string;
  readonly sort?: Sorting<Column>;
}

export interface Page<Row> {
  /** Of all rows, or of all that the search found. */
  readonly total: number;
  readonly from: number;
  readonly rows: readonly Row[];
}

/** Undefined sorts last. */
export type SortKey = number | bigint | string | undefined | readonly SortKey[];

export interface Ranked<Item> {
  readonly item: Item;
  readonly key: SortKey;
}

export interface Columns<Item, Column> {
  /** What a search looks through. */
  readonly text: (item: Item) => string;
  readonly key: (item: Item, column: Column) => SortKey;
}

const ITEMS_PER_SLICE = 2048;

export function pageOf<Row>(total: number, window: Window, slice: (from: number, to: number) => Row[]): Page<Row> {
  const from = Math.max(0, Math.min(window.from, total - window.count));
  return { total, from, rows: slice(from, Math.min(from + window.count, total)) };
}

export function sliceOf<Item>(items: Iterable<Item>, from: number, to: number): Item[] {
  const slice: Item[] = [];
  let index = 0;
  for (const item of items) {
    if (index >= to) break;
    if (index++ >= from) slice.push(item);
  }
  return slice;
}

export function indices(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, offset) => from + offset);
}

export function isPlain({ search, sort }: Query<unknown>): boolean {
  return !search?.trim() && !sort;
}

/** Tells one arrangement from another, whatever the window. */
export function spellArrangement({ search, sort }: Query<unknown>): string {
  return JSON.stringify([search?.trim() ?? "", sort]);
}

function compareKeys(a: SortKey, b: SortKey): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  if (typeof a !== "object" && typeof b !== "object") return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a !== "object" || typeof b !== "object") return typeof a === "object" ? 1 : -1;
  for (let index = 0; index < a.length; index++) {
    const order = compareKeys(a[index], b[index]);
    if (order !== 0) return order;
  }
  return 0;
}

export function comparerFor({ sort }: Query<unknown>): (a: Ranked<unknown>, b: Ranked<unknown>) => number {
  return sort?.descending ? (a, b) => compareKeys(b.key, a.key) : (a, b) => compareKeys(a.key, b.key);
}

/** Gives an item its sort key, or nothing if it lacks one of the words that are searched for. */
export function rankerFor<Item, Column>(
  { search = "", sort }: Query<Column>,
  columns: Columns<Item, Column>,
): (item: Item) => Ranked<Item> | undefined {
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  return (item) => {
    const text = words.length > 0 ? columns.text(item).toLowerCase() : "";
    if (!words.every((word) => text.includes(word))) return undefined;
    return { item, key: sort && columns.key(item, sort.column) };
  };
}

/** The items that the query finds, in its order. Ties keep the order given. */
export function* arrange<Item, Column>(
  items: Iterable<Item>,
  query: Query<Column>,
  columns: Columns<Item, Column>,
): Task<Ranked<Item>[]> {
  const rank = rankerFor(query, columns);
  const found: Ranked<Item>[] = [];
  let seen = 0;
  for (const item of items) {
    const ranked = rank(item);
    if (ranked) found.push(ranked);
    if (++seen % ITEMS_PER_SLICE === 0) yield { step: seen };
  }
  return query.sort ? found.sort(comparerFor(query)) : found;
}

/** Without a search or a sort, it reads no item beyond the window. */
export function* listPage<Item, Column, Row>(
  list: { readonly size: number; readonly items: Iterable<Item> },
  query: Query<Column>,
  columns: Columns<Item, Column>,
  rowOf: (item: Item) => Row,
): Task<Page<Row>> {
  if (isPlain(query)) return pageOf(list.size, query, (from, to) => sliceOf(list.items, from, to).map(rowOf));
  const found = yield* arrange(list.items, query, columns);
  return pageOf(found.length, query, (from, to) => found.slice(from, to).map(({ item }) => rowOf(item)));
}
