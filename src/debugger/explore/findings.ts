/** Keeps each distinct outcome with the cheapest schedule known to show it. */
import { spellSchedule, type Switch } from "../../machine/schedule.ts";
import { fromByteString } from "../../runtime/byte-string.ts";
import type { Move, State } from "./graph.ts";
import { type Outcome, outcomesOf } from "./outcome.ts";
import type { Pace } from "./pace.ts";
import type { FailureReport, OutputReport, Witness } from "./report.ts";
import { LONGEST_MOVE, Runner, type Setting } from "./runner.ts";

export interface Sighting {
  readonly outcome: Outcome;
  readonly state: State;
}

interface Finding {
  readonly cost: number;
  readonly report: FailureReport | OutputReport;
}

/** A schedule that goes on to the end of the run beats any that does not. */
const UNFINISHED = 2 ** 50;

export class Findings {
  private readonly known = new Map<string, Finding>();
  /** The characters of output kept. */
  weight = 0;

  constructor(
    private readonly setting: Setting,
    private readonly pace: Pace,
  ) {}

  get count(): number {
    return this.known.size;
  }

  reports(): { failures: FailureReport[]; outputs: OutputReport[] } {
    const reports = [...this.known.values()].map(({ report }) => report);
    return {
      failures: reports.filter((report) => "kind" in report),
      outputs: reports.filter((report) => "text" in report),
    };
  }

  *consider({ outcome, state }: Sighting): Generator<void> {
    const arrival = state.cheapestArrival;
    const cost = (arrival?.cost ?? 0) + (state.movers.length > 0 ? UNFINISHED : 0);
    const old = this.known.get(outcome.key);
    if (old && old.cost <= cost) return;
    const [cheapest, { machine }] = yield* this.replay(pathTo(arrival, (move) => move.previous));
    // The cheapest way joins runs at states that only look alike. The way by which the state was found is exact.
    const isShown = outcomesOf(machine).some(({ key }) => key === outcome.key);
    this.keep(outcome, cost, isShown ? cheapest : yield* this.witnessOf(state));
  }

  /** Runs the default schedule without a graph, which is many times faster. It gives up when `isTooLong` says so. */
  *considerDefault(isTooLong: (steps: number) => boolean): Generator<void> {
    const runner = new Runner(this.setting);
    const { machine } = runner;
    while (machine.scheduler.current && !machine.failure && !isTooLong(machine.steps)) {
      if (this.pace.isDue(runner.move(machine.scheduler.current.thread.id, LONGEST_MOVE))) yield;
    }
    for (const outcome of outcomesOf(machine)) {
      this.keep(outcome, 0, { schedule: "", preemptions: 0, step: runner.failedAt ?? machine.steps });
    }
  }

  *witnessOf(state: State): Generator<void, Witness> {
    return (yield* this.replay(pathTo(state.via, (move) => move.from.via)))[0];
  }

  /** Makes the moves from the start, and notes where they depart from the default order. */
  private *replay(path: readonly Move[]): Generator<void, [Witness, Runner]> {
    const runner = new Runner(this.setting);
    const { machine, watch } = runner;
    const switches: Switch[] = [];
    let preemptions = 0;
    for (const { thread, effect } of path) {
      if (machine.scheduler.current?.thread.id !== thread) {
        if (!runner.movers().includes(thread)) continue;
        if (switches.at(-1)?.step === machine.steps) switches.pop();
        switches.push({ step: runner.failedAt ?? machine.steps, thread });
        if (!watch.handsOver) preemptions++;
      }
      if (this.pace.isDue(runner.move(thread, effect.steps))) yield;
    }
    return [{ schedule: spellSchedule({ switches }), preemptions, step: runner.failedAt ?? machine.steps }, runner];
  }

  private keep(outcome: Outcome, cost: number, witness: Witness): void {
    const { key } = outcome;
    if ("failure" in outcome) return void this.known.set(key, { cost, report: { ...outcome.failure, ...witness } });
    const { text, files } = outcome.output;
    if (!this.known.has(key)) this.weight += files.reduce((sum, file) => sum + file.text.length, text.length);
    const decodedFiles = files.map((file) => ({ ...file, text: decode(file.text) }));
    this.known.set(key, { cost, report: { text: decode(text), files: decodedFiles, ...witness } });
  }
}

function pathTo(last: Move | undefined, before: (move: Move) => Move | undefined): Move[] {
  const path: Move[] = [];
  for (let move = last; move; move = before(move)) path.push(move);
  return path.reverse();
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

function decode(bytes: string): string {
  return utf8.decode(fromByteString(bytes));
}
