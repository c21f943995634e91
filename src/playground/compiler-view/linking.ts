/** Which row stands for which place in the source. */
import { useState } from "react";
import type { Row, Stretch } from "../../language/compiler-view/branch.ts";
import { revealSource } from "../editor/places.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { useCompilerView } from "./state.ts";

function holds(outer: Stretch, inner: Stretch): boolean {
  const startsInside = (inner.line - outer.line || inner.column - outer.column) >= 0;
  return startsInside && (inner.endLine - outer.endLine || inner.endColumn - outer.endColumn) <= 0;
}

/** The innermost row around the selection; but from the margin of a line, the row that starts on that line. -1 if none. */
export function rowAt(rows: readonly Row[], selection: Stretch): number {
  let best = -1;
  rows.forEach(({ stretch, depth }, index) => {
    if (stretch && holds(stretch, selection) && (best < 0 || depth > rows[best].depth)) best = index;
  });
  if (selection.line !== selection.endLine || rows[best]?.stretch?.line === selection.line) return best;
  const onLine = rows.findIndex(({ stretch }) => stretch?.line === selection.line);
  return onLine < 0 ? best : onLine;
}

export function showInEditor(stretch: Stretch): void {
  revealSource({ ...stretch, file: useWorkspace.getState().activeFile }, { focus: false });
}

/**
 * The row that the user chose, until the editor's selection moves on. Several rows may stand for one place and some for
 * none, so the selection alone cannot tell which it was.
 */
export function useChoice<Key>(): [Key | undefined, (key: Key, stretch: Stretch | undefined) => void] {
  const selection = useCompilerView((state) => state.selection);
  const [choice, setChoice] = useState<{ key: Key; selection?: Stretch }>();
  const choose = (key: Key, stretch: Stretch | undefined): void => {
    if (stretch) showInEditor(stretch);
    setChoice({ key, selection: useCompilerView.getState().selection });
  };
  return [choice?.selection === selection ? choice?.key : undefined, choose];
}
