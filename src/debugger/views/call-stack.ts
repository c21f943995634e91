import { Firing, type Frame, HookRun } from "../../machine/frame.ts";
import type { Int } from "../../runtime/value.ts";
import { unqualified } from "../../types/names.ts";
import { firstOf } from "../reachable.ts";
import type { Session } from "../session.ts";
import { jobName, threadLabel } from "../trace-event.ts";
import { type Choice, focusOf, framesOf } from "./focus.ts";
import { variablesOf } from "./inspect.ts";
import { type Page, pageOf, sliceOf, type Window } from "./listing.ts";
import { callText } from "./parts.ts";
import { type Scene, sceneOf } from "./scene.ts";

export interface FrameRow {
  readonly depth: number;
  readonly routine: string;
  /** With its parameters as they are now. */
  readonly call: string;
  readonly file: string;
  readonly line: number;
  /** Set where no call instruction led here. */
  readonly enteredBy: "timer" | "hook" | undefined;
  /** Whether the last step called it. */
  readonly isNew: boolean;
}

/** What a choice comes to. */
export interface Scope {
  readonly thread: Int;
  /** As events name it. */
  readonly threadLabel: string;
  /** Undefined while there is only the main thread. */
  readonly threadName: string | undefined;
  readonly job: number | undefined;
  readonly depth: number | undefined;
  /** That of the frame, or of a job that has not begun. */
  readonly routine: string | undefined;
  readonly hasReturned: boolean;
  readonly counts: Readonly<Record<"locals" | "context" | "globals", number>>;
}

export function scopeView(session: Session, choice: Choice): Scope {
  const scene = sceneOf(session);
  const focus = focusOf(choice, scene);
  const { thread, job, frame } = focus;
  return {
    thread: thread.id,
    threadLabel: threadLabel(thread.id),
    threadName: scene.ownerText(thread),
    job: job?.id,
    depth: frame?.depth,
    routine: frame ? unqualified(frame.routine.name) : job && jobName(job),
    hasReturned: job?.state === "ended",
    counts: {
      locals: variablesOf("locals", focus, scene).count,
      context: variablesOf("context", focus, scene).count,
      globals: variablesOf("globals", focus, scene).count,
    },
  };
}

export function framesView(session: Session, query: Choice & Window): Page<FrameRow> {
  const scene = sceneOf(session);
  const { job } = focusOf({ ...query, depth: undefined }, scene);
  const [top] = firstOf(framesOf(job, scene), 1);
  const executed = scene.lastStep?.executed;
  const wasCalled = executed?.job === job?.id && executed?.next?.deeper === true;
  return pageOf(top?.depth ?? 0, query, (from, to) =>
    sliceOf(framesOf(job, scene), from, to).map((frame) => frameRow(frame, wasCalled && frame === top, scene)),
  );
}

function frameRow({ depth, routine, locals, parent, pc }: Frame, isNew: boolean, scene: Scene): FrameRow {
  const { code, type } = routine.lowered;
  return {
    depth,
    routine: unqualified(routine.name),
    call: callText(routine, locals.slice(0, type.parameters.length), scene),
    file: routine.file,
    line: code[pc].line,
    enteredBy: parent instanceof Firing ? "timer" : parent instanceof HookRun ? "hook" : undefined,
    isNew,
  };
}
