/** The life of one entry, channel item or timer up to the present, and why it is in the state it is in. */
import type { MachineEvent } from "../../runtime/events.ts";
import { type Sentence, say } from "../sentence.ts";
import type { Session } from "../session.ts";
import type { Subject } from "../subject.ts";
import type { Task } from "../task.ts";
import { threadText } from "../thread-text.ts";
import { clockText, durationText } from "../time-text.ts";
import type { TraceEvent } from "../trace-event.ts";
import { chronicleOf } from "./chronicler.ts";

export interface StoryLine {
  /** Absent for what has no moment of its own, such as a deadline. */
  readonly step?: number;
  readonly kind: TraceEvent["kind"] | "due" | "more";
  readonly text: Sentence;
}

export interface Story {
  readonly title: Sentence;
  readonly lines: readonly StoryLine[];
  /** Why it is gone, or still there. */
  readonly verdict: Sentence;
  /** The step and the future at which it is told. */
  readonly step: number;
  readonly future: number;
}

const LINES_AT_THE_START = 4;
const LINES_AT_THE_END = 30;

/** Undefined if the subject does not exist yet. */
export function* storyOf(session: Session, subject: Subject): Task<Story | undefined> {
  const serial = subject.kind === "timer" ? undefined : subject.serial;
  const concerns = (event: MachineEvent): boolean => {
    if ("timer" in event) return event.timer.id === subject.object;
    if ("channel" in event) return event.channel.id === subject.object && event.item === serial;
    if (!("container" in event) || event.container.id !== subject.object) return false;
    return !("entry" in event) || event.entry.serial === serial;
  };
  let chronicle = yield* chronicleOf(session);
  if (!chronicle.isComplete) {
    chronicle = yield* chronicleOf(session, { name: `story ${subject.object} ${serial}`, accepts: concerns });
  }
  const past = [...new Set([...chronicle.opening, ...chronicle.events()])].filter(
    ({ step, object }) => step <= session.settledStep && object?.id === subject.object,
  );
  const own = past.filter((event) => event.serial === serial && event.kind !== "blocked");
  if (own.length === 0) return undefined;
  const timeouts = past.filter(({ kind }) => kind === "timeoutSet");
  const told = new Narrator(session, own, timeouts).story(subject.kind);
  return { ...told, step: session.settledStep, future: session.changes.length };
}

class Narrator {
  private readonly last: TraceEvent;
  private readonly name: Sentence;

  constructor(
    private readonly session: Session,
    private readonly events: readonly TraceEvent[],
    private readonly timeouts: readonly TraceEvent[],
  ) {
    this.last = events[events.length - 1];
    this.name = [{ strong: this.last.object?.name ?? "" }];
  }

  story(kind: Subject["kind"]): Pick<Story, "title" | "lines" | "verdict"> {
    const { last, name } = this;
    const lines = this.lines();
    if (kind === "timer")
      return { title: say`The timer for ${{ strong: last.callee ?? "" }}`, lines, verdict: this.timerVerdict() };
    const title = say`${{ code: last.key ?? last.value ?? "" }} in ${name}`;
    if (kind === "item") {
      const verdict = last.kind === "sent" ? say`It is still queued: nobody has read it yet.` : say`It has been read.`;
      return { title, lines, verdict };
    }
    return { title, lines, verdict: this.entryVerdict() };
  }

  private lines(): StoryLine[] {
    const { events, last } = this;
    const told = (event: TraceEvent): StoryLine => ({ step: event.step, kind: event.kind, text: this.deed(event) });
    const skipped = events.length - LINES_AT_THE_START - LINES_AT_THE_END;
    const lines: StoryLine[] =
      skipped > 1
        ? [
            ...events.slice(0, LINES_AT_THE_START).map(told),
            { kind: "more", text: say`${skipped} more changes` },
            ...events.slice(-LINES_AT_THE_END).map(told),
          ]
        : events.map(told);
    const due: StoryLine = { kind: "due", text: say`due at ${this.time(last.deadline)}` };
    if (last.kind === "expired") lines.splice(-1, 0, due);
    else if (last.deadline && ["inserted", "updated", "refreshed"].includes(last.kind)) lines.push(due);
    return lines;
  }

