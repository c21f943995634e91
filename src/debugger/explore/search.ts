/** Searches the schedules of a program for all that it can do. docs/threads.md explains the method. */
import type { Program } from "../../program/program.ts";
import type { Limits } from "../../runtime/limits.ts";
import { counted } from "../count-text.ts";
import { Findings, type Sighting } from "./findings.ts";
import { Graph, type Move, PREEMPTION, type State } from "./graph.ts";
import { failureKey, outcomesOf } from "./outcome.ts";
import { Pace } from "./pace.ts";
import { type Bounds, DEFAULT_BOUNDS, type SearchReport, type Shortfall, type Witness } from "./report.ts";
import type { Setting } from "./runner.ts";
import { Traveller } from "./traveller.ts";
import { Crowding } from "./watched-machine.ts";

export interface SearchOptions {
  readonly bounds?: Partial<Bounds>;
  readonly limits?: Partial<Limits>;
  /** Gives a file that the program reads, or throws an `Error` with the reason. Nothing is ever written. */
  readonly readFile?: (path: string) => Uint8Array;
}

/** For the bound on states, a state counts once more for each so many threads in it, and so does output that is kept. */
const THREADS_PER_STATE = 16;
const CHARACTERS_PER_STATE = 500;

const DEFAULT_RUN_SHARE = 0.1;

function noFile(): never {
  throw new Error("no such file");
}

export class Search {
  private readonly bounds: Bounds;
  private readonly setting: Setting;
  private readonly pace = new Pace();
  private readonly findings: Findings;
  private readonly shortfalls = new Map<Shortfall["bound"], string>();
  private schedules = 0;
  private preemptions = 0;
  private endless: Witness | undefined;
  private isOver = false;
  private deadline = Infinity;
  // These belong to one pass.
  private graph = new Graph();
  private states = new Map<string, State>();
  private sightings: Sighting[] = [];
  private weight = 0;

  constructor(program: Program, { bounds, limits, readFile = noFile }: SearchOptions = {}) {
    this.bounds = { ...DEFAULT_BOUNDS, ...bounds };
    const world = Object.freeze({ readFile, wallTime: BigInt(Date.now()) * 1_000_000n });
    this.setting = { program, world, limits, crowding: new Crowding(program) };
    this.findings = new Findings(this.setting, this.pace);
  }

  /** Yields every few milliseconds. To cancel it, stop resuming it. */
  *run(): Generator<void> {
    this.deadline = performance.now() + 1000 * this.bounds.seconds;
    let isSound = false;
    while (!isSound) isSound = yield* this.pass();
    // Cheaper ways to what was seen may have turned up since.
    for (const sighting of this.sightings) yield* this.findings.consider(sighting);
    if (this.shortfalls.size === 0) yield* this.lookForEndlessRun();
    else if (this.findings.reports().outputs.length === 0) {
      // A program that is too large to search still has one outcome that is easy to get.
      const { seconds, steps: maxSteps } = this.bounds;
      const deadline = performance.now() + 1000 * seconds * DEFAULT_RUN_SHARE;
      yield* this.findings.considerDefault((steps) => steps >= maxSteps || performance.now() > deadline);
    }
    this.isOver = true;
  }

  /** May be called at any time. A search that is not over counts as cancelled. */
  report(): SearchReport {
    const shortfalls: Shortfall[] = [...this.shortfalls].map(([bound, text]) => ({ bound, text }));
    if (!this.isOver) shortfalls.push({ bound: "cancelled", text: "it was cancelled" });
    return {
      complete: shortfalls.length === 0,
      shortfalls,
      schedules: this.schedules,
      states: this.states.size,
      waiting: this.graph.untriedCount,
      preemptions: this.preemptions,
      ...this.findings.reports(),
      endless: this.endless,
    };
  }

  /** False if it has learned that a thread is crowded, which it had taken for granted was not so. */
  private *pass(): Generator<void, boolean> {
    const { threads: crowded } = this.setting.crowding;
    const knownCrowded = crowded.size;
    const traveller = new Traveller(this.setting, this.pace);
    const { root } = traveller;
    const graph = (this.graph = new Graph());
    this.states = new Map([[traveller.key, root]]);
    this.sightings = outcomesOf(traveller.machine).map((outcome) => ({ outcome, state: root }));
    this.weight = 0;
    graph.wantAll(root);
    if (!graph.next) this.schedules++;
    for (let move = graph.next; move && !this.meetsBound(true); move = graph.next) {
      this.preemptions = Math.floor(move.cost / PREEMPTION);
      const seen = this.sightings.length;
      yield* this.runFrom(move, traveller);
      if (crowded.size > knownCrowded) return false;
      this.schedules++;
      for (const sighting of this.sightings.slice(seen)) yield* this.findings.consider(sighting);
      while (graph.propagate()) if (this.pace.isDue()) yield;
    }
    return true;
  }

  /** One schedule: a move that has not been tried, and on from there to the end or to a known state. */
  private *runFrom(first: Move, traveller: Traveller): Generator<void> {
    const { graph, states, schedules: run } = this;
    const { machine } = traveller;
    yield* traveller.goTo(first.from);
    for (let move = first; ;) {
      const survivors = machine.survived.length;
      yield* traveller.attempt(move);
      const { key } = traveller;
      const known = states.get(key);
      const state = known ?? traveller.newState(move, run);
      graph.connect(move, state);
      // Going round in a circle must not keep the other threads from ever being tried.
      if (known && (known.run === run || !known.via)) graph.wantAll(move.from);
      if (known) return;
      states.set(key, state);
      this.weight += 1 + Math.floor(state.movers.length / THREADS_PER_STATE);
      if (state.movers.length === 0 || machine.survived.length > survivors) {
        for (const outcome of outcomesOf(machine)) this.sightings.push({ outcome, state });
      }
      if (machine.failure?.kind === "limit")
        this.shortfalls.set("limit", `a schedule had ${failureKey(machine.failure)}`);
      if (state.movers.length === 0) return;
      if (machine.steps >= this.bounds.steps) {
        this.shortfalls.set("steps", `a schedule was cut off after ${counted(this.bounds.steps, "step")}`);
        return graph.abandon(state);
      }
      move = graph.want(state, traveller.pick());
      if (this.meetsBound(false)) return;
    }
  }

  private meetsBound(betweenSchedules: boolean): boolean {
    const { bounds, findings } = this;
    const stop = (bound: keyof Bounds, text: string): true => {
      this.shortfalls.set(bound, `it reached its bound of ${text}`);
      return true;
    };
    if (this.weight + findings.weight / CHARACTERS_PER_STATE >= bounds.states) {
      return stop("states", counted(bounds.states, "state"));
    }
    if (performance.now() >= this.deadline) return stop("seconds", counted(bounds.seconds, "second"));
    if (!betweenSchedules) return false;
    if (this.schedules >= bounds.schedules) return stop("schedules", counted(bounds.schedules, "schedule"));
    return findings.count >= bounds.findings && stop("findings", counted(bounds.findings, "finding"));
  }

  private *lookForEndlessRun(): Generator<void> {
    const ending = new Set([...this.states.values()].filter(({ movers }) => movers.length === 0));
    for (const state of ending) for (const { from } of state.arrivals) ending.add(from);
    let trap: State | undefined;
    for (const state of this.states.values()) if (!ending.has(state)) trap ??= state;
    if (trap) this.endless = yield* this.findings.witnessOf(trap);
  }
}

/** Runs a whole search at once. */
export function explore(program: Program, options?: SearchOptions): SearchReport {
  const search = new Search(program, options);
  for (const run = search.run(); !run.next().done;);
  return search.report();
}
