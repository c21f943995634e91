import type { ReactNode } from "react";
import { counted, countText } from "../../debugger/count-text.ts";
import { type OutputReport, verdict, type Witness } from "../../debugger/explore/report.ts";
import type { Exploration } from "../../debugger/threads/project-schedules.ts";
import { currentProject, isSameProject } from "../debug/project.ts";
import { useDebugger } from "../debug/store.ts";
import { Button } from "../ui/Button.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { cancelExploration, explore, openWitness, useExploration } from "./exploration.ts";
import "./schedules-tab.css";

/** What "Search longer" multiplies the time by. */
const LONGER = 6;

export function SchedulesTab(): ReactNode {
  const { stopper, project, seconds = 0, found } = useExploration();
  const isOutdated = useWorkspace(() => project !== undefined && !isSameProject(project, currentProject()));
  const ranOutOfTime = !stopper && !isOutdated && found?.shortfalls.some(({ bound }) => bound === "seconds");
  return (
    <div className="schedules">
      <div className="schedules-status">
        <p>
          <span role="status">{stopper ? "Searching…" : <Conclusion found={found} isOutdated={isOutdated} />}</span>
          {stopper && found && <span className="muted"> {progressText(found)}</span>}
        </p>
        {stopper && <progress aria-label="Search" />}
        {ranOutOfTime && <Button onClick={() => void explore(seconds * LONGER)}>Search longer</Button>}
        <Button onClick={stopper ? cancelExploration : () => void explore()}>
          {stopper ? "Cancel" : found ? "Search again" : "Search"}
        </Button>
      </div>
      {found && <Findings found={found} isOutdated={isOutdated} />}
    </div>
  );
}

export function FailureCount(): ReactNode {
  const count = useExploration(({ found }) => found?.failureCount ?? 0);
  return count > 0 && <span className="failure-count">{countText(count)}</span>;
}

function progressText({ schedules, waiting, preemptions }: Exploration): string {
  return `${counted(schedules, "schedule")} tried, ${countText(waiting)} waiting, now with ${counted(preemptions, "preemption")}`;
}

function Conclusion({ found, isOutdated }: { readonly found?: Exploration; readonly isOutdated: boolean }): ReactNode {
  if (!found)
    return "Tries every order of the threads that can matter, for deadlocks, exceptions and differing output.";
  if (isOutdated) return "The program has been edited since this search.";
  const failures = found.failureCount === 0 ? "No failure" : counted(found.failureCount, "failure");
  return (
    <>
      <strong>
        {failures}, {counted(found.outputCount, "distinct output")}.
      </strong>{" "}
      {verdict(found)}
    </>
  );
}

function Findings({ found, isOutdated }: { readonly found: Exploration; readonly isOutdated: boolean }): ReactNode {
  const { failures, outputs, failureCount, outputCount, endless } = found;
  const unlisted = failureCount + outputCount - failures.length - outputs.length;
  return (
    <ul className="findings" aria-label="Findings">
      {failures.map((failure, at) => (
        <Finding
          key={`failure ${at}`}
          kind={failure.kind}
          name={`${failure.kind} ${at + 1}`}
          witness={failure}
          disabled={isOutdated}
        >
          {[...(failure.kind === "exception" ? [failure.title] : []), ...failure.details].join("\n")}
        </Finding>
      ))}
      {endless && (
        <Finding kind="endless" name="endless run" witness={endless} disabled={isOutdated}>
          From here on, every schedule goes round in a circle for ever.
        </Finding>
      )}
      {outputs.map((output, at) => (
        <Finding key={`output ${at}`} kind="output" name={`output ${at + 1}`} witness={output} disabled={isOutdated}>
          {outputText(output)}
        </Finding>
      ))}
      {unlisted > 0 && <li className="muted">and {countText(unlisted)} more</li>}
    </ul>
  );
}

function outputText({ text, files }: OutputReport): string {
  return [text || "(nothing printed)", ...files.map((file) => `in ${file.path}:\n${file.text}`)].join("\n");
}

interface FindingProps {
  readonly kind: string;
  readonly name: string;
  readonly witness: Witness;
  readonly disabled: boolean;
  readonly children: string;
}

function Finding({ kind, name, witness, disabled, children }: FindingProps): ReactNode {
  const { schedule, preemptions } = witness;
  const isOpen = useDebugger(({ report }) => report?.moment.schedule === schedule);
  return (
    <li data-kind={kind} aria-current={isOpen && !disabled}>
      <span className="finding-kind">{kind}</span>
      <pre>{children}</pre>
      <span className="finding-schedule muted" title={schedule}>
        {schedule === "" ? "default schedule" : counted(preemptions, "preemption")}
        <code>{schedule}</code>
      </span>
      <Button aria-label={`Open ${name}`} disabled={disabled} onClick={() => void openWitness(witness)}>
        Open
      </Button>
    </li>
  );
}
