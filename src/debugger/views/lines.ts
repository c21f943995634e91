/** What a program has printed, and its debug messages. */
import { uncaughtLine } from "../../machine/report.ts";
import { threadName } from "../../machine/virtual-thread.ts";
import { fromByteString } from "../../runtime/byte-string.ts";
import type { Nanoseconds } from "../../runtime/value.ts";
import { KEPT_LINES, type Line } from "../recorded-host.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { indices, isPlain, listPage, type Page, pageOf, type Query } from "./listing.ts";
import { sceneOf } from "./scene.ts";

export interface LineRow {
  /** Counts all lines from 0, as `Session.seekOutput` does. */
  readonly number: number;
  readonly stream: string;
  readonly text: string;
  readonly thread: string;
  readonly time: Nanoseconds;
  /** Whether the last step wrote to it. */
  readonly isNew: boolean;
}

export interface LinePage extends Page<LineRow> {
  readonly kept: number;
  /** The earliest lines, which are no longer kept. */
  readonly dropped: number;
  /** What the command would add to stderr about exceptions that the run went on after. */
  readonly reports: readonly string[];
}

export type LineSource = "output" | "debug";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function* linesView(session: Session, query: Query<never> & { readonly source: LineSource }): Task<LinePage> {
  const { host } = session.present;
  const isOutput = query.source === "output";
  const tail = isOutput ? host.output : host.debugMessages;
  const end = isOutput ? host.lineCount : tail.total;
  const wasWritten = isOutput && sceneOf(session).events.some(({ kind }) => kind === "output");
  const rowOf = (number: number): LineRow => {
    const line: Line | null = tail.slice(number, number + 1).at(0) ?? host.openLine;
    const { stream = "", text = "", thread = -1, time = 0n } = line ?? {};
    return {
      number,
      stream,
      text: isOutput ? decoder.decode(fromByteString(text)) : text,
      thread: threadName(thread),
      time,
      isNew: wasWritten && number === end - 1,
    };
  };
  const text = (number: number): string => {
    const row = rowOf(number);
    return `${row.text} ${row.thread} ${row.stream}`;
  };
  const first = Math.max(0, end - KEPT_LINES);
  const kept = end - first;
  const page = isPlain(query)
    ? pageOf(kept, query, (from, to) => indices(first + from, first + to).map(rowOf))
    : yield* listPage({ size: kept, items: indices(first, end) }, query, { text, key: () => 0 }, rowOf);
  return { ...page, kept, dropped: first, reports: isOutput ? session.machine.survived.map(uncaughtLine) : [] };
}
