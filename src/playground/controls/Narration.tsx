import { CircleAlert, CircleDot, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import type { SessionReport } from "../../debugger/report.ts";
import { breakpointText } from "../breakpoints/breakpoint-text.ts";
import { pause } from "../debug/conductor.ts";
import { lifecycle } from "../debug/lifecycle.ts";
import { isError, useProblems } from "../debug/problems.ts";
import { startOver } from "../debug/starts.ts";
import { chosenClock, useDebugger } from "../debug/store.ts";
import { Button } from "../ui/Button.tsx";
import { Message } from "../ui/Message.tsx";
import { Words } from "../ui/Words.tsx";
import { useMoment } from "../workspace/moment.ts";
import { countText } from "../../debugger/count-text.ts";
import { revealProblem } from "./Problems.tsx";
import "./narration.css";

/** Above the panels: what the last step did, and whatever else the user has to know about the run. */
export default function Narration(): ReactNode {
  const phase = useDebugger((state) => state.phase);
  const report = useDebugger((state) => state.report);
  const isAtRest = phase !== "running";
  const isBlocked = useProblems(({ blockedRun, problems }) => blockedRun && problems.some(isError));
  return (
    <>
      {isBlocked && <BlockedRun />}
      <Stale />
      {isAtRest && report?.trouble && report.isAtEnd && <Trouble report={report} />}
      <div className="narration" data-phase={phase} hidden={isBlocked && isAtRest && !report}>
        {/* Play can change it many times a second, which no listener could follow. */}
        <p role="status" aria-label="Last step" aria-live={phase === "playing" ? "off" : "polite"}>
          {!isAtRest ? <Working /> : report ? <Stop report={report} /> : <Welcome />}
        </p>
        {isAtRest ? <OtherClock /> : <ReplayProgress />}
      </div>
    </>
  );
}

function Welcome(): ReactNode {
  return (
    <span className="muted">
      Press <b>Run</b> to run the program, or <b>Step</b> to go one instruction at a time. Its tables, timers and
      threads will appear here.
    </span>
  );
}

function Working(): ReactNode {
  const isReplaying = useDebugger(({ progress }) => progress !== undefined);
  const goal = useMoment(({ request }) => request?.moment.step);
  const hasStarted = useDebugger(({ project }) => project !== undefined);
  if (goal !== undefined) return `Replaying to step ${countText(goal)}…`;
  if (isReplaying) return "Going through the run's history…";
  // On a slow connection the worker may still be on its way.
  return hasStarted ? "Running. Pause stops it wherever it is." : "Loading the program…";
}

function ReplayProgress(): ReactNode {
  const progress = useDebugger((state) => state.progress);
  const goal = useMoment(({ request }) => request?.moment.step) ?? progress?.goal;
  if (!progress && goal === undefined) return null;
  return (
    <>
      <progress aria-label="Replay" max={goal} value={goal === undefined ? undefined : (progress?.step ?? 0)} />
      <Button onClick={pause}>Cancel</Button>
    </>
  );
}

function Stop({ report }: { readonly report: SessionReport }): ReactNode {
  const { sentence, stoppedBy, position, origin, status, lastStep } = report;
  const hasJustEnded =
    status === "finished" && lastStep?.executed?.kind === "return" && report.moment.clockMoves.length === 0;
  return (
    <>
      {stoppedBy && (
        <span className="stopped-by">
          <CircleDot /> Breakpoint: {breakpointText(stoppedBy, origin)}.{" "}
        </span>
      )}
      {sentence && <Words sentence={sentence} />}
      {!sentence && position && (
        <>
          Nothing has run yet. The first instruction is on line {position.line}, in <b>{position.routine}</b>.
        </>
      )}
      {!sentence &&
        !position &&
        "This program has no instruction to run. A program starts in the run function of module Main."}
      {hasJustEnded && <Epilogue />}
    </>
  );
}

function Epilogue(): ReactNode {
  const isPending = useDebugger((state) => chosenClock(state)?.nextDeadline !== undefined);
  return (
    <span className="muted">
      {" "}
      The program has finished
      {isPending ? (
        <>
          , but time can go on: try <b>Next timer</b>.
        </>
      ) : (
        "."
      )}
    </span>
  );
}

/** The usual answer to "why did nothing expire?" is that the deadlines are on another clock. */
function OtherClock(): ReactNode {
  const other = useDebugger((state) => {
    const { report } = state;
    const isWaiting = report?.status === "finished" || report?.lastStep?.executed === undefined;
    if (!isWaiting || chosenClock(state)?.nextDeadline !== undefined) return undefined;
    return report?.clocks.find(({ nextDeadline }) => nextDeadline !== undefined);
  });
  if (!other) return null;
  return (
    <Button variant="link" onClick={() => useDebugger.setState({ manager: other.manager })}>
      Switch to {other.name}, the clock that has the deadlines
    </Button>
  );
}

function Trouble({ report: { trouble, position, status, clocks } }: { readonly report: SessionReport }): ReactNode {
  const mayRecover = status === "deadlock" && clocks.some(({ nextCallback }) => nextCallback !== undefined);
  return (
    <div className="notice" data-tone="danger" role="alert">
      <CircleAlert />
      <p>
        {trouble}{" "}
        <span className="muted">
          {position && `Stopped on line ${position.line} of ${position.file}. `}
          {mayRecover
            ? "A timer is still pending: moving the clock may end the wait."
            : "Step back to see how it came to this."}
        </span>
      </p>
    </div>
  );
}

function Stale(): ReactNode {
  if (!useDebugger(({ stale }) => stale)) return null;
  const restart = (): void => {
    const { phase } = useDebugger.getState();
    pause();
    lifecycle.send({ type: "interrupted" });
    void startOver(phase === "paused" && !useDebugger.getState().report?.stoppedBy ? "seek" : "run");
  };
  return (
    <div className="notice stale-notice" data-tone="warning" role="alert">
      <Pencil />
      <p>This state is stale: the program has been edited since the run began.</p>
      <Button onClick={restart}>Restart</Button>
    </div>
  );
}

function BlockedRun(): ReactNode {
  const errors = useProblems(({ problems }) => problems).filter(isError);
  if (errors.length === 0) return null;
  const [first] = errors;
  return (
    <div className="notice" data-tone="danger" role="alert">
      <CircleAlert />
      <p>
        The program cannot run: it has {errors.length === 1 ? "an error" : `${countText(errors.length)} errors`}.{" "}
        <span className="muted">
          Line {first.line}: <Message text={first.message} />
        </span>
      </p>
      <Button onClick={() => revealProblem(first)}>Go to line {first.line}</Button>
    </div>
  );
}
