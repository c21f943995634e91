import type { ReactNode } from "react";
import { counted, countText } from "../../debugger/count-text.ts";
import { threadText } from "../../debugger/thread-text.ts";
import type { Wait } from "../../debugger/threads/deadlock.ts";
import { seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { useView } from "../debug/use-view.ts";
import { revealSource } from "../editor/places.ts";
import { Button } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { SourceLine } from "./SourceLine.tsx";
import { WaitCircle } from "./WaitCircle.tsx";
import "./deadlock.css";

const LARGEST_CIRCLE_DRAWN = 6;
const THREADS_NAMED = 4;

const VERBS: Readonly<Record<Wait["reason"], string>> = {
  read: "waits to read",
  write: "waits to write",
  input: "waits for input",
  threads: "waits for",
};

export function DeadlockPanel(): ReactNode {
  const enabled = useDebugger(({ report }) => report?.status === "deadlock");
  const deadlock = useView("deadlock", undefined, { enabled });
  if (!deadlock) return null;
  const { circle, others, unlisted } = deadlock;
  const detail =
    circle.length > 0
      ? `${counted(circle.length, "thread")} wait for each other in a circle`
      : "nobody is left to wake those who wait";
  return (
    <Panel name="Deadlock" wide detail={detail}>
      <div className="deadlock">
        {circle.length > 0 && circle.length <= LARGEST_CIRCLE_DRAWN && <WaitCircle circle={circle} />}
        <ul className="waits" aria-label="Who waits on what">
          {[...circle, ...others].map((wait, at) => (
            <WaitRow key={at} wait={wait} />
          ))}
          {unlisted > 0 && <li className="muted">and {countText(unlisted)} more</li>}
        </ul>
      </div>
    </Panel>
  );
}

function WaitRow({ wait: { threads, reason, place, subject } }: { readonly wait: Wait }): ReactNode {
  const more = threads.length > THREADS_NAMED ? ` and ${countText(threads.length - THREADS_NAMED)} more` : "";
  const who =
    threads.length === 1 ? threadText(threads[0]) : `threads ${threads.slice(0, THREADS_NAMED).join(", ")}${more}`;
  const lastUse = subject?.lastUse;
  return (
    <li>
      <div className="wait-chain">
        <span className="wait-thread">{who}</span> <span className="wait-link">{VERBS[reason]}</span>{" "}
        {subject ? (
          <span className="wait-channel">
            <span className="mono">{subject.name}</span> {subject.fill}
          </span>
        ) : (
          <span>all jobs to end</span>
        )}{" "}
        {lastUse && (
          <Button variant="link" title={`Go to step ${lastUse.step}`} onClick={() => void seek(lastUse.step)}>
            {reason === "write" ? "filled" : "emptied"} by {threadText(lastUse.thread)}
            {lastUse.place && ` at line ${lastUse.place.line}`}
          </Button>
        )}
      </div>
      {place && (
        <button type="button" className="wait-place" onClick={() => revealSource(place)}>
          <SourceLine place={place} />
        </button>
      )}
    </li>
  );
}
