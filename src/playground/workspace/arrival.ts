// An example, a link or a saved project takes a while to load. Meanwhile the workspace still holds the one before it.

import { create } from "zustand";
import { useWorkspace } from "./workspace.ts";

const useArrival = create<{ awaited?: Promise<unknown> }>(() => ({}));

function stopWaiting(): void {
  useArrival.setState({ awaited: undefined });
}

/**
 * Puts what `loading` gives into the workspace through `open`, unless the user has asked for something else since.
 * `open` may itself be an arrival.
 */
export async function arrive<Loaded>(loading: Promise<Loaded>, open: (loaded: Loaded) => unknown): Promise<void> {
  const isWanted = (): boolean => useArrival.getState().awaited === loading;
  useArrival.setState({ awaited: loading });
  try {
    const loaded = await loading;
    if (isWanted()) await open(loaded);
  } finally {
    if (isWanted()) stopWaiting();
  }
}

export function useIsArriving(): boolean {
  return useArrival(({ awaited }) => awaited !== undefined);
}

/** For what the user means for the program that they have just picked. */
export function afterArrival(deed: () => void): void {
  if (!useArrival.getState().awaited) return deed();
  const unsubscribe = useArrival.subscribe(({ awaited }) => {
    if (awaited) return;
    unsubscribe();
    // The debugger has to hear of the new project first.
    queueMicrotask(deed);
  });
}

useWorkspace.subscribe((now, before) => now.generation !== before.generation && stopWaiting());
