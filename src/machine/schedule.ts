/**
 * The choices of thread that make a run, and their spelling: `v1-s42-12t3-17m` is format 1, the random policy with seed
 * 42, thread 3 after 12 steps and the main thread after 17. Saved schedules depend on `mix` and on `sharedOps`.
 */
import type { Program } from "../program/program.ts";
import { partitionPoint } from "../runtime/partition-point.ts";
import { type Int, Shared, toInt } from "../runtime/value.ts";
import { type Director, NO_STOPS, type Stops } from "./engine.ts";
import type { Machine } from "./machine.ts";
import { sharedOps } from "./shared-ops.ts";
import { MAIN_THREAD, threadName } from "./virtual-thread.ts";

/** Once `step` steps are taken, the next goes to `thread`. */
export interface Switch {
  readonly step: number;
  readonly thread: Int;
}

export interface Schedule {
  /** Picks at random wherever the order can matter and no switch says otherwise. */
  readonly seed?: number;
  /** By ascending step, and at most one for each. */
  readonly switches: readonly Switch[];
}

const DEFAULT_SCHEDULE: Schedule = Object.freeze({ switches: [] });

export const MAX_SEED = Number.MAX_SAFE_INTEGER;

/** A schedule that cannot be read, or that does not fit the program. */
export class BadSchedule extends Error {
  override readonly name = "BadSchedule";
}

const VERSION = "v1";
const MAX_THREAD = 2n ** 63n - 1n;

export function spellSchedule({ seed, switches }: Schedule): string {
  const parts = switches.map(spellSwitch);
  if (seed !== undefined) parts.unshift(`s${seed}`);
  return parts.length === 0 ? "" : `${VERSION}-${parts.join("-")}`;
}

export function parseSchedule(text: string): Schedule {
  if (text === "") return DEFAULT_SCHEDULE;
  const [version, ...parts] = text.split("-");
  if (version !== VERSION) {
    throw unreadable(
      /^v([2-9]|[1-9]\d{1,3})$/.test(version)
        ? `it is in format ${version}, and this release reads ${VERSION}`
        : `it must start with "${VERSION}-", as in ${VERSION}-12t3-17m`,
    );
  }
  const seed = parts.at(0)?.startsWith("s") ? parseSeed(parts[0]) : undefined;
  const switches = parts.slice(seed === undefined ? 0 : 1).map(parseSwitch);
  const misplaced = switches.find(({ step }, at) => at > 0 && step <= switches[at - 1].step);
  if (misplaced) throw unreadable(`"${spellSwitch(misplaced)}" is not later than the switch in front of it`);
  return seed === undefined ? { switches } : { seed, switches };
}

/** Undefined for the default schedule. */
export function directorFor(schedule: Schedule, program: Program): Director | undefined {
  if (schedule.seed === undefined && schedule.switches.length === 0) return undefined;
  return new ScheduleDirector(schedule, schedule.seed === undefined ? NO_STOPS : sharedOps(program));
}

/** Throws if the program has ended short of one of the switches. A run that a limit has cut off passes. */
export function checkScheduleSpent({ switches }: Schedule, machine: Machine): void {
  if (machine.status === "ready" || machine.failure?.kind === "limit") return;
  const left = switches.find(({ step }) => step >= machine.steps);
  if (left) throw misfit(left, `the run ends after ${machine.steps} steps`);
}

class ScheduleDirector extends Shared implements Director {
  constructor(
    private readonly schedule: Schedule,
    readonly stops: Stops,
  ) {
    super();
  }

  nextStep(step: number): number {
    return this.switchFrom(step + 1)?.step ?? Infinity;
  }

  direct(machine: Machine): void {
    const { steps, scheduler, frame } = machine;
    const { seed } = this.schedule;
    const next = this.switchFrom(steps);
    if (next?.step === steps) return follow(next, machine);
    const isChoice = scheduler.current?.heldSince === steps || (frame !== undefined && this.stops.has(frame.op));
    if (seed === undefined || !isChoice) return;
    const threads = scheduler.runnableThreads();
    machine.switchTo(threads[mix(seed, steps) % threads.length]);
  }

  private switchFrom(step: number): Switch | undefined {
    const { switches } = this.schedule;
    return switches.at(partitionPoint(0, switches.length, (at) => switches[at].step < step));
  }
}

function follow(choice: Switch, machine: Machine): void {
  const runnable = machine.scheduler.runnableThreads();
  const thread = runnable.find(({ id }) => id === choice.thread);
  if (thread) return machine.switchTo(thread);
  const reason = machine.scheduler.threads.has(choice.thread) ? "cannot run" : "does not exist";
  const names = runnable.slice(0, 5).map(({ id }) => threadName(id));
  const others = runnable.length > names.length ? ` and ${runnable.length - names.length} more` : "";
  throw misfit(choice, `that thread ${reason} then (runnable: ${names.join(", ")}${others})`);
}

/** Rounds of MurmurHash3's finaliser over both halves of the seed, and the step. */
function mix(seed: number, step: number): number {
  let hash = 0x9e3779b9;
  for (const word of [seed, seed / 2 ** 32, step]) {
    hash ^= word;
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    hash ^= hash >>> 16;
  }
  return hash >>> 0;
}

function spellSwitch({ step, thread }: Switch): string {
  return thread === MAIN_THREAD ? `${step}m` : `${step}t${thread}`;
}

function parseSeed(part: string): number {
  const seed = /^s\d{1,16}$/.test(part) ? Number(part.slice(1)) : Infinity;
  if (seed > MAX_SEED) throw unreadable(`${quoted(part)} is not a seed from s0 to s${MAX_SEED}`);
  return seed;
}

function parseSwitch(part: string): Switch {
  const match = /^(\d{1,15})(?:m|t([1-9]\d{0,18}))$/.exec(part);
  const thread = BigInt(match?.at(2) ?? MAIN_THREAD);
  if (!match || thread > MAX_THREAD) throw unreadable(`${quoted(part)} is not a switch such as 12t3 or 17m`);
  return { step: Number(match[1]), thread: toInt(thread) };
}

function quoted(part: string): string {
  return JSON.stringify(part.length > 40 ? `${part.slice(0, 40)}...` : part);
}

function unreadable(reason: string): BadSchedule {
  return new BadSchedule(`the schedule cannot be read: ${reason}`);
}

function misfit({ step, thread }: Switch, reason: string): BadSchedule {
  const switchText = `it switches to ${threadName(thread)} after ${step} steps`;
  return new BadSchedule(`the schedule does not fit this program: ${switchText}, but ${reason}`);
}
