import fc from "fast-check";
import { nextDeadline } from "../debugger/deadlines.ts";
import { prepareProject } from "../debugger/project.ts";
import { Replay, type Setting } from "../debugger/replay.ts";
import { reportOf } from "../debugger/report.ts";
import { plainText } from "../debugger/sentence.ts";
import { Session } from "../debugger/session.ts";
import { finish } from "../debugger/task.ts";
import { NOTHING } from "../debugger/watch.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";
import { firstDifference, machineState } from "./machine-state.ts";
import { SAMPLE_CAPTURES } from "./sample-files.ts";

export function settingOf(source: string | Uint8Array): Setting {
  const files = new Map<string, string | Uint8Array>([...Object.entries(SAMPLE_CAPTURES), ["main.hlt", source]]);
  const { setting, diagnostics } = prepareProject({ files, linked: ["main.hlt"] });
  if (!setting) throw new Error(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n"));
  return setting;
}

export function sessionOf(source: string | Uint8Array): Session {
  return new Session(settingOf(source));
}

export function sentence(session: Session): string {
  return plainText(reportOf(session).sentence ?? []);
}

/** Keeps a wander through a long or endless program short. */
const HORIZON = 20_000;

const ACTIONS = {
  step: (session: Session, amount: number) => finish(session.seek(session.step + 1 + (amount % 5))),
  back: (session: Session, amount: number) => finish(session.seek(session.step - 1 - (amount % 5))),
  seek: (session: Session, amount: number) => finish(session.seek(amount % (Math.min(session.furthest, HORIZON) + 2))),
  overBack: (session: Session) => finish(session.strideBack("over")),
  outBack: (session: Session) => finish(session.strideBack("out")),
  // Short runs are over before a checkpoint is due.
  checkpoint: (session: Session) => session.present.save(),
  undo: (session: Session) => finish(session.undo()),
  clock(session: Session, amount: number) {
    const { clocks } = reportOf(session);
    const { now, manager } = clocks[amount % clocks.length];
    finish(session.moveClock(now + BigInt(amount % 7000) * 1_000_000n, manager, true));
  },
  nextTimer(session: Session) {
    const deadline = nextDeadline(session.machine.scheduler.main.timers);
    if (deadline !== undefined) finish(session.moveClock(deadline, undefined, true));
  },
  steer(session: Session, amount: number) {
    const threads = session.machine.scheduler.runnableThreads();
    if (threads.length > 0) finish(session.switchTo(threads[amount % threads.length].id));
  },
};

/** Any mix of steps, seeks, clock moves and choices of thread. */
export const wanders = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), "seek", "step"), fc.nat(1_000_000)), {
  minLength: 8,
  maxLength: 24,
});

/** Follows a wander, and throws as soon as the state is not that of a straight run to the same step. */
export function checkWander(setting: Setting, wander: readonly (readonly [string, number])[]): void {
  const session = new Session(setting);
  for (const [action, amount] of wander) {
    ACTIONS[action](session, amount);
    const straight = new Replay({ ...setting, fastEngine: undefined }, session.present.inputs, 0);
    straight.advance(session.step, NOTHING);
    const difference = firstDifference(machineState(session.machine), machineState(straight.machine));
    if (difference)
      throw new Error(`after ${action}, step ${session.step} differs from a straight run:\n${difference}`);
  }
}
