// After an edit, the run still goes by the lines of the text that it began with.

import { isText } from "../workspace/files.ts";
import { findFile } from "../workspace/workspace.ts";
import { lineMap, type LineMap } from "./line-map.ts";
import { useDebugger } from "./store.ts";

function texts(file: string): [ran: string, edited: string] | undefined {
  const [ran, edited] = [useDebugger.getState().project?.files.get(file), findFile(file)];
  return typeof ran === "string" && edited && isText(edited) ? [ran, edited.text] : undefined;
}

/** From the run's lines of a file to the editor's. */
export function toEditorLines(file: string): LineMap {
  const both = texts(file);
  return both ? lineMap(both[0], both[1]) : () => undefined;
}

export function toRunLines(file: string): LineMap {
  const both = texts(file);
  return both ? lineMap(both[1], both[0]) : () => undefined;
}
