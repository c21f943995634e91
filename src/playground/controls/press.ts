// What each control does, once the life cycle has accepted it.

import { useSelector } from "@xstate/react";
import { isBusy, pause, place, reset } from "../debug/conductor.ts";
import { type Control, lifecycle } from "../debug/lifecycle.ts";
import { keepPlayedTime } from "../debug/player.ts";
import { runFirst, startOver } from "../debug/starts.ts";
import { chosenClock, useDebugger } from "../debug/store.ts";
import { runCommand } from "../threads/policy.ts";
import type { Command } from "../worker/command.ts";
import { afterArrival } from "../workspace/arrival.ts";
import { readTimeStep, useTimeStep } from "./time-step.ts";

const order = (command: Command) => (): unknown => place({ command });

function run(): unknown {
  const { report, stale } = useDebugger.getState();
  return stale || (report?.isAtEnd && !isBusy()) ? startOver("run") : place({ command: runCommand() });
}

/** The first step only starts the program, so that its first instruction is seen before it runs. */
function forward(command: Command): unknown {
  const { report } = useDebugger.getState();
  return !isBusy() && (!report || report.isAtEnd) ? startOver("seek") : place({ command });
}

function stop(): void {
  const { playedTime } = useDebugger.getState();
  if (isBusy()) pause();
  else if (playedTime !== undefined) void keepPlayedTime(playedTime, chosenClock()?.manager);
}

async function onClock(command: (manager: number | undefined) => Command): Promise<void> {
  if (useDebugger.getState().project ?? (await runFirst())) await place({ command: command(chosenClock()?.manager) });
}

function advance(): unknown {
  const by = readTimeStep(useTimeStep.getState());
  return typeof by === "bigint" && onClock((manager) => ({ kind: "advance", by, manager }));
}

const DEEDS: Record<Control, () => unknown> = {
  run,
  pause: stop,
  play: stop,
  autoStep: stop,
  reset,
  step: () => forward({ kind: "stepBy", steps: 1 }),
  stepOver: () => forward({ kind: "stride", stride: "over" }),
  stepOut: order({ kind: "stride", stride: "out" }),
  stepBack: order({ kind: "stepBy", steps: -1 }),
  backOver: order({ kind: "strideBack", stride: "over" }),
  backOut: order({ kind: "strideBack", stride: "out" }),
  runBack: order({ kind: "runBack" }),
  advance,
  nextTimer: () => onClock((manager) => ({ kind: "nextTimer", manager })),
  intoTimer: () => onClock((manager) => ({ kind: "intoTimer", manager })),
  undo: order({ kind: "undo" }),
};

const isControl = (type: string): type is Control => type in DEEDS;

lifecycle.on("accepted", ({ event: { type } }) => isControl(type) && DEEDS[type]());

/** Does nothing if the control is not live. */
export function press(control: Control): void {
  const send = (): void => lifecycle.send({ type: control });
  if (control === "pause" || control === "reset") send();
  else afterArrival(send);
}

export function useIsLive(control: Control): boolean {
  return useSelector(lifecycle, (snapshot) => snapshot.can({ type: control }));
}
