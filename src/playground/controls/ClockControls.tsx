import { useSelector } from "@xstate/react";
import { AlarmClock, ArrowDownToDot, ChevronDown, CirclePause, CirclePlay, ClockPlus } from "lucide-react";
import { useId, type ReactNode } from "react";
import { exactText } from "../../debugger/time-text.ts";
import { lifecycle } from "../debug/lifecycle.ts";
import { chosenClock, useDebugger } from "../debug/store.ts";
import { AUTO_STEP_RATES, PLAY_SPEEDS, usePreferences } from "../preferences/preferences.ts";
import { Button } from "../ui/Button.tsx";
import { Menu, MenuChoice, MenuGroup } from "../ui/Menu.tsx";
import { readoutText, roughText } from "./clock-readout.ts";
import { ControlButton } from "./ControlButton.tsx";
import { press } from "./press.ts";
import { readTimeStep, useTimeStep } from "./time-step.ts";

export function ClockControls(): ReactNode {
  const isPlaying = useSelector(lifecycle, (snapshot) => snapshot.matches({ playing: "clock" }));
  return (
    <div className="control-group clock-controls">
      <ClockChoice />
      <Readout />
      <div className="joined">
        <TimeStepField />
        <ControlButton control="advance" icon={<ClockPlus className="narrow-icon" />}>
          <span className="phone-label">Advance time</span>
        </ControlButton>
      </div>
      <div className="joined">
        <ControlButton control="nextTimer" icon={<AlarmClock className="narrow-icon" />}>
          <span className="phone-label">Next timer</span>
          <TimeToDeadline />
        </ControlButton>
        <ControlButton control="intoTimer" icon={<ArrowDownToDot />} className="roomy-only" />
      </div>
      <div className="joined">
        <ControlButton control="play" icon={isPlaying ? <CirclePause /> : <CirclePlay />} aria-pressed={isPlaying}>
          <span className="wide-label">Play</span>
        </ControlButton>
        <SpeedMenu />
      </div>
    </div>
  );
}

function ClockChoice(): ReactNode {
  const clocks = useDebugger(({ report }) => report?.clocks);
  const chosen = useDebugger((state) => chosenClock(state)?.manager);
  if (!clocks || clocks.length < 2) return <span className="muted widest-label">Clock</span>;
  return (
    <select
      className="field clock-choice"
      aria-label="Clock to move"
      value={chosen ?? ""}
      onChange={({ target: { value } }) => useDebugger.setState({ manager: value === "" ? undefined : Number(value) })}
    >
      {clocks.map(({ manager = "", name }) => (
        <option key={manager} value={manager}>
          {name}
        </option>
      ))}
    </select>
  );
}

function Readout(): ReactNode {
  const time = useDebugger((state) => state.playedTime ?? chosenClock(state)?.now ?? 0n);
  const isPlayed = useDebugger(({ playedTime }) => playedTime !== undefined);
  const origin = useDebugger(({ report }) => report?.origin);
  return (
    <span className="clock-readout" role="timer" aria-label="Clock" title={exactText(time)}>
      {readoutText(time, origin, isPlayed)}
    </span>
  );
}

function TimeToDeadline(): ReactNode {
  const text = useDebugger((state) => {
    const clock = chosenClock(state);
    if (clock?.nextDeadline === undefined) return clock ? "none" : "";
    return `in ${roughText(clock.nextDeadline - (state.playedTime ?? clock.now))}`;
  });
  // Drawn by the style sheet, since it is no part of the button's label.
  return <span className="time-to-deadline widest-label" data-text={text || "–"} />;
}

function TimeStepField(): ReactNode {
  const text = useTimeStep();
  const amount = readTimeStep(text);
  const isBad = typeof amount === "string";
  const messageId = useId();
  return (
    <>
      <input
        className="field mono time-step"
        aria-label="Time step"
        title="Time step: 5, 5s, 250 ms, 1.5 min"
        aria-invalid={isBad}
        aria-describedby={isBad ? messageId : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => useTimeStep.setState(target.value, true)}
        onKeyDown={({ key }) => key === "Enter" && press("advance")}
      />
      {isBad && (
        <span id={messageId} className="time-step-problem" role="alert">
          {amount}
        </span>
      )}
    </>
  );
}

const SPEEDS = PLAY_SPEEDS.map((value) => ({ value, label: `${value}×` }));
const RATES = AUTO_STEP_RATES.map((value) => ({
  value,
  label: value < 1 ? `A step every ${1 / value} seconds` : `${value} ${value === 1 ? "step" : "steps"} a second`,
}));

function SpeedMenu(): ReactNode {
  const playSpeed = usePreferences((preferences) => preferences.playSpeed);
  const rate = usePreferences((preferences) => preferences.autoStepsPerSecond);
  const trigger = (
    <Button className="speed-button" aria-label={`Speed: ${playSpeed}×`}>
      {playSpeed}× <ChevronDown />
    </Button>
  );
  return (
    <Menu align="end" trigger={trigger}>
      <MenuGroup label="Play the clock at">
        <MenuChoice
          value={playSpeed}
          options={SPEEDS}
          onChange={(playSpeed) => usePreferences.setState({ playSpeed })}
        />
      </MenuGroup>
      <MenuGroup label="Auto-step">
        <MenuChoice
          value={rate}
          options={RATES}
          onChange={(autoStepsPerSecond) => usePreferences.setState({ autoStepsPerSecond })}
        />
      </MenuGroup>
    </Menu>
  );
}
