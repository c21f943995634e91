import { useSelector } from "@xstate/react";
import {
  ArrowLeft,
  ArrowRight,
  ArrowUpFromDot,
  CornerLeftUp,
  Footprints,
  Pause,
  Play,
  RedoDot,
  Rewind,
  RotateCcw,
  UndoDot,
} from "lucide-react";
import { useEffect, type ReactNode } from "react";
import "../breakpoints/follow-edits.ts";
import { debuggerWorker } from "../debug/connection.ts";
import { lifecycle } from "../debug/lifecycle.ts";
import "../debug/moments.ts";
import { useDebugger } from "../debug/store.ts";
import { publishStepping } from "../workspace/moment.ts";
import { ClockControls } from "./ClockControls.tsx";
import { ControlButton, CONTROLS } from "./ControlButton.tsx";
import "./current-line.ts";
import { press, useIsLive } from "./press.ts";
import { Status } from "./Status.tsx";
import "./toolbar.css";

export default function Toolbar(): ReactNode {
  useClicker();
  useEffect(() => debuggerWorker.warmUp(), []);
  const runHelp = useDebugger(({ stale, report }) =>
    stale ? "Run the edited program from the start" : report?.isAtEnd ? "Run again from the start" : CONTROLS.run.help,
  );
  const isAutoStepping = useSelector(lifecycle, (snapshot) => snapshot.matches({ playing: "steps" }));
  return (
    <>
      <div className="control-group">
        <ControlButton control="run" variant="primary" icon={<Play fill="currentColor" />} tooltip={runHelp}>
          Run
        </ControlButton>
        <ControlButton control="pause" icon={<Pause fill="currentColor" />} className="snug">
          <span className="spare-label">Pause</span>
        </ControlButton>
        <ControlButton control="reset" icon={<RotateCcw />} className="snug">
          <span className="spare-label">Reset</span>
        </ControlButton>
      </div>
      <div className="joined">
        <ControlButton control="runBack" icon={<Rewind />} className="roomy-only" />
        <ControlButton control="backOut" icon={<CornerLeftUp />} className="roomy-only" />
        <ControlButton control="backOver" icon={<UndoDot />} className="roomy-only" />
        <ControlButton control="stepBack" icon={<ArrowLeft />}>
          <span className="wide-label">Step back</span>
        </ControlButton>
      </div>
      <div className="joined">
        <ControlButton control="step">
          Step <ArrowRight />
        </ControlButton>
        <ControlButton control="stepOver" icon={<RedoDot />}>
          <span className="widest-label">Over</span>
        </ControlButton>
        <ControlButton control="stepOut" icon={<ArrowUpFromDot />}>
          <span className="widest-label">Out</span>
        </ControlButton>
        <ControlButton control="autoStep" icon={<Footprints />} aria-pressed={isAutoStepping} />
      </div>
      <Status />
      <ClockControls />
    </>
  );
}

function useClicker(): void {
  const [canStep, canStepBack] = [useIsLive("step"), useIsLive("stepBack")];
  useEffect(() => {
    publishStepping({
      forward: canStep ? () => press("step") : undefined,
      back: canStepBack ? () => press("stepBack") : undefined,
    });
  }, [canStep, canStepBack]);
}
