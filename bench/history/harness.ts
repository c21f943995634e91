// Runs inside Chromium: the debugger's session, without the page around it.

import { Inputs } from "../../src/debugger/inputs.ts";
import { START } from "../../src/debugger/moment.ts";
import { prepareProject } from "../../src/debugger/project.ts";
import { Replay, type Setting } from "../../src/debugger/replay.ts";
import { Session } from "../../src/debugger/session.ts";
import { finish } from "../../src/debugger/task.ts";
import { NOTHING } from "../../src/debugger/watch.ts";

const GOLDEN_RATIO = 0.618034;

export interface Run {
  readonly ms: number;
  readonly steps: number;
  readonly output: string;
  readonly slowestSeekMs: number;
}

function settingOf(source: string): Setting {
  const { setting } = prepareProject({ files: new Map([["main.hlt", source]]), linked: ["main.hlt"] });
  if (!setting) throw new Error("the workload does not compile");
  return setting;
}

function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function runOf({ step, host }: Replay, ms: number): Run {
  return { ms, steps: step, output: host.output.at(0).text, slowestSeekMs: 0 };
}

/** In the slices that Pause needs, but with no checkpoint after the start. */
export function runBare(source: string): Run {
  const replay = new Replay(settingOf(source), Inputs.of(START), 0);
  const ms = timed(() => finish(replay.search(Infinity, NOTHING)));
  return runOf(replay, ms);
}

/** As the Run button does it, and then to places all over the run, in both directions. */
export function runRecorded(source: string, seeks: number): Run {
  const setting = settingOf(source);
  const start = performance.now();
  const session = new Session(setting);
  finish(session.runFromStart());
  const ms = performance.now() - start;
  const run = runOf(session.present, ms);
  const goals = Array.from({ length: seeks }, (_, index) => Math.floor(run.steps * (((index + 1) * GOLDEN_RATIO) % 1)));
  return { ...run, slowestSeekMs: Math.max(...goals.map((goal) => timed(() => finish(session.seek(goal))))) };
}
