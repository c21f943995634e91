import { create } from "zustand";
import type { Breakpoint } from "../../debugger/breakpoint.ts";
import type { Project } from "../../debugger/project.ts";
import { usePage } from "../app/page.ts";
import { showFailure } from "../ui/toast.ts";
import type { Findings, Fit, Problem } from "../worker/problems.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { currentSources } from "./project.ts";
import { callService } from "./use-view.ts";

const TYPING_PAUSE_MS = 200;

interface Problems {
  readonly problems: readonly Problem[];
  /** The texts that the problems' spans are in. */
  readonly sources?: Project;
  readonly fits: ReadonlyMap<Breakpoint, Fit>;
  readonly names?: Findings["names"];
  /** Set when errors have kept the program from starting, until they are gone. */
  readonly blockedRun: boolean;
}

const NONE: Problems = { problems: [], fits: new Map(), blockedRun: false };

export const useProblems = create<Problems>(() => NONE);

export function isError({ severity }: Problem): boolean {
  return severity === "error";
}

let timer: ReturnType<typeof setTimeout> | undefined;
let isChecking = false;

async function check(): Promise<void> {
  const { files, breakpoints } = useWorkspace.getState();
  const sources = currentSources();
  isChecking = true;
  try {
    const { problems, fits, names } = await callService("problems", { project: sources, breakpoints });
    if (useWorkspace.getState().files !== files) return;
    useProblems.setState(({ blockedRun }) => ({
      problems,
      sources,
      names,
      fits: new Map(fits.map((fit, index) => [breakpoints[index], fit])),
      blockedRun: blockedRun && problems.some(isError),
    }));
  } catch (error) {
    showFailure("The program could not be checked", error);
  } finally {
    isChecking = false;
  }
}

/** An embed that nobody edits is spared the second worker. */
function checkSoon(): void {
  clearTimeout(timer);
  if (usePage.getState().editorWanted) timer = setTimeout(() => (isChecking ? checkSoon() : check()), TYPING_PAUSE_MS);
}

useWorkspace.subscribe((now, before) => {
  if (now.generation !== before.generation) useProblems.setState(NONE, true);
  if (now.files !== before.files || now.breakpoints !== before.breakpoints) checkSoon();
});
usePage.subscribe((now, before) => now.editorWanted !== before.editorWanted && checkSoon());
checkSoon();
