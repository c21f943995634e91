import type { MachineEvent } from "../../runtime/events.ts";

const MARK_KINDS = ["inserted", "expired", "fired", "blocked", "thrown", "moved"] as const;

/** `moved` is a clock move of the user's. */
export type MarkKind = (typeof MARK_KINDS)[number];

export interface Mark {
  readonly kind: MarkKind;
  readonly step: number;
}

const MAX_STRETCHES = 128;
const KIND_NUMBERS = new Map<string, number>(MARK_KINDS.map((kind, index) => [kind, index]));

/** The notable events of a run, thinned to the first of each kind in each of a bounded number of stretches. */
export class Marks {
  private width = 1;
  private firsts = new Map<number, Mark>();

  all(): Mark[] {
    return [...this.firsts.values()];
  }

  note(kind: MachineEvent["kind"] | MarkKind, step: number): void {
    const number = KIND_NUMBERS.get(kind);
    if (number === undefined) return;
    while (step >= this.width * MAX_STRETCHES) this.widen();
    const key = Math.floor(step / this.width) * MARK_KINDS.length + number;
    if (!this.firsts.has(key)) this.firsts.set(key, Object.freeze({ kind: MARK_KINDS[number], step }));
  }

  private widen(): void {
    const marks = this.all();
    this.width *= 2;
    this.firsts = new Map();
    for (const { kind, step } of marks) this.note(kind, step);
  }
}
