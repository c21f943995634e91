// Each lesson's progress is stored by itself, so that two tabs on different lessons leave each other alone.

import * as v from "valibot";
import { create } from "zustand";
import { CountSchema } from "../../debugger/moment.ts";
import { readStored, writeStored } from "../preferences/stored.ts";

const VERSION = 1;

const ProgressSchema = v.object({
  version: v.literal(VERSION),
  /** From 0. The exercise comes after the last page. */
  page: CountSchema,
  /** The choice that was picked, by the title of its page. */
  answers: v.array(v.tuple([v.string(), CountSchema])),
  solved: v.boolean(),
});

export type Progress = v.InferOutput<typeof ProgressSchema>;

const NOT_BEGUN: Progress = { version: VERSION, page: 0, answers: [], solved: false };
const keyOf = (id: string): string => `hilti.lesson-progress.${id}`;

/** What this page has read or changed. It is all there is where storage is blocked. */
const useKnown = create<ReadonlyMap<string, Progress>>(() => new Map());
const unsaved = new Set<string>();

export function progressOf(id: string): Progress {
  const stored = unsaved.has(id) ? undefined : readStored(keyOf(id), ProgressSchema);
  return stored ?? useKnown.getState().get(id) ?? NOT_BEGUN;
}

export function useProgress(id: string): Progress {
  return useKnown((known) => known.get(id)) ?? progressOf(id);
}

export function recordProgress(id: string, change: Partial<Progress>): void {
  const progress = { ...progressOf(id), ...change };
  const isNewer = (readStored(keyOf(id), v.object({ version: v.number() }))?.version ?? 0) > VERSION;
  if (isNewer || !writeStored(keyOf(id), progress)) unsaved.add(id);
  else unsaved.delete(id);
  useKnown.setState((known) => new Map(known).set(id, progress), true);
}

export function answerTo(pageTitle: string, { answers }: Progress): number | undefined {
  return answers.find(([title]) => title === pageTitle)?.[1];
}

/** Without a choice, the question is open again. */
export function recordAnswer(id: string, pageTitle: string, choice: number | undefined): void {
  const others = progressOf(id).answers.filter(([title]) => title !== pageTitle);
  recordProgress(id, { answers: choice === undefined ? others : [...others, [pageTitle, choice]] });
}
