import type { TimerManager } from "../../runtime/timers/manager.ts";
import type { Nanoseconds } from "../../runtime/value.ts";
import type { Scene } from "./scene.ts";

/** What a countdown needs to know of a timer manager. */
export interface ClockFace {
  readonly id: number;
  readonly name: string;
  readonly now: Nanoseconds;
  /** Whether it is a thread's default manager, which the global clock takes along. */
  readonly followsGlobal: boolean;
}

export function followsGlobal(manager: TimerManager, { present }: Scene): boolean {
  return present.machine.scheduler.threads.get(manager.owner)?.timers === manager;
}

export function clockFace(manager: TimerManager, scene: Scene): ClockFace {
  return {
    id: manager.id,
    name: scene.nameOf(manager),
    now: manager.now,
    followsGlobal: followsGlobal(manager, scene),
  };
}
