import type { WaitReason } from "../runtime/environment.ts";
import type { HeapObject } from "../runtime/heap.ts";
import { Queue } from "../runtime/queue.ts";
import type { Job } from "./job.ts";

/** The jobs that wait on channels and bytes objects, longest-waiting first. */
export class Waiters {
  count = 0;
  private readonly queues: Record<WaitReason, Map<HeapObject, Queue<Job>>> = {
    read: new Map(),
    write: new Map(),
    input: new Map(),
  };

  add(job: Job, on: HeapObject, reason: WaitReason): void {
    let queue = this.queues[reason].get(on);
    if (!queue) this.queues[reason].set(on, (queue = new Queue()));
    queue.push(job);
    this.count++;
  }

  take(on: HeapObject, reason: WaitReason): Job | undefined {
    const queue = this.queues[reason].get(on);
    if (!queue) return undefined;
    if (queue.size === 1) this.queues[reason].delete(on);
    this.count--;
    return queue.shift();
  }

  on(object: HeapObject, reason: WaitReason): Job[] {
    return [...(this.queues[reason].get(object) ?? [])];
  }

  all(): Job[] {
    return Object.values(this.queues).flatMap((queues) => [...queues.values()].flatMap((queue) => [...queue]));
  }
}
