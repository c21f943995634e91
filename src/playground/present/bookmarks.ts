import type { Moment } from "../../debugger/moment.ts";
import type { Bookmark } from "../workspace/content.ts";
import { isText, type WorkspaceFile } from "../workspace/files.ts";

const STRING_OR_LAYOUT = /("(?:\\.|[^"\\])*")|#.*|\s+/g;

/** Differs for files whose steps may differ. Comments and layout do not count. */
export function programPrint(files: readonly WorkspaceFile[]): string {
  const parts = files.map((file) => (isText(file) ? file.text.replace(STRING_OR_LAYOUT, "$1") : file.bytes.length));
  const text = parts.join("\n");
  // FNV-1a. Bookmarks store the result, so it must not change.
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Whether the program has changed since, so that the bookmark's step may be another moment now. */
export function isOutdated({ program }: Bookmark, print: string): boolean {
  return program !== undefined && program !== print;
}

/** Whether both are places in one run: the same schedule, and the same clock moves up to the earlier of them. */
function inSameRun(a: Moment, b: Moment): boolean {
  const until = Math.min(a.step, b.step);
  const [first, second] = [a, b].map(({ clockMoves }) =>
    clockMoves
      .filter(({ step }) => step < until)
      .map(({ step, to, manager }) => `${step} ${to} ${manager}`)
      .join(),
  );
  // A schedule grows as its run goes on.
  return first === second && (a.schedule.startsWith(b.schedule) || b.schedule.startsWith(a.schedule));
}

/**
 * The index of the bookmark whose caption belongs to `now`: the last one that the run has passed, or -1. Among several
 * at one step, the one that was `opened` last wins.
 */
export function passedBookmark(bookmarks: readonly Bookmark[], now: Moment | undefined, opened: number): number {
  const steps = bookmarks.map(({ moment }) =>
    now && moment.step <= now.step && inSameRun(moment, now) ? moment.step : -1,
  );
  const latest = Math.max(-1, ...steps);
  if (latest < 0) return -1;
  return steps[opened] === latest ? opened : steps.indexOf(latest);
}

/** Where one step leads if, on the way to a bookmark, the clock was moved here. A plain step would leave that run. */
export function afterRehearsedMove(bookmarks: readonly Bookmark[], now: Moment): Moment | undefined {
  const ahead = bookmarks.find(({ moment }) => moment.step > now.step && inSameRun(moment, now))?.moment;
  if (!ahead?.clockMoves.some(({ step }) => step === now.step)) return undefined;
  return { ...ahead, step: now.step + 1, clockMoves: ahead.clockMoves.filter(({ step }) => step <= now.step) };
}
