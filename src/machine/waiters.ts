import type { WaitReason } from "../runtime/environment.ts";
import type { HeapObject } from "../runtime/heap.ts";
import { Queue } from "../runtime/queue.ts";
import type { Job } from "./job.ts";

const SPARE_QUEUES = 16;

/** The jobs that wait for one reason. */
class WaitingRoom {
  count = 0;
  /** An empty queue stays for a while, since its object is mostly waited on again. */
  readonly queues = new Map<HeapObject, Queue<Job>>();

  add(job: Job, on: HeapObject): void {
    (this.queues.get(on) ?? this.open(on)).push(job);
    this.count++;
  }

  take(on: HeapObject): Job | undefined {
    const job = this.count === 0 ? undefined : this.queues.get(on)?.shift();
    if (job) this.count--;
    return job;
  }

  private open(on: HeapObject): Queue<Job> {
    const { queues } = this;
    if (queues.size > 2 * this.count + SPARE_QUEUES) {
      for (const [object, { size }] of queues) if (size === 0) queues.delete(object);
    }
    const queue = new Queue<Job>();
    queues.set(on, queue);
    return queue;
  }
}

/** The jobs that wait on channels and bytes objects, longest-waiting first. */
export class Waiters {
  private readonly readers = new WaitingRoom();
  private readonly writers = new WaitingRoom();
  private readonly parsers = new WaitingRoom();

  add(job: Job, on: HeapObject, reason: WaitReason): void {
    this.room(reason).add(job, on);
  }

  anyFor(reason: WaitReason): boolean {
    return this.room(reason).count > 0;
  }

  take(on: HeapObject, reason: WaitReason): Job | undefined {
    return this.room(reason).take(on);
  }

  on(object: HeapObject, reason: WaitReason): Job[] {
    return [...(this.room(reason).queues.get(object) ?? [])];
  }

  all(): Job[] {
    const rooms = [this.readers, this.writers, this.parsers];
    return rooms.flatMap(({ queues }) => [...queues.values()].flatMap((queue) => [...queue]));
  }

  private room(reason: WaitReason): WaitingRoom {
    return reason === "read" ? this.readers : reason === "write" ? this.writers : this.parsers;
  }
}
