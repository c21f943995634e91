import { innermostFrame } from "../../machine/frame.ts";
import type { Job } from "../../machine/job.ts";
import { exceptionName, waitText } from "../../machine/report.ts";
import { threadName, type VirtualThread } from "../../machine/virtual-thread.ts";
import type { Int } from "../../runtime/value.ts";
import { unqualified } from "../../types/names.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { jobName, threadLabel } from "../trace-event.ts";
import { foremostJobOf, holdersOf, jobCountOf, jobsOf } from "./focus.ts";
import { variablesOf } from "./inspect.ts";
import { listPage, type Page, pageOf, type Query, sliceOf, type Window } from "./listing.ts";
import { callText } from "./parts.ts";
import { type Scene, sceneOf } from "./scene.ts";

/** In the order in which they sort. */
const STATES = ["failed", "running", "ready", "waiting", "sleeping", "stopped", "idle", "finished"] as const;
const JOBS_NAMED = 3;
const VARIABLES_NAMED = 6;

export type ThreadColumn = "thread" | "state" | "queued";

export interface Standing {
  readonly state: (typeof STATES)[number];
  /** Such as `waits to read from alerts`. */
  readonly stateText: string;
  readonly place: { readonly routine: string; readonly file: string; readonly line: number } | undefined;
}

export interface ThreadRow extends Standing {
  readonly id: Int;
  readonly name: string;
  readonly queued: number;
  /** The first few of them. */
  readonly queuedCalls: readonly string[];
  /** The first few fields and globals, each as `name = value`, without those that refer to nothing. */
  readonly context: readonly string[];
  readonly globals: readonly string[];
  readonly hasGlobals: boolean;
  /** Whether the last step queued, woke, blocked or ended one of its jobs. */
  readonly changed: boolean;
}

export interface ThreadPage extends Page<ThreadRow> {
  readonly threads: number;
  readonly states: readonly (readonly [Standing["state"], number])[];
}

export interface JobRow extends Standing {
  readonly id: number;
  readonly call: string;
  readonly context: string | undefined;
}

/** Undefined while the main thread is alone and simply runs its program. */
export function* threadsView(session: Session, query: Query<ThreadColumn>): Task<ThreadPage | undefined> {
  const scene = sceneOf(session);
  const { scheduler, mainJob } = session.machine;
  const { threads, main } = scheduler;
  const isPlain = !mainJob.context && mainJob.state !== "waiting" && !main.ready.at(0)?.invocation;
  if (threads.size === 1 && isPlain && !main.holder?.invocation && scene.waitingJobsOf(main).length === 0)
    return undefined;

  const stateOfThread = (thread: VirtualThread): Standing["state"] =>
    stateOf(foremostJobOf(thread, scene), thread, scene);
  const page = yield* listPage(
    { size: threads.size, items: threads.values() },
    query,
    {
      text: (thread) => {
        const { name, stateText, place, queuedCalls, context, globals } = threadRow(thread, scene);
        return [name, stateText, place?.routine, ...queuedCalls, ...context, ...globals].join(" ");
      },
      key: (thread, column: ThreadColumn) =>
        column === "thread"
          ? thread.id
          : column === "queued"
            ? thread.ready.size
            : STATES.indexOf(stateOfThread(thread)),
    },
    (thread) => threadRow(thread, scene),
  );
  const all = Array.from(threads.values(), stateOfThread);
  const states = STATES.map((state) => [state, all.filter((other) => other === state).length] as const);
  return { ...page, threads: threads.size, states: states.filter(([, count]) => count > 0) };
}

export function jobsView(session: Session, query: Window & { readonly thread: Int }): Page<JobRow> | undefined {
  const scene = sceneOf(session);
  const thread = session.machine.scheduler.threads.get(query.thread);
  if (!thread) return undefined;
  return pageOf(jobCountOf(thread, scene), query, (from, to) =>
    sliceOf(jobsOf(thread, scene), from, to).map((job) => ({
      ...standingOf(job, thread, scene),
      ...(job.state === "ready" && job !== thread.holder && { stateText: "queued" }),
      id: job.id,
      call: jobText(job, scene),
      context: job.context ? scene.text(job.context, job.context.type) : undefined,
    })),
  );
}

function threadRow(thread: VirtualThread, scene: Scene): ThreadRow {
  const job = foremostJobOf(thread, scene);
  const label = threadLabel(thread.id);
  // The main program, once woken, stands in the queue too, but nobody scheduled it.
  const { mainJob } = scene.present.machine;
  const isMainQueued = mainJob.thread === thread && mainJob.state === "ready" && !holdersOf(thread).includes(mainJob);
  const variables = (kind: "context" | "globals"): string[] => {
    const parts = variablesOf(kind, { thread, job, frame: undefined }, scene);
    return parts
      .slice(0, Math.min(parts.count, VARIABLES_NAMED))
      .flatMap(({ name, content }) =>
        content && content.value !== null ? `${name} = ${scene.text(content.value, content.type, 40)}` : [],
      );
  };
  return {
    ...standingOf(job, thread, scene),
    id: thread.id,
    name: threadName(thread.id),
    queued: thread.ready.size - Number(isMainQueued),
    queuedCalls: sliceOf(thread.ready, 0, JOBS_NAMED)
      .filter((queued) => queued !== mainJob)
      .map((queued) => jobText(queued, scene)),
    context: variables("context"),
    globals: variables("globals"),
    hasGlobals: thread.globals.length > 0,
    changed: scene.events.some((event) => event.job !== undefined && event.thread === label),
  };
}

function jobText(job: Job, scene: Scene): string {
  if (job.invocation) return callText(job.invocation.callee, job.invocation.args, scene);
  return job.purpose === "clock" ? "due timers" : job.purpose === "main" ? "main program" : jobName(job);
}

function stateOf(job: Job | undefined, thread: VirtualThread, { present: { machine } }: Scene): Standing["state"] {
  const { failure, scheduler, survived } = machine;
  if (job && failure?.job === job) return "failed";
  if (survived.some((uncaught) => uncaught.job.thread === thread) && (!job || job.isOver)) return "failed";
  if (!job) return "idle";
  if (job.isOver) return "finished";
  if (scheduler.workersStopped && thread !== scheduler.main) return "stopped";
  return job.state === "running" || job.state === "waiting" || job.state === "sleeping" ? job.state : "ready";
}

function standingOf(job: Job | undefined, thread: VirtualThread, scene: Scene): Standing {
  const { failure, survived } = scene.present.machine;
  const state = stateOf(job, thread, scene);
  const frame = innermostFrame(job?.top ?? null);
  const place = frame && { routine: unqualified(frame.routine.name), ...frame.location };
  if (job && state === "waiting") return { state, stateText: waitText(job), place };
  const cause = state === "failed" ? [failure, ...survived].find((end) => end?.job.thread === thread) : undefined;
  return {
    state,
    stateText: cause && "exception" in cause ? `failed: ${exceptionName(cause.exception)}` : state,
    place,
  };
}
