/** Turns the events of a run into a lane for each thread, and arrows between them. Step n lies from n - 1 to n. */
import type { TraceEvent } from "../trace-event.ts";

export interface Span {
  readonly kind: "running" | "queued" | "blocked" | "sleeping";
  readonly from: number;
  readonly to: number;
  /** Short, for the bar itself. */
  readonly label: string;
  readonly title: string;
  /** The one that runs. */
  readonly job?: number;
  /** Set if it lasts beyond the steps that are drawn. */
  readonly isOpen?: true;
}

export interface Mark {
  readonly kind: "fired" | "thrown" | "output" | "sent" | "received";
  readonly step: number;
  readonly title: string;
}

export interface Lane {
  readonly thread: string;
  readonly spans: Span[];
  readonly marks: Mark[];
  /** The functions of its jobs. */
  readonly callees: Set<string>;
}

export interface Point {
  readonly thread: string;
  readonly step: number;
}

export interface Arrow {
  readonly kind: "job" | "item";
  readonly from: Point;
  readonly to: Point;
  readonly title: string;
}

type Opening = Omit<Span, "to">;

interface Standing {
  readonly lane: Lane;
  /** The jobs that could run, by id. */
  readonly ready: Map<number, string>;
  readonly waiting: Map<number, Omit<Opening, "from">>;
  queue?: Opening;
  wait?: Opening;
  /** The step of the `thread.schedule` that the thread is being set up for. */
  madeAt?: number;
}

const WAITS: Readonly<Record<string, string>> = { read: "to read from", write: "to write to", input: "for input in" };

export class LaneBuilder {
  readonly arrows: Arrow[] = [];
  private readonly standings = new Map<string, Standing>();
  private running: { readonly opening: Opening & { readonly job: number }; readonly standing: Standing } | undefined;
  private readonly inTransit = new Map<string, Point>();

  /** Events before `from` only tell how things stand there. */
  constructor(private readonly from: number) {
    // The machine queues the main job before anyone can listen.
    this.standingOf("main");
  }

  add(event: TraceEvent): void {
    const { kind, step, thread, job, callee = "", object, text = "" } = event;
    const standing = this.standingOf(thread);
    if (job !== undefined) return this.addJobEvent(event, job, standing);
    const item = `${object?.id}/${event.serial}`;
    const mark = (markKind: Mark["kind"], title: string): void => {
      // A clock job takes its first timer as it is picked, which is in front of its first step.
      const at = this.running?.opening.from === step ? step + 1 : step;
      if (at > this.from) standing.lane.marks.push({ kind: markKind, step: at, title });
    };
    if (kind === "fired") mark(kind, `A timer fires: ${callee}`);
    else if (kind === "thrown") mark(kind, `Raises ${text}`);
    else if (kind === "output") mark(kind, `Prints ${text.trimEnd()}`);
    else if (kind === "sent") {
      mark(kind, `Writes ${event.value} to ${object?.name}`);
      this.inTransit.set(item, { thread, step });
    } else if (kind === "received") {
      mark(kind, `Reads ${event.value} from ${object?.name}`);
      const from = this.inTransit.get(item);
      this.inTransit.delete(item);
      const title = `${event.value} through ${object?.name}`;
      if (from && step > this.from) this.arrows.push({ kind: "item", from, to: { thread, step }, title });
    }
  }

  /** Ends all that is still open. A wait sticks out by a step, or one that began in the last step would not show. */
  finish(step: number): Lane[] {
    this.stopRunning(step);
    return [...this.standings.values()].map(({ lane, queue, wait }) => {
      this.close(lane, queue, step);
      this.close(lane, wait && { ...wait, isOpen: true }, step + 1);
      return lane;
    });
  }

  private addJobEvent(event: TraceEvent, job: number, standing: Standing): void {
    const { kind, step, object, text = "" } = event;
    const callee = event.callee === "clock" ? "timers" : (event.callee ?? "");
    const { ready, waiting, lane } = standing;
    const isPicked = kind === "resumed" || kind === "switched";
    if (isPicked && this.running) {
      // It is preempted, or waits while a new thread is set up.
      const { standing: other, opening } = this.running;
      other.ready.set(opening.job, opening.label);
      this.review(other, step);
    }
    if (isPicked || this.running?.opening.job === job) this.stopRunning(step);
    ready.delete(job);
    waiting.delete(job);
    if (isPicked) {
      this.running = {
        opening: { kind: "running", from: step, label: callee, title: `Runs ${callee}`, job },
        standing,
      };
    } else if (kind === "slept") waiting.set(job, { kind: "sleeping", label: "sleeps", title: `${callee} sleeps` });
    else if (kind === "blocked") {
      const title = `${callee} waits ${object ? `${WAITS[text]} ${object.name}` : "for all jobs to end"}`;
      waiting.set(job, { kind: "blocked", label: `waits ${object ? `on ${object.name}` : "for all jobs"}`, title });
    } else if (kind !== "ended") ready.set(job, callee);
    if (kind === "queued") this.addSending(event, standing);
    lane.callees.add(callee);
    this.review(standing, step);
  }

  /** A thread's first job joins the queue only once the thread is set up, so its arrow points at the setting up. */
  private addSending({ sender, step, thread, callee }: TraceEvent, standing: Standing): void {
    if (sender === undefined) {
      if (callee === "setup") standing.madeAt = step;
      return;
    }
    const sentAt = standing.madeAt ?? step;
    standing.madeAt = undefined;
    const [from, to] = [sender, thread].map((end) => ({ thread: end, step: sentAt }));
    if (sentAt > this.from) this.arrows.push({ kind: "job", from, to, title: `thread.schedule ${callee}` });
  }

  private stopRunning(step: number): void {
    if (this.running) this.close(this.running.standing.lane, this.running.opening, step);
    this.running = undefined;
  }

  private review(standing: Standing, step: number): void {
    const { ready, waiting, lane } = standing;
    const renew = (old: Opening | undefined, now: Omit<Opening, "from"> | undefined): Opening | undefined => {
      if (old?.title === now?.title) return old;
      this.close(lane, old, step);
      return now && { ...now, from: step };
    };
    const [next] = ready.values();
    const title = ready.size === 1 ? `${next} could run` : `${ready.size} jobs are queued, ${next} among them`;
    const label = ready.size === 1 ? "" : `${ready.size} queued`;
    standing.queue = renew(standing.queue, ready.size > 0 ? { kind: "queued", label, title } : undefined);
    const [first] = waiting.values();
    const more = waiting.size > 1 ? `, and ${waiting.size - 1} more` : "";
    standing.wait = renew(standing.wait, waiting.size > 0 ? { ...first, title: first.title + more } : undefined);
  }

  private close({ spans }: Lane, opening: Opening | undefined, to: number): void {
    if (!opening || to <= Math.max(opening.from, this.from)) return;
    const from = Math.max(opening.from, this.from);
    // What is interrupted for no step at all, as by a pick that is taken back, goes on.
    const at = spans.findLastIndex((span) => span.kind === opening.kind || span.to < from);
    const last = at < 0 ? undefined : spans[at];
    if (last?.to === from && last.title === opening.title && last.job === opening.job)
      spans[at] = { ...opening, from: last.from, to };
    else spans.push({ ...opening, from, to });
  }

  private standingOf(thread: string): Standing {
    let standing = this.standings.get(thread);
    if (!standing) {
      standing = { lane: { thread, spans: [], marks: [], callees: new Set() }, ready: new Map(), waiting: new Map() };
      this.standings.set(thread, standing);
    }
    return standing;
  }
}
