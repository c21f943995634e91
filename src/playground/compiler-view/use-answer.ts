import { useEffect, useState } from "react";
import type { FileQuery } from "../../language/project.ts";
import { isSourceName, isText } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";

const TYPING_PAUSE_MS = 120;

/**
 * Asks about the open source file, again after each edit, and keeps the last answer meanwhile. `ask` must keep its
 * identity between renders. What it throws goes to the error boundary.
 */
export function useAnswer<Answer>(ask: (query: FileQuery) => Promise<Answer>): Answer | undefined {
  const files = useWorkspace((workspace) => workspace.files);
  const file = useWorkspace((workspace) => workspace.activeFile);
  const [outcome, setOutcome] = useState<{ answer?: Answer; error?: unknown }>({});

  useEffect(() => {
    let isWanted = true;
    const sources = new Map(
      files.flatMap((one) => (isText(one) && isSourceName(one.name) ? [[one.name, one.text]] : [])),
    );
    const timer = setTimeout(() => {
      ask({ sources, file }).then(
        (answer) => isWanted && setOutcome({ answer }),
        (error: unknown) => isWanted && setOutcome({ error }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [ask, files, file]);

  if (outcome.error) throw outcome.error;
  return outcome.answer;
}
