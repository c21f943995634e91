import { innermostFrame } from "../../machine/frame.ts";
import { waitText } from "../../machine/report.ts";
import { threadName } from "../../machine/virtual-thread.ts";
import type { Session } from "../session.ts";

export interface WaitingLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** The lines on which jobs are blocked. */
export function waitingLines({ machine }: Session): WaitingLine[] {
  const lines = new Map<string, WaitingLine & { others: number }>();
  for (const job of machine.scheduler.waitingJobs()) {
    const location = innermostFrame(job.top)?.location;
    if (!location) continue;
    const key = `${location.line} ${location.file}`;
    const known = lines.get(key);
    if (known) known.others++;
    else lines.set(key, { ...location, text: `${threadName(job.thread.id)} ${waitText(job)}`, others: 0 });
  }
  return [...lines.values()].map(({ file, line, text, others }) => ({
    file,
    line,
    text: others === 0 ? text : `${text}, and ${others} more ${others === 1 ? "waits" : "wait"} here`,
  }));
}
