import { Undo2 } from "lucide-react";
import { useRef, useState, type CSSProperties, type ReactNode } from "react";
import { seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import HistoryMarks from "../timeline/HistoryMarks.tsx";
import { Boundary } from "../ui/Boundary.tsx";
import { ControlButton } from "./ControlButton.tsx";
import { countText } from "../../debugger/count-text.ts";
import "./history.css";

export default function History(): ReactNode {
  const report = useDebugger((state) => state.report);
  // The thumb stays where it was put while the worker catches up.
  const [wanted, setWanted] = useState<number>();
  const seeks = useRef(0);
  // Reaching the known end reveals more of the run, which must not rescale the slider in the middle of a drag.
  const [heldLength, setHeldLength] = useState<number>();

  const length = heldLength ?? report?.furthest ?? 0;
  const step = Math.min(wanted ?? report?.step ?? 0, length);
  const total = `${countText(length)}${report?.endKnown ? "" : "+"}`;
  const text = report ? `step ${countText(step)} of ${total}` : "no steps yet";

  const goTo = async (goal: number): Promise<void> => {
    const own = ++seeks.current;
    setWanted(goal);
    await seek(goal);
    if (own === seeks.current) setWanted(undefined);
  };
  const hold = (): void => {
    setHeldLength(length);
    const released = new AbortController();
    const release = (): void => {
      released.abort();
      setHeldLength(undefined);
    };
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { signal: released.signal });
  };

  return (
    <div className="history">
      <b aria-hidden>History</b>
      <div className="history-track" style={{ "--done": length > 0 ? step / length : 0 } as CSSProperties}>
        <div className="history-strip">
          <Boundary name="The marks">
            <HistoryMarks />
          </Boundary>
        </div>
        <input
          type="range"
          aria-label="History"
          aria-valuetext={text}
          min={0}
          max={length}
          value={step}
          disabled={!report}
          onChange={({ target }) => void goTo(target.valueAsNumber)}
          onPointerDown={() => report && hold()}
        />
      </div>
      <span className="history-count mono" style={{ minWidth: `${Math.max(2 * total.length + 9, 14)}ch` }}>
        {text}
      </span>
      <ControlButton control="undo" icon={<Undo2 />} hidden={!report?.canUndo}>
        <span className="wide-label">Undo new future</span>
      </ControlButton>
    </div>
  );
}
