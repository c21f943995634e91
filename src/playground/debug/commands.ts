// Each command starts the program if need be, and resolves when the debugger stands still again.

import type { Moment } from "../../debugger/moment.ts";
import type { Command } from "../worker/command.ts";
import type { SessionArgs } from "../worker/registry.ts";
import type { Watches } from "../worker/watches.ts";
import { pause, place } from "./conductor.ts";
import { lifecycle } from "./lifecycle.ts";
import { useDebugger } from "./store.ts";

type ThreadId = Extract<Command, { kind: "switchTo" }>["thread"];

/** What the user asks of a panel takes over from Play, and from a run that may never end. */
export async function perform(command: Command): Promise<void> {
  const { phase, progress } = useDebugger.getState();
  if (phase === "playing" || (phase === "running" && !progress)) pause();
  lifecycle.send({ type: "interrupted" });
  await place({ command });
}

export const run = (): Promise<void> => perform({ kind: "run" });
export const step = (): Promise<void> => perform({ kind: "stepBy", steps: 1 });
export const stepBack = (): Promise<void> => perform({ kind: "stepBy", steps: -1 });
export const seek = (step: number): Promise<void> => perform({ kind: "seek", step });
export const seekOutput = (line: number): Promise<void> => perform({ kind: "seekOutput", line });
export const switchTo = (thread: ThreadId): Promise<void> => perform({ kind: "switchTo", thread });
export const adopt = (moment: Moment): Promise<void> => perform({ kind: "adopt", moment });

export function moveClock(to: bigint, manager?: number): Promise<void> {
  return perform({ kind: "moveClock", to, manager });
}

export function runUntil<Name extends keyof Watches>(name: Name, args: SessionArgs<Watches[Name]>): Promise<void> {
  return perform({ kind: "run", until: { name, args } });
}

export function runBackUntil<Name extends keyof Watches>(name: Name, args: SessionArgs<Watches[Name]>): Promise<void> {
  return perform({ kind: "runBack", until: { name, args } });
}
