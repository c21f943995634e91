/** What the user has chosen to look at. None of it is saved, and none of it touches the run. */
import { create } from "zustand";
import type { Choice } from "../../debugger/views/focus.ts";
import { useDebugger } from "../debug/store.ts";
import { useWorkspace } from "../workspace/workspace.ts";

const FOLLOW_THE_RUN: Choice = {};

/** The thread, job and frame whose variables are on view. It follows the run again after any step. */
export const useChoice = create<Choice>(() => FOLLOW_THE_RUN);

export function choose(choice: Choice): void {
  useChoice.setState(choice, true);
}

/** Names for the rows that are expanded. They outlast a step into another function, and a restart. */
export const useExpanded = create<ReadonlySet<string>>(() => new Set());

export function toggleExpanded(name: string): void {
  const expanded = new Set(useExpanded.getState());
  if (!expanded.delete(name)) expanded.add(name);
  useExpanded.setState(expanded, true);
}

useDebugger.subscribe((now, before) => {
  if (now.report?.step !== before.report?.step || now.project !== before.project) choose(FOLLOW_THE_RUN);
});

useWorkspace.subscribe((now, before) => {
  if (now.generation !== before.generation) useExpanded.setState(new Set(), true);
});
