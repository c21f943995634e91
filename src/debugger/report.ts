/** Where a session stands, as plain data: what the page needs after every command. */
import { innermostFrame } from "../machine/frame.ts";
import type { Machine, Status } from "../machine/machine.ts";
import { exceptionText, waitText } from "../machine/report.ts";
import { threadName } from "../machine/virtual-thread.ts";
import type { Location } from "../runtime/exception.ts";
import { TimerManager } from "../runtime/timers/manager.ts";
import type { Nanoseconds } from "../runtime/value.ts";
import { unqualified } from "../types/names.ts";
import type { Breakpoint } from "./breakpoint.ts";
import { counted } from "./count-text.ts";
import { nextCallback, nextDeadline } from "./deadlines.ts";
import type { LastStep } from "./last-step.ts";
import type { Moment } from "./moment.ts";
import { firstOf, reachableObjects } from "./reachable.ts";
import type { Replay } from "./replay.ts";
import { type Sentence, sentenceOf } from "./sentence.ts";
import type { Session } from "./session.ts";
import { threadLabel } from "./trace-event.ts";

const OBJECTS_SEARCHED = 2000;
const WAITERS_NAMED = 5;

export interface Clock {
  /** What `Session.moveClock` takes. Undefined for the global clock, which comes first. */
  readonly manager: number | undefined;
  readonly name: string;
  readonly now: Nanoseconds;
  readonly nextDeadline: Nanoseconds | undefined;
  /** The next deadline of a timer, as opposed to that of an entry. */
  readonly nextCallback: Nanoseconds | undefined;
}

export interface Position extends Location {
  readonly routine: string;
  readonly thread: string;
}

export interface SessionReport {
  readonly step: number;
  readonly furthest: number;
  readonly endKnown: boolean;
  readonly status: Status;
  /** False while a step can be taken. In a finished run, that may be a clock move that was made before. */
  readonly isAtEnd: boolean;
  /** The next instruction, the one that failed, or in a deadlock the one where main waits. */
  readonly position: Position | undefined;
  /** Why the run has failed or is deadlocked. */
  readonly trouble: string | undefined;
  readonly lastStep: LastStep | undefined;
  readonly sentence: Sentence | undefined;
  readonly stoppedBy: Breakpoint | undefined;
  readonly clocks: readonly Clock[];
  /** What epoch times are shown relative to. */
  readonly origin: Nanoseconds | undefined;
  readonly moment: Moment;
  readonly canUndo: boolean;
}

export function reportOf(session: Session): SessionReport {
  const { machine, present, step, furthest, endKnown, lastStep, stoppedBy, moment, canUndo } = session;
  const { origin } = present.host;
  return {
    step,
    furthest: Math.max(furthest, step),
    endKnown,
    status: machine.status,
    isAtEnd: present.isAtEnd,
    position: positionOf(machine),
    trouble: troubleOf(present),
    lastStep,
    sentence: lastStep?.step === step ? sentenceOf(lastStep, origin) : undefined,
    stoppedBy,
    clocks: clocksOf(machine),
    origin,
    moment,
    canUndo,
  };
}

function positionOf({ failure, scheduler, mainJob }: Machine): Position | undefined {
  const job = failure?.job ?? scheduler.current ?? mainJob;
  const frame = innermostFrame(job.top);
  return frame && { ...frame.location, routine: unqualified(frame.routine.name), thread: threadLabel(job.thread.id) };
}

export function troubleOf({ machine, names }: Replay): string | undefined {
  const { failure, status, scheduler } = machine;
  if (status === "deadlock") {
    const jobs = scheduler.waitingJobs();
    const waits = jobs
      .slice(0, WAITERS_NAMED)
      .map((job) => `${threadName(job.thread.id)} ${waitText(job, job.waitsOn ? names.of(job.waitsOn) : undefined)}`);
    const more =
      jobs.length > WAITERS_NAMED
        ? `, and ${counted(jobs.length - WAITERS_NAMED, "more job waits", "more jobs wait")}`
        : "";
    return `Deadlock: ${waits.join("; ")}${more}.`;
  }
  if (!failure) return undefined;
  if (failure.kind === "abort") return "The program called Hilti::abort.";
  if (failure.kind === "limit") return `A limit was reached: ${failure.reached.message}.`;
  const { explanation } = failure.exception;
  return `Uncaught exception ${exceptionText(failure.exception)}${explanation ? `: ${explanation}` : ""}.`;
}

export function clocksOf(machine: Machine): Clock[] {
  const { threads, main } = machine.scheduler;
  const { now } = main.timers;
  const earliest = (next: (manager: TimerManager) => Nanoseconds | undefined): Nanoseconds | undefined => {
    const deadlines = [...threads.values()].flatMap(({ timers }) => next(timers) ?? []);
    const first = deadlines.length > 0 ? deadlines.reduce((a, b) => (a < b ? a : b)) : undefined;
    // A busy thread may be behind the global time. A move to that very time makes it catch up.
    return first !== undefined && first < now ? now : first;
  };
  const clocks: Clock[] = [
    {
      manager: undefined,
      name: threads.size === 1 ? "main clock" : "global clock",
      now,
      nextDeadline: earliest(nextDeadline),
      nextCallback: earliest(nextCallback),
    },
  ];
  for (const { object, name, thread } of firstOf(reachableObjects(machine), OBJECTS_SEARCHED)) {
    if (!(object instanceof TimerManager)) continue;
    if (object === thread.timers && (threads.size === 1 || object.active === 0)) continue;
    const owner = thread === main || object === thread.timers ? "" : ` (${threadName(thread.id)})`;
    clocks.push({
      manager: object.id,
      name: name + owner,
      now: object.now,
      nextDeadline: nextDeadline(object),
      nextCallback: nextCallback(object),
    });
  }
  return clocks;
}
