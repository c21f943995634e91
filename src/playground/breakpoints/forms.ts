// What is asked for each kind of breakpoint, and how the answers become one.

import * as v from "valibot";
import { type Breakpoint, BreakpointSchema } from "../../debugger/breakpoint.ts";
import { exactText, isEpochTime, parseDuration } from "../../debugger/time-text.ts";

export interface Field {
  /** The breakpoint's property. */
  readonly name: string;
  readonly label: string;
  readonly placeholder: string;
  readonly suggests?: "containers" | "functions";
}

const ENTRY: readonly Field[] = [
  { name: "container", label: "Container", placeholder: "any", suggests: "containers" },
  { name: "key", label: "Key, as the panels show it", placeholder: "any" },
];

export const FORMS: Record<Breakpoint["kind"], { readonly title: string; readonly fields: readonly Field[] }> = {
  line: {
    title: "A line is reached",
    fields: [
      { name: "line", label: "Line", placeholder: "" },
      { name: "condition", label: "Condition", placeholder: "always, or such as n >= 3 && flows.size > 10" },
      { name: "hit", label: "Hit count", placeholder: "every time, or such as 3 for the third time only" },
    ],
  },
  expiry: { title: "An entry expires", fields: ENTRY },
  change: { title: "A container or an entry changes", fields: ENTRY },
  timer: {
    title: "A timer fires",
    fields: [{ name: "callee", label: "Function that it calls", placeholder: "any", suggests: "functions" }],
  },
  block: {
    title: "A thread blocks",
    fields: [{ name: "thread", label: "Thread", placeholder: "any, or main or a number" }],
  },
  exception: {
    title: "An exception is thrown",
    fields: [{ name: "name", label: "Exception", placeholder: "any, or such as IndexError" }],
  },
  clock: {
    title: "A clock reaches a time",
    fields: [{ name: "time", label: "Time", placeholder: "such as 12 s or 1.5 min" }],
  },
};

export type Answers = Readonly<Record<string, string>>;

export function draftOf(kind: Breakpoint["kind"], file: string): Breakpoint {
  if (kind === "line") return { kind, file, line: 1 };
  return kind === "clock" ? { kind, time: "10000000000" } : { kind };
}

/** With an `origin`, times count from it, as they do everywhere on the page. */
export function answersOf(breakpoint: Breakpoint, origin: bigint | undefined): Answers {
  if (breakpoint.kind !== "clock")
    return Object.fromEntries(Object.entries(breakpoint).map(([name, value]) => [name, String(value ?? "")]));
  const time = BigInt(breakpoint.time);
  const text = exactText(origin !== undefined && time >= origin ? time - origin : time);
  return { time: /\((.*)\)/.exec(text)?.[1] ?? text };
}

/** The breakpoint with these answers, or what is wrong with them. */
export function answered(old: Breakpoint, answers: Answers, origin: bigint | undefined): Breakpoint | string {
  const changes: Record<string, unknown> = {};
  for (const { name, label } of FORMS[old.kind].fields) {
    const text = answers[name]?.trim() ?? "";
    changes[name] = text || undefined;
    if (name === "line" || (name === "hit" && text)) {
      if (!/^0*[1-9]\d{0,14}$/.test(text)) return `${label} must be a whole number from 1 up.`;
      changes[name] = Number(text);
    } else if (name === "time") {
      const time = parseDuration(text);
      if (!time) return "Write a time after 0, such as 12, 250 ms or 1.5 min.";
      changes[name] = String(isEpochTime(time) ? time : time + (origin ?? 0n));
    } else if (name === "thread" && text) {
      changes[name] = /^(?:thread\s*)?(main|\d+)$/i.exec(text)?.[1].toLowerCase();
      if (!changes[name]) return "A thread is main or a number.";
    }
  }
  const result = v.safeParse(BreakpointSchema, { ...old, ...changes });
  return result.success ? result.output : "That time is beyond the end of the clock.";
}
