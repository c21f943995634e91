import { Circle, CircleCheck, CircleX } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Marks } from "../../debugger/lessons/marking.ts";
import { currentProject } from "../debug/project.ts";
import { callService } from "../debug/use-view.ts";
import { useOpenProject } from "../projects/open.ts";
import { Button } from "../ui/Button.tsx";
import { showFailure } from "../ui/toast.ts";
import type { WorkspaceFile } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { openEvidence, openStarter, originOf, turnTo, useClassroom } from "./classroom.ts";
import { Message } from "../ui/Message.tsx";
import { recordProgress } from "./progress.ts";
import type { Entry } from "./shelf.ts";

export function CheckList({ entry }: { readonly entry: Entry }): ReactNode {
  const { pages, exercise } = entry.lesson;
  const [result, setResult] = useState<{ marks: Marks; files: readonly WorkspaceFile[] }>();
  const [isChecking, setChecking] = useState(false);
  const { files, generation } = useWorkspace();
  const { id, origin } = useOpenProject();
  const { aside, isStaging } = useClassroom();
  // Once edited, the solution or a check's program is the learner's work like any other.
  const isAtWork = origin === originOf(entry, pages.length) && (aside !== generation || id !== undefined);
  const misses = result && "misses" in result.marks ? result.marks.misses : undefined;
  const isCurrent = result?.files === files;

  async function check(): Promise<void> {
    if (isChecking) return;
    setChecking(true);
    try {
      const marks = await callService("markExercise", { project: currentProject(), checks: exercise.checks });
      setResult(marks && { marks, files });
      if (marks && "misses" in marks && !marks.misses.some(Boolean)) recordProgress(entry.id, { solved: true });
    } catch (error) {
      showFailure("The program was not checked", error);
    }
    setChecking(false);
  }

  return (
    <div className="lesson-question">
      <h4>Checks</h4>
      <ul className="lesson-checks">
        {exercise.checks.map(({ title }, index) => {
          const miss = misses?.[index];
          const evidence = isCurrent ? miss?.evidence : undefined;
          const [Icon, state] = !misses ? [Circle, "not run"] : miss ? [CircleX, "failed"] : [CircleCheck, "passed"];
          return (
            <li key={index} data-state={state}>
              <Icon role="img" aria-label={state} />
              <div>
                <Message text={title} />
                {miss && (
                  <p className="muted">
                    <Message text={miss.message} />{" "}
                    {evidence && (
                      <Button variant="link" onClick={() => openEvidence(evidence)}>
                        Debug this check
                      </Button>
                    )}
                  </p>
                )}
              </div>
            </li>
          );
        })}
      </ul>
      <div className="lesson-actions">
        {isAtWork ? (
          <Button variant="primary" onClick={check}>
            Check my program
          </Button>
        ) : (
          <Button variant="primary" disabled={isStaging} onClick={() => turnTo(entry, pages.length)}>
            Back to my program
          </Button>
        )}
        {isAtWork && id !== undefined && (
          <Button variant="link" tooltip="Your edits stay in the project menu" onClick={() => openStarter(entry)}>
            Start again
          </Button>
        )}
      </div>
      <p role="status" aria-label="Verdict">
        {isChecking ? "Checking…" : result && isCurrent && <Verdict marks={result.marks} />}
      </p>
      {!result && exercise.checks.some(({ driver }) => driver) && (
        <p className="muted lesson-aside">
          Checks call your functions from a <code>run</code> of their own, so yours is free for experiments.
        </p>
      )}
    </div>
  );
}

function Verdict({ marks }: { readonly marks: Marks }): ReactNode {
  if ("error" in marks) return <Message text={`Line ${marks.error.line} has an error: ${marks.error.message}.`} />;
  const passed = marks.misses.filter((miss) => !miss).length;
  if (passed === marks.misses.length) return <strong data-right>Every check passes. Lesson complete!</strong>;
  return `Not yet: ${passed} of ${marks.misses.length} passed.`;
}
