import type { ReactNode } from "react";
import { countText } from "../../debugger/count-text.ts";
import { threadText } from "../../debugger/thread-text.ts";
import { seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { useViewState } from "../debug/use-view.ts";
import type { SourceLine } from "./open-story.ts";
import { Replaying } from "./Replaying.tsx";

export function ExecutionList({ place }: { readonly place: SourceLine }): ReactNode {
  const step = useDebugger(({ report }) => report?.step);
  const { data, progress } = useViewState("executions", place);
  if (step === undefined) return <p>Run the program, and this lists each time that line {place.line} was executed.</p>;
  if (!data) return <Replaying progress={progress} />;

  const { line, total, executions } = data;
  const hasThreads = executions.some(({ thread }) => thread !== "main");
  const count = total === 0 ? "has not run" : total === 1 ? "runs once" : `runs ${countText(total)} times`;
  return (
    <>
      <h2>
        Line {line} {count}
      </h2>
      {executions.length < total && <p className="muted">These are the passes around the present step.</p>}
      <ol className="story-lines">
        {executions.map(({ pass, step: moment, thread, time, inputs, result }) => (
          <li key={pass} data-kind={moment > step ? "due" : "pass"}>
            <button type="button" aria-current={moment === step && "step"} onClick={() => void seek(moment)}>
              <span className="story-pass muted">
                {pass}. at {time}
                {hasThreads && ` on ${threadText(thread)}`}
              </span>{" "}
              <span className="mono">
                {inputs.join(", ")}
                {result !== undefined && <strong> → {result}</strong>}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}
