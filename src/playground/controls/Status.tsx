import { useSelector } from "@xstate/react";
import { Fragment, type ReactNode } from "react";
import { threadText } from "../../debugger/thread-text.ts";
import { lifecycle } from "../debug/lifecycle.ts";
import { type DebuggerState, useDebugger } from "../debug/store.ts";
import { countText } from "../../debugger/count-text.ts";

function statusParts({ phase, report, progress }: DebuggerState, isAutoStepping: boolean): (string | undefined)[] {
  const { position, status, step = 0 } = report ?? {};
  const thread = position && threadText(position.thread);
  const place = [thread, position && `line ${position.line}`];
  switch (phase) {
    case "editing":
      return ["Not started"];
    case "running":
      return progress ? ["Replaying", `step ${countText(progress.step)}`] : ["Running", `step ${countText(step)}`];
    case "playing":
      return isAutoStepping ? ["Stepping", ...place] : ["Playing"];
    case "paused":
      return ["Paused", ...place];
    case "finished":
      return ["Finished"];
    case "failed":
      return [status === "deadlock" ? "Deadlock" : "Failed", ...place];
  }
}

export function Status(): ReactNode {
  const isAutoStepping = useSelector(lifecycle, (snapshot) => snapshot.matches({ playing: "steps" }));
  const phase = useDebugger((state) => state.phase);
  const text = useDebugger((state) => statusParts(state, isAutoStepping).filter(Boolean).join(" · "));
  return (
    <p className="run-status" role="note" aria-label="Status" data-phase={phase} title={text}>
      <span>
        {text.split(/(?<=·) /).map((part, index) => (
          <Fragment key={index}>
            {index > 0 && " "}
            <span>{part}</span>
          </Fragment>
        ))}
      </span>
    </p>
  );
}
