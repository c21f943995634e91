// Runs inside Chromium: the debugger's session, without the page around it.

import { Inputs } from "../../src/debugger/inputs.ts";
import { START } from "../../src/debugger/moment.ts";
import { prepareProject } from "../../src/debugger/project.ts";
import { Replay, type Setting } from "../../src/debugger/replay.ts";
import { Session } from "../../src/debugger/session.ts";
import { finish } from "../../src/debugger/task.ts";
import { NOTHING } from "../../src/debugger/watch.ts";

export interface Result {
  readonly steps: number;
  readonly output: string;
}

let setting: Setting;
let session: Session;

function resultOf({ step, host }: Replay): Result {
  return { steps: step, output: host.output.at(0).text };
}

export function compile(source: string): void {
  const prepared = prepareProject({ files: new Map([["main.hlt", source]]), linked: ["main.hlt"] });
  if (!prepared.setting) throw new Error("the workload does not compile");
  setting = prepared.setting;
}

/** In the slices that Pause needs, but with no checkpoint after the start. */
export function runBare(): Result {
  const replay = new Replay(setting, Inputs.of(START), 0);
  finish(replay.search(Infinity, NOTHING));
  return resultOf(replay);
}

/** As the Run button does it. */
export function runRecorded(): Result {
  session = new Session(setting);
  finish(session.runFromStart());
  return resultOf(session.present);
}

export function seek(step: number): Result {
  finish(session.seek(step));
  return { steps: session.step, output: "" };
}
