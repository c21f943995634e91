import { raise } from "./exception.ts";
import type { TimerManager } from "./timers/manager.ts";
import type { Nanoseconds } from "./value.ts";

export interface ProfileSettings {
  readonly style: "Standard" | "Time" | "Updates" | "Wall" | "Cycles";
  /** The number of updates, or the nanoseconds, between snapshots. */
  readonly every: bigint;
  readonly manager: TimerManager;
}

/** What a tag has added up to, over all its runs on one thread. */
export interface Profile {
  readonly tag: string;
  readonly runs: number;
  readonly steps: number;
  readonly updates: number;
  /** The sum of the numbers given to `profiler.update`. */
  readonly total: bigint;
  /** How far the manager's clock moved. */
  readonly elapsed: Nanoseconds;
  readonly snapshots: number;
  readonly running: boolean;
}

interface Run {
  readonly settings: ProfileSettings;
  readonly firstStep: number;
  readonly startTime: Nanoseconds;
  depth: number;
  updates: number;
  total: bigint;
}

/** One thread's profilers, by tag. */
export class Profilers {
  private readonly running = new Map<string, Run>();
  private readonly finished = new Map<string, Profile>();

  start(tag: string, settings: ProfileSettings, step: number): void {
    const run = this.running.get(tag);
    if (!run) {
      this.running.set(tag, {
        settings,
        firstStep: step,
        startTime: settings.manager.now,
        depth: 1,
        updates: 0,
        total: 0n,
      });
      return;
    }
    const { style, every, manager } = run.settings;
    if (style !== settings.style || every !== settings.every || manager !== settings.manager) {
      raise("ProfilerMismatch", `profiler "${tag}" is running with other settings`);
    }
    run.depth++;
  }

  update(tag: string, amount: bigint): void {
    const run = this.runOf(tag);
    const { style } = run.settings;
    if (style === "Wall" || style === "Cycles")
      raise("NotImplemented", `the profile style ${style} does not exist yet`);
    run.updates++;
    run.total += amount;
  }

  stop(tag: string, step: number): void {
    const run = this.runOf(tag);
    if (--run.depth > 0) return;
    this.finished.set(tag, this.including(tag, run, step));
    this.running.delete(tag);
  }

  /** Profilers that are still running count up to the given step. */
  report(step: number): Profile[] {
    const profiles = new Map(this.finished);
    for (const [tag, run] of this.running) profiles.set(tag, this.including(tag, run, step));
    return [...profiles.values()];
  }

  private runOf(tag: string): Run {
    return this.running.get(tag) ?? raise("ProfilerUnknown", `no profiler "${tag}" is running`, { argument: tag });
  }

  private including(tag: string, run: Run, step: number): Profile {
    const before = this.finished.get(tag);
    const { style, every, manager } = run.settings;
    const elapsed = manager.now - run.startTime;
    const measured = style === "Time" ? elapsed : BigInt(run.updates);
    return {
      tag,
      runs: (before?.runs ?? 0) + 1,
      steps: (before?.steps ?? 0) + step - run.firstStep,
      updates: (before?.updates ?? 0) + run.updates,
      total: (before?.total ?? 0n) + run.total,
      elapsed: (before?.elapsed ?? 0n) + elapsed,
      snapshots: (before?.snapshots ?? 0) + (every > 0n ? Number(measured / every) : 0),
      running: run.depth > 0,
    };
  }
}
