import { toEditorLines } from "../debug/run-lines.ts";
import { useDebugger } from "../debug/store.ts";
import { setCurrentLine } from "../editor/places.ts";

// Only a stop moves the editor. Play stops many times a second, but mostly on the same line.
useDebugger.subscribe(({ report, phase }, before) => {
  if (phase === "running" || (report === before.report && before.phase !== "running")) return;
  const position = report?.position;
  const line = position && toEditorLines(position.file)(position.line);
  const last = before.report?.position;
  if (phase === "playing" && last?.file === position?.file && last?.line === position?.line) return;
  setCurrentLine(position && line !== undefined ? { file: position.file, line } : undefined);
});
