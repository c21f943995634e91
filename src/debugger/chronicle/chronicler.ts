/**
 * Keeps chronicles of a session's run. Each is written by a replay of its own, and only as far as it is asked for.
 * A question must be abandoned, and asked again, if a command moves the session while it is under way.
 */
import type { Replay } from "../replay.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { NOTHING } from "../watch.ts";
import { Chronicle, type EventTest, Interest } from "./chronicle.ts";

const BUDGET = 32 * 1024 * 1024;
/** In a run with too many events to keep, those of this many steps before the one asked for are kept. */
const DETAILED_STEPS = 50_000;
/** With fewer events than this on hand before the step, it is worth going back for more. */
const ENOUGH_EVENTS = 200;
const KEPT_TOPICS = 3;

/** The events that a chronicle takes. Equal names mean equal tests. */
export interface Topic {
  readonly name: string;
  readonly accepts: EventTest;
}

class Chronicler {
  private chronicle: Chronicle;
  private scout: Replay;
  private changesSeen: number;
  private isBusy = false;

  constructor(
    private readonly session: Session,
    private readonly topic: Topic | undefined,
  ) {
    [this.chronicle, this.scout] = this.begin();
    this.changesSeen = session.changes.length;
  }

  /** Several views may ask at once, and for different steps. They take turns. */
  *upTo(step: number): Task<Chronicle> {
    while (this.isBusy) yield { step: this.scout.step };
    this.isBusy = true;
    try {
      this.catchUp();
      yield* this.cover(step);
      this.chronicle.reach = this.scout.step;
      return this.chronicle;
    } finally {
      this.isBusy = false;
    }
  }

  private *cover(step: number): Task {
    const { scout, chronicle } = this;
    const from = step - DETAILED_STEPS;
    const { interest } = chronicle;
    const isThin = !chronicle.isComplete && scout.step > step && chronicle.keptUpTo(step) < ENOUGH_EVENTS;
    const nearest = scout.checkpoints.atOrBefore(Math.max(from, 0));
    if (isThin || nearest.step > scout.step) scout.restore(nearest);
    interest.detailFrom = from;
    yield* scout.search(step, NOTHING);
  }

  private catchUp(): void {
    const { changes, present } = this.session;
    if (changes.length === this.changesSeen) return;
    const firstChanged = changes.slice(this.changesSeen).reduce((a, b) => Math.min(a, b));
    this.changesSeen = changes.length;
    if (firstChanged === 0) [this.chronicle, this.scout] = this.begin();
    else this.scout.follow(present.inputs, firstChanged);
  }

  private begin(): [Chronicle, Replay] {
    const chronicle = new Chronicle(new Interest(this.topic?.accepts));
    return [chronicle, this.session.scout(this.topic ? BUDGET / 8 : BUDGET, chronicle)];
  }
}

const chroniclers = new WeakMap<Session, { readonly main: Chronicler; readonly byTopic: Map<string, Chronicler> }>();

function chroniclerOf(session: Session, topic: Topic | undefined): Chronicler {
  const known = chroniclers.get(session) ?? { main: new Chronicler(session, undefined), byTopic: new Map() };
  chroniclers.set(session, known);
  if (!topic) return known.main;
  const { byTopic } = known;
  const chronicler = byTopic.get(topic.name) ?? new Chronicler(session, topic);
  byTopic.delete(topic.name);
  byTopic.set(topic.name, chronicler);
  for (const name of [...byTopic.keys()].slice(0, -KEPT_TOPICS)) byTopic.delete(name);
  return chronicler;
}

/**
 * The chronicle as far as the present at least. Where the run is short it goes on to the furthest known step.
 * Read it at once: it is live, and moves with the next question.
 */
export function* chronicleOf(session: Session, topic?: Topic): Task<Chronicle> {
  const { settledStep, furthest } = session;
  const goal = furthest - settledStep <= DETAILED_STEPS ? furthest : settledStep;
  const chronicler = chroniclerOf(session, topic);
  const whole = yield* chronicler.upTo(goal);
  if (whole.isComplete || whole.keptUpTo(settledStep) >= ENOUGH_EVENTS) return whole;
  return yield* chronicler.upTo(settledStep);
}

/** The chronicle as far as the run is known. */
export function* wholeChronicleOf(session: Session): Task<Chronicle> {
  return yield* chroniclerOf(session, undefined).upTo(session.furthest);
}
