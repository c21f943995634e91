import type { SourceFile, Span } from "../../syntax/source.ts";

/** A stretch of the source. Lines and columns count from 1. */
export interface Stretch {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A node of one of the trees that the Compiler view draws. */
export interface Branch {
  /** What sort of thing it is, or what it is to its parent. */
  readonly kind: string;
  readonly text?: string;
  /** What the compiler knows of it so far. */
  readonly note?: string;
  readonly span?: Span;
  readonly children?: readonly Branch[];
  /** Set if its children are hidden at first. */
  readonly folded?: boolean;
}

export interface Row extends Omit<Branch, "span" | "children"> {
  /** The same from phase to phase. The ids of its descendants start with it. */
  readonly id: string;
  readonly depth: number;
  readonly hasChildren: boolean;
  readonly stretch?: Stretch;
  /** Set if the phase has added it or changed its note. */
  readonly isNew: boolean;
}

const LONGEST_TEXT = 200;

export function stretchOf(file: SourceFile, { start, end }: Span): Stretch {
  const { line: endLine, column: endColumn } = file.positionAt(end);
  return { ...file.positionAt(start), endLine, endColumn };
}

export function lineSpan(file: SourceFile, line: number): Span {
  const start = file.offsetAt({ line, column: 1 });
  return { start, end: start + file.lineText(line).length };
}

/** The tree in reading order. What differs from `earlier`, the tree before the phase, is marked as new. */
export function rowsOf(file: SourceFile, roots: readonly Branch[], earlier?: readonly Branch[]): Row[] {
  const rows: Row[] = [];
  const add = (
    branches: readonly Branch[],
    before: readonly Branch[] | undefined,
    parent: string,
    depth: number,
  ): void => {
    branches.forEach(({ span, children = [], text, ...rest }, index) => {
      const id = `${parent}${index}.`;
      const old = before?.at(index);
      rows.push({
        ...rest,
        id,
        depth,
        text: text && text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text,
        hasChildren: children.length > 0,
        stretch: span && stretchOf(file, span),
        isNew: before !== undefined && (!old || old.note !== rest.note),
      });
      add(children, before && (old?.children ?? []), id, depth + 1);
    });
  };
  add(roots, earlier, "", 0);
  return rows;
}
