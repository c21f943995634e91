import { create } from "zustand";
import type { Subject } from "../../debugger/subject.ts";
import type { VariableAddress } from "../../debugger/last-write.ts";
import { perform } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { showToast } from "../ui/toast.ts";

export interface SourceLine {
  readonly kind: "line";
  readonly file: string;
  readonly line: number;
}

export const useStory = create<{ readonly subject?: Subject | SourceLine }>(() => ({}));

/** Opens the story of an entry, a channel item or a timer, or the executions of a line. Undefined closes it. */
export function openStory(subject: Subject | SourceLine | undefined): void {
  useStory.setState({ subject });
}

export async function goToLastWrite(variable: VariableAddress): Promise<void> {
  const before = useDebugger.getState().report?.step;
  await perform({ kind: "lastWrite", variable });
  const { step, lastStep } = useDebugger.getState().report ?? {};
  if (step !== before) return;
  const isJustWritten = lastStep?.executed?.write?.index === variable.index;
  showToast({
    message: isJustWritten ? "The last step wrote it." : "It has not been written since it got its first value.",
  });
}

// Ids mean nothing in another run.
useDebugger.subscribe((now, before) => {
  if (before.project && now.project !== before.project) openStory(undefined);
});
