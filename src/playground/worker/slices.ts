import type { Task } from "../../debugger/task.ts";

export interface Driver<Progress> {
  readonly sliceMs: number;
  /** Asked before each slice but the first. */
  readonly isAbandoned: () => boolean;
  /** Told after each slice that leaves work to do. */
  readonly onSlice: (progress: Progress) => void;
}

export function isTask(value: unknown): value is Task<unknown> {
  return Object.prototype.toString.call(value) === "[object Generator]";
}

/** Runs a task in slices, between which the worker reads its messages. The result is missing if it was abandoned. */
export async function drive<Progress, Result>(
  task: Generator<Progress, Result | undefined, void>,
  { sliceMs, isAbandoned, onSlice }: Driver<Progress>,
): Promise<{ result: Result | undefined } | undefined> {
  do {
    const end = performance.now() + sliceMs;
    let next = task.next();
    while (!next.done && performance.now() < end) next = task.next();
    if (next.done) return { result: next.value };
    onSlice(next.value);
    await nextTurn();
  } while (!isAbandoned());
  task.return(undefined);
  return undefined;
}

/** A timeout would do, but browsers stretch nested ones to 4 ms, and far more in a hidden tab. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
