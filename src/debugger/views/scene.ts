import type { Job } from "../../machine/job.ts";
import { threadName, type VirtualThread } from "../../machine/virtual-thread.ts";
import { Channel } from "../../runtime/channel.ts";
import { Container } from "../../runtime/containers/container.ts";
import type { HeapObject } from "../../runtime/heap.ts";
import { TimerManager } from "../../runtime/timers/manager.ts";
import type { Nanoseconds, Value } from "../../runtime/value.ts";
import type { Type } from "../../types/type.ts";
import type { LastStep } from "../last-step.ts";
import { firstOf, type Reached, reachableObjects } from "../reachable.ts";
import type { Replay } from "../replay.ts";
import type { Session } from "../session.ts";
import type { TraceEvent } from "../trace-event.ts";
import { valueText } from "../value-text.ts";

/** Beyond what the threads' globals hold. */
const OBJECTS_SEARCHED = 2000;

/** What all views of one step need, worked out once. */
export class Scene {
  readonly objects = new Map<number, Reached>();
  /** Undefined at the start, and while a run is passing by. */
  readonly lastStep: LastStep | undefined;
  readonly origin: Nanoseconds | undefined;
  private readonly waiting = new Map<VirtualThread, Job[]>();

  constructor(
    readonly present: Replay,
    readonly step: number,
    /** Its identity tells two visits of one step apart, whose objects may be different ones. */
    readonly arrivedBy: LastStep | undefined,
  ) {
    const { machine, host } = present;
    const roots = machine.scheduler.threads.size * (machine.program.globals.length + 1);
    for (const reached of firstOf(reachableObjects(machine), roots + OBJECTS_SEARCHED))
      this.objects.set(reached.object.id, reached);
    for (const job of machine.scheduler.waitingJobs()) {
      const earlier = this.waiting.get(job.thread);
      if (earlier) earlier.push(job);
      else this.waiting.set(job.thread, [job]);
    }
    this.lastStep = arrivedBy?.step === step ? arrivedBy : undefined;
    this.origin = host.origin;
  }

  get events(): readonly TraceEvent[] {
    return this.lastStep?.events ?? [];
  }

  /** What the last step did to the object. A job that comes to wait on it does nothing to it. */
  eventsOn({ id }: HeapObject): TraceEvent[] {
    return this.events.filter(({ object, kind }) => object?.id === id && kind !== "blocked");
  }

  waitingJobsOf(thread: VirtualThread): readonly Job[] {
    return this.waiting.get(thread) ?? [];
  }

  nameOf(object: HeapObject): string {
    return this.objects.get(object.id)?.name ?? `${object.type.kind} #${object.id}`;
  }

  /** The name under which a container, a channel or a clock has its card. */
  cardNameOf(value: Value | undefined): string | undefined {
    const hasCard = value instanceof Container || value instanceof Channel || value instanceof TimerManager;
    return hasCard ? this.objects.get(value.id)?.name : undefined;
  }

  /** Undefined while there is only the main thread. */
  ownerText(thread: VirtualThread): string | undefined {
    return this.present.machine.scheduler.threads.size > 1 ? threadName(thread.id) : undefined;
  }

  text(value: Value, type: Type, maxLength?: number): string {
    return valueText(value, type, { origin: this.origin, maxLength });
  }
}

const scenes = new WeakMap<Session, Scene>();

export function sceneOf(session: Session): Scene {
  const { present, step, lastStep } = session;
  const known = scenes.get(session);
  if (known?.present === present && known.step === step && known.arrivedBy === lastStep) return known;
  const scene = new Scene(present, step, lastStep);
  scenes.set(session, scene);
  return scene;
}
