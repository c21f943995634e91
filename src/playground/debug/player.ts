// Play and auto-step: each goes on for as long as the life cycle is in its state.

import { usePreferences } from "../preferences/preferences.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { isBusy, place } from "./conductor.ts";
import { lifecycle } from "./lifecycle.ts";
import { beat } from "./playhead.ts";
import { runFirst, startOver } from "./starts.ts";
import { chosenClock, useDebugger } from "./store.ts";

const MILLISECOND = 1_000_000n;
/** A hidden tab gets no frames. Its clock waits, rather than leaping on return. */
const LONGEST_FRAME_MS = 250;
const REDUCED_MOTION_BEAT_MS = 1000;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

async function playClock(signal: AbortSignal): Promise<void> {
  if (!(await runFirst()) && !signal.aborted) return lifecycle.send({ type: "interrupted" });
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  let [lastFrame, lastMove, lastShown] = [performance.now(), -Infinity, -Infinity];
  let [manager, time] = [chosenClock()?.manager, chosenClock()?.now ?? 0n];
  for (await nextFrame(); !signal.aborted; await nextFrame()) {
    const [clock, now] = [chosenClock(), performance.now()];
    if (!clock) return;
    if (clock.manager !== manager || clock.now > time) [manager, time] = [clock.manager, clock.now];
    // The clock waits for a callback that takes long.
    if (isBusy() && now - lastMove > LONGEST_FRAME_MS) lastFrame = now;
    const passed = Math.min(now - lastFrame, LONGEST_FRAME_MS) * usePreferences.getState().playSpeed;
    lastFrame = now;
    const wanted = time + BigInt(Math.round(passed * 1e6));
    const { shown, move } = beat(clock, wanted, useWorkspace.getState().breakpoints, now - lastMove);
    time = shown;
    if (!reducedMotion.matches || now - lastShown >= REDUCED_MOTION_BEAT_MS || move !== undefined) {
      useDebugger.setState({ playedTime: time });
      lastShown = now;
    }
    if (move === undefined || isBusy()) continue;
    lastMove = now;
    const to = move === wanted ? tidy(move, clock.nextDeadline ?? clock.now) : move;
    void place({ command: { kind: "moveClock", to, manager } }).then((ending) => {
      if (ending !== "done" && !signal.aborted) lifecycle.send({ type: "interrupted" });
    });
  }
}

/** Whole milliseconds read better and make shorter links. */
function tidy(time: bigint, atLeast: bigint): bigint {
  const rounded = time - (time % MILLISECOND);
  return rounded < atLeast ? atLeast : rounded;
}

/** Makes the time that Play has come to real. */
export async function keepPlayedTime(playedTime: bigint, manager: number | undefined): Promise<void> {
  const to = tidy(playedTime, 0n);
  if (to > (chosenClock()?.now ?? to)) await place({ command: { kind: "moveClock", to, manager } });
}

async function playSteps(signal: AbortSignal): Promise<void> {
  const { report } = useDebugger.getState();
  let ending = await (!report || report.isAtEnd ? startOver("seek") : place({ command: { kind: "autoStep" } }));
  while (ending === "done" && !signal.aborted) {
    await sleep(1000 / usePreferences.getState().autoStepsPerSecond);
    if (!signal.aborted) ending = await place({ command: { kind: "autoStep" } });
  }
  if (!signal.aborted) lifecycle.send({ type: "interrupted" });
}

let playing: { readonly mode: "clock" | "steps"; readonly stopper: AbortController } | undefined;

lifecycle.subscribe(({ value }) => {
  const mode = typeof value === "object" && "playing" in value ? value.playing : undefined;
  if (mode === playing?.mode) return;
  const ended = playing;
  playing = mode && { mode, stopper: new AbortController() };
  ended?.stopper.abort();
  // Later, so that whatever has ended the play can first take the played time, or set its own.
  const { playedTime } = useDebugger.getState();
  if (ended?.mode === "clock") queueMicrotask(() => void forget(playedTime));
  if (playing) void (playing.mode === "clock" ? playClock : playSteps)(playing.stopper.signal);
});

/** The played time stays on view until the worker has caught up, so that countdowns do not jump back and forth. */
async function forget(playedTime: bigint | undefined): Promise<void> {
  while (isBusy() && useDebugger.getState().phase !== "running" && !playing) await nextFrame();
  if (useDebugger.getState().playedTime === playedTime) useDebugger.setState({ playedTime: undefined });
}
