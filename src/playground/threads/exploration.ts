// The search for failing schedules, which runs in the services' worker.

import { create } from "zustand";
import { DEFAULT_BOUNDS, type Witness } from "../../debugger/explore/report.ts";
import { START } from "../../debugger/moment.ts";
import type { Project } from "../../debugger/project.ts";
import type { Exploration, ExplorationProgress } from "../../debugger/threads/project-schedules.ts";
import { showDockTab } from "../app/page.ts";
import { currentProject } from "../debug/project.ts";
import { callService } from "../debug/use-view.ts";
import { reasonOf, showToast } from "../ui/toast.ts";
import { openMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";

interface ExplorationState {
  /** Set while a search is under way. */
  readonly stopper?: AbortController;
  /** What was searched. */
  readonly project?: Project;
  readonly seconds?: number;
  readonly found?: Exploration;
}

export const useExploration = create<ExplorationState>(() => ({}));

export async function explore(seconds = DEFAULT_BOUNDS.seconds): Promise<void> {
  cancelExploration();
  const [stopper, project] = [new AbortController(), currentProject()];
  useExploration.setState({ stopper, project, seconds }, true);
  showDockTab("schedules");
  const { signal } = stopper;
  const onProgress = ({ found }: ExplorationProgress): void => {
    if (!signal.aborted) useExploration.setState({ found });
  };
  try {
    const found = await callService("explore", { project, seconds }, { signal, onProgress });
    if (signal.aborted) return;
    useExploration.setState({ found, stopper: undefined });
    if (!found) showDockTab("problems");
  } catch (error) {
    if (signal.aborted) return;
    useExploration.setState({}, true);
    showToast({ message: `The search could not go on: ${reasonOf(error)}`, tone: "error", aboutProject: true });
  }
}

/** What was found so far stays on view. */
export function cancelExploration(): void {
  useExploration.getState().stopper?.abort();
  useExploration.setState({ stopper: undefined });
}

export async function openWitness({ schedule, step }: Witness): Promise<void> {
  await openMoment({ ...START, schedule, step });
}

useWorkspace.subscribe((now, before) => {
  if (now.generation === before.generation) return;
  cancelExploration();
  useExploration.setState({}, true);
});
