/** Which thread, job and frame the Variables and Call stack panels are about. */
import { type Frame, framesFrom } from "../../machine/frame.ts";
import type { Job } from "../../machine/job.ts";
import type { VirtualThread } from "../../machine/virtual-thread.ts";
import type { Int } from "../../runtime/value.ts";
import { firstOf } from "../reachable.ts";
import type { Scene } from "./scene.ts";

/** What is left out follows the run: the running thread, its foremost job, the innermost frame. */
export interface Choice {
  readonly thread?: Int;
  readonly job?: number;
  readonly depth?: number;
}

export interface Focus {
  readonly thread: VirtualThread;
  readonly job: Job | undefined;
  readonly frame: Frame | undefined;
}

/** The jobs that hold the thread, then those that wait, then those that are queued. */
export function* jobsOf(thread: VirtualThread, scene: Scene): Generator<Job> {
  const holders = holdersOf(thread);
  yield* holders;
  yield* scene.waitingJobsOf(thread).filter((job) => !holders.includes(job));
  yield* thread.ready;
}

export function jobCountOf(thread: VirtualThread, scene: Scene): number {
  return new Set([...holdersOf(thread), ...scene.waitingJobsOf(thread)]).size + thread.ready.size;
}

export function holdersOf(thread: VirtualThread): Job[] {
  const holders: Job[] = [];
  for (let job = thread.holder; job; job = job.displaced) holders.push(job);
  return holders;
}

export function foremostJobOf(thread: VirtualThread, scene: Scene): Job | undefined {
  const { failure, mainJob } = scene.present.machine;
  if (failure?.job.thread === thread) return failure.job;
  const [first] = firstOf(jobsOf(thread, scene), 1);
  return first ?? (thread === mainJob.thread ? mainJob : undefined);
}

/** Innermost first. Once the main job has ended, the frame that returned last stays on view. */
export function framesOf(job: Job | undefined, { present: { machine } }: Scene): Iterable<Frame> {
  if (job !== machine.mainJob || job.top) return framesFrom(job?.top ?? null);
  return machine.mainSequence.lastFrame ? [machine.mainSequence.lastFrame] : [];
}

export function focusOf(choice: Choice, scene: Scene): Focus {
  const { scheduler, failure } = scene.present.machine;
  const chosen = choice.thread === undefined ? undefined : scheduler.threads.get(choice.thread);
  const thread = chosen ?? (failure?.job ?? scheduler.current)?.thread ?? scheduler.main;
  const chosenJob = choice.job === undefined ? undefined : find(jobsOf(thread, scene), ({ id }) => id === choice.job);
  const job = chosenJob ?? foremostJobOf(thread, scene);
  const frame = find(framesOf(job, scene), ({ depth }) => depth <= (choice.depth ?? Infinity));
  return { thread, job, frame };
}

function find<Item>(items: Iterable<Item>, isWanted: (item: Item) => boolean): Item | undefined {
  for (const item of items) if (isWanted(item)) return item;
  return undefined;
}
