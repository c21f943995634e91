import type { ComponentProps, ReactNode } from "react";
import { isBusy } from "../debug/conductor.ts";
import type { Control } from "../debug/lifecycle.ts";
import { useShortcut } from "../shortcuts/registry.ts";
import { Button } from "../ui/Button.tsx";
import { press, useIsLive } from "./press.ts";

interface Description {
  /** The accessible name. */
  readonly name: string;
  readonly keys: string;
  readonly group: "Running" | "Going back" | "Time";
  readonly help: string;
  /** Whether holding the keys down repeats it. */
  readonly repeats?: true;
}

// prettier-ignore
export const CONTROLS: Record<Control, Description> = {
  run: { name: "Run", keys: "Mod+Enter", group: "Running", help: "Run to a breakpoint or to the end" },
  pause: { name: "Pause", keys: "Alt+K", group: "Running", help: "Pause" },
  step: { name: "Step", keys: "Alt+S", group: "Running", help: "Run one instruction, and follow it into a call", repeats: true },
  stepOver: { name: "Step over", keys: "Alt+O", group: "Running", help: "Step over: run one instruction with all that it calls", repeats: true },
  stepOut: { name: "Step out", keys: "Alt+U", group: "Running", help: "Step out: run until this function returns", repeats: true },
  autoStep: { name: "Auto-step", keys: "Alt+Shift+Y", group: "Running", help: "Auto-step: take one step after another" },
  reset: { name: "Reset", keys: "Alt+R", group: "Running", help: "Reset: end the run and forget its history" },
  stepBack: { name: "Step back", keys: "Alt+Shift+S", group: "Going back", help: "Take the last step back", repeats: true },
  backOver: { name: "Reverse step over", keys: "Alt+Shift+O", group: "Going back", help: "Reverse step over: back one instruction of this function", repeats: true },
  backOut: { name: "Reverse step out", keys: "Alt+Shift+U", group: "Going back", help: "Reverse step out: back to where this function was called", repeats: true },
  runBack: { name: "Run backwards", keys: "Mod+Shift+Enter", group: "Going back", help: "Run backwards to a breakpoint or to the start" },
  undo: { name: "Undo new future", keys: "Alt+Z", group: "Going back", help: "A change in the past replaced what came after it. Bring that back" },
  advance: { name: "Advance time", keys: "Alt+A", group: "Time", help: "Move the clock on by the time step", repeats: true },
  nextTimer: { name: "Next timer", keys: "Alt+T", group: "Time", help: "Move the clock to the next deadline of a timer or an entry", repeats: true },
  intoTimer: { name: "Step into timer", keys: "Alt+I", group: "Time", help: "Step into timer: move the clock to the next callback, and stop on its first line" },
  play: { name: "Play", keys: "Alt+Y", group: "Time", help: "Let the clock run" },
};

interface ControlButtonProps extends ComponentProps<typeof Button> {
  readonly control: Control;
}

/** A control's button and shortcut. It is never `disabled`, which would cost it the focus and its tooltip. */
export function ControlButton({ control, className = "", children, ...rest }: ControlButtonProps): ReactNode {
  const { name, keys, group, help, repeats } = CONTROLS[control];
  const isLive = useIsLive(control);
  useShortcut({ keys, label: name, group }, ({ repeat }) => {
    // A held key goes at the debugger's pace, so that all stops when it is let go.
    if (!repeat || (repeats && !isBusy())) press(control);
  });
  return (
    <Button
      aria-label={name}
      aria-disabled={!isLive}
      tooltip={help}
      shortcut={keys}
      className={`${children ? "" : "button-icon"} ${className}`}
      onClick={() => press(control)}
      {...rest}
    >
      {children}
    </Button>
  );
}
