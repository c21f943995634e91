import { bind, type Binding } from "./breakpoint-watch.ts";
import type { Breakpoint } from "./breakpoint.ts";
import type { Replay } from "./replay.ts";
import type { Task } from "./task.ts";
import { anyOf, type Hit, type Watch } from "./watch.ts";

/** Looks for the one pass that a hit count names. Passes count from the start, so it has a replay of its own. */
class PassCounter {
  private found: number | undefined;
  private passes = 0;
  private scout: Replay | undefined;

  constructor(
    readonly binding: Binding,
    private readonly wanted: number,
    private readonly newScout: () => Replay,
  ) {}

  *lookUpTo(step: number): Task<number | undefined> {
    const { watch } = this.binding;
    if (!this.scout) {
      this.scout = this.newScout();
      if (this.scout.hitHere(watch)) this.count(0);
    }
    while (this.found === undefined) {
      const hit = yield* this.scout.search(step, watch);
      if (!hit) break;
      if (this.count(hit.step) % 1024 === 0) yield { step: hit.step };
    }
    return this.found;
  }

  private count(step: number): number {
    if (++this.passes === this.wanted) this.found = step;
    return this.passes;
  }
}

/** The user's breakpoints, bound to one program and one future. */
export class Breakpoints {
  readonly bindings: readonly Binding[];
  /** For all but those with a hit count. */
  readonly watch: Watch<Breakpoint>;
  private readonly counters: PassCounter[] = [];

  constructor(
    readonly list: readonly Breakpoint[],
    present: Replay,
    newScout: () => Replay,
  ) {
    this.bindings = list.map((breakpoint) => bind(breakpoint, present.setting.program));
    const plain: Watch<Breakpoint>[] = [];
    for (const binding of this.bindings) {
      const { breakpoint, watch } = binding;
      if (breakpoint.disabled) continue;
      if (breakpoint.kind === "line" && breakpoint.hit)
        this.counters.push(new PassCounter(binding, breakpoint.hit, newScout));
      else plain.push(watch);
    }
    this.watch = anyOf(plain);
  }

  get countsPasses(): boolean {
    return this.counters.length > 0;
  }

  /** The hits of the breakpoints with a hit count, from `from` up to and with `to`, by rising step. */
  *countedHits(from: number, to: number): Task<Hit<Breakpoint>[]> {
    const hits: Hit<Breakpoint>[] = [];
    for (const counter of this.counters) {
      const step = yield* counter.lookUpTo(to);
      if (step !== undefined && from <= step && step <= to) hits.push({ step, reason: counter.binding.breakpoint });
    }
    return hits.sort((a, b) => a.step - b.step);
  }
}