  private deed(event: TraceEvent): Sentence {
    const at = say`at ${this.time(event.time)}`;
    const line = event.line !== undefined && ` on line ${event.line}`;
    const by = event.instruction !== undefined && say` by ${{ code: event.instruction }}`;
    switch (event.kind) {
      case "inserted":
        return say`inserted ${at}${line}`;
      case "updated":
        return say`set to ${{ code: event.value ?? "" }} ${at}${line}`;
      case "expired":
        return say`removed when ${this.cause(event)}`;
      case "fired":
        return say`fired when ${this.cause(event)}`;
      case "disarmed":
        return say`lost its timer ${at}${by}${line}`;
      case "scheduled":
        return say`set for ${this.time(event.deadline)}${by}${line}`;
      case "sent":
      case "received":
        return say`${event.kind === "sent" ? "written" : "read"} by ${threadText(event.thread)}${line}`;
      default:
        return say`${event.kind} ${at}${by}${line}`;
    }
  }

  private cause({ byUser, instruction, line, time }: TraceEvent): Sentence {
    if (byUser) return say`you advanced the clock to ${this.time(time)}`;
    if (instruction?.startsWith("timer_mgr.advance")) return say`line ${line} advanced the clock to ${this.time(time)}`;
    if (instruction === "timer_mgr.expire") return say`line ${line} expired all timers at once`;
    if (instruction?.startsWith("timer")) return say`line ${line} set it for a time that had come`;
    return say`the clock reached ${this.time(time)}`;
  }

  private entryVerdict(): Sentence {
    const { last, name, events, timeouts } = this;
    const timeout = timeouts.at(-1);
    if (last.kind === "removed") return say`It is gone because line ${last.line} removed it. It did not expire.`;
    if (last.kind === "expired") {
      if (last.instruction === "timer_mgr.expire") return say`It is gone because ${this.cause(last)}.`;
      if (timeout?.text !== "Access")
        return say`It is gone because its deadline came: with Create expiry, accesses do not extend it.`;
      const access = events.findLast(({ kind }) => kind === "refreshed");
      if (!access) return say`It is gone because nothing accessed it before its deadline.`;
      return say`It is gone because nothing accessed it between ${this.time(access.time)} and its deadline, ${this.time(last.deadline)}.`;
    }
    if (last.kind === "disarmed") return say`It will never expire: line ${last.line} discarded its timer.`;
    if (last.deadline === undefined) {
      const insertion = events.findLast(({ kind }) => kind === "inserted") ?? events[0];
      if (!timeout) return say`It will never expire: ${name} has no timeout.`;
      const earlier = timeouts.findLast(({ step }) => step <= insertion.step);
      if (earlier)
        return say`It will never expire: it was inserted after line ${earlier.line} set the timeout to zero.`;
      return say`It will never expire: it was inserted before line ${timeouts[0].line} set the timeout, which only counts for later entries.`;
    }
    const refreshes = events.filter(({ kind }) => kind === "refreshed");
    const latest = refreshes.at(-1);
    const times = refreshes.length === 1 ? "once" : `${refreshes.length} times, last`;
    const renewal =
      latest &&
      say` It was refreshed ${times} by ${{ code: latest.instruction ?? "an access" }} on line ${latest.line}: with Access expiry even a lookup restarts the timeout.`;
    return say`It is still here because ${this.waiting()}${renewal}`;
  }

  private timerVerdict(): Sentence {
    const { last } = this;
    if (last.kind === "fired") return say`It has fired. A timer fires once, unless it is scheduled again.`;
    if (last.kind === "cancelled") return say`It will not fire: line ${last.line} cancelled it.`;
    return say`It has not fired because ${this.waiting()}`;
  }

  /** Why a deadline has not come yet. */
  private waiting(): Sentence {
    const { present, machine } = this.session;
    const manager = this.last.manager === undefined ? undefined : present.manager(this.last.manager);
    if (!manager) return say`nothing refers to its timer manager any more, so that clock will never move.`;
    const clock = { strong: present.names.of(manager) };
    const isDefault = machine.scheduler.threads.get(manager.owner)?.timers === manager;
    const left = BigInt(this.last.deadline ?? 0) - manager.now;
    if (left <= 0n) return say`it is due, and an earlier timer's callback or a job of its thread has yet to end.`;
    const apart =
      !isDefault &&
      say` A manager made with ${{ code: "new" }} moves only when it is named: ${{ code: `timer_mgr.advance TIME ${clock.strong}` }}.`;
    if (manager.now === 0n)
      return say`its clock, ${clock}, has never been advanced. Time moves only when something moves it.${apart}`;
    const isBehind = manager.now < machine.scheduler.globalTime;
    const lag = isBehind && (apart || say` Its thread follows the global time once its running job ends or waits.`);
    return say`its clock, ${clock}, shows ${this.time(String(manager.now))}, which is ${{ strong: durationText(left) }} before the deadline.${lag}`;
  }

  private time(exact = "0"): Sentence {
    return [{ strong: clockText(BigInt(exact), this.session.present.host.origin) }];
  }
}
