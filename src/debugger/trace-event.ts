/** Events as plain data that outlives the step: what views list, and `hilti trace` writes. */
import { innermostFrame } from "../machine/frame.ts";
import { Job } from "../machine/job.ts";
import { exceptionText } from "../machine/report.ts";
import { MAIN_THREAD } from "../machine/virtual-thread.ts";
import type { Op } from "../program/lowered.ts";
import { fromByteString } from "../runtime/byte-string.ts";
import type { Container } from "../runtime/containers/container.ts";
import type { Entry, JobInfo, MachineEvent } from "../runtime/events.ts";
import { HeapObject } from "../runtime/heap.ts";
import type { Int, Value } from "../runtime/value.ts";
import { int64Type } from "../types/constructors.ts";
import { unqualified } from "../types/names.ts";
import type { Type } from "../types/type.ts";
import { argumentParts } from "./arguments.ts";
import type { Replay } from "./replay.ts";
import { type Routing, routingOf, senderOf } from "./threads/sending.ts";
import { valueText } from "./value-text.ts";

export interface ObjectLabel {
  readonly id: number;
  readonly kind: Type["kind"];
  readonly name: string;
}

/** Times are nanoseconds in decimal. Keys and values are texts, as `valueText` gives them. */
export interface TraceEvent {
  /** The step in which it happened, so the first step count at which it is past. */
  readonly step: number;
  readonly kind: MachineEvent["kind"];
  /** `main`, or a virtual thread's id. */
  readonly thread: string;
  /** On the clock that the object follows, or else on the thread's. */
  readonly time: string;
  /** The instruction that caused it, or for a job, where that job stands. */
  readonly file?: string;
  readonly line?: number;
  readonly instruction?: string;
  /** Set if a clock move of the user's caused it. */
  readonly byUser?: true;
  readonly object?: ObjectLabel;
  /** The id of the timer manager that the object follows. */
  readonly manager?: number;
  /** An entry's serial number in its container, or that of a channel's item or of a packet. */
  readonly serial?: number;
  readonly key?: string;
  readonly value?: string;
  readonly deadline?: string;
  /** The clock's time before it was advanced. */
  readonly from?: string;
  readonly job?: number;
  /** The function of a job or a timer. A job without one goes by its purpose: `main`, `setup`, `clock`. */
  readonly callee?: string;
  /** The thread that scheduled a job. */
  readonly sender?: string;
  /** What of the sender's context picked the job's thread. */
  readonly routing?: Routing;
  /** Output, an exception, a path, a timer's arguments, what a job waits for, or a container's expiry strategy. */
  readonly text?: string;
  /** A container's new timeout. */
  readonly timeout?: string;
  /** Set if, at a new timeout, the container's first entry has no timer. It does not get one. */
  readonly untimed?: true;
}

type Details = Partial<TraceEvent>;

const MAX_TEXT_LENGTH = 200;

export function threadLabel(id: Int): string {
  return id === MAIN_THREAD ? "main" : String(id);
}

export function jobName({ invocation, purpose }: JobInfo): string {
  return invocation ? unqualified(invocation.callee.name) : purpose;
}

export function mnemonicOf(op: Op): string | undefined {
  return op.kind === "evaluate" && op.value.kind === "apply" ? op.value.instruction.name : undefined;
}

/** Undefined in a list. */
export function keyText({ type }: Container, { key }: Entry, replay: Replay): string | undefined {
  const keyType = type.kind === "map" ? type.key : type.kind === "set" ? type.element : int64Type;
  return key === undefined ? undefined : text(key, keyType, replay);
}

/** Call it from an observer, while the event happens. */
export function traceEvent(event: MachineEvent, replay: Replay): TraceEvent {
  const { machine, move } = replay;
  const job = "job" in event && event.job instanceof Job && event.kind !== "queued" ? event.job : machine.job;
  const thread = "job" in event ? event.job.thread : machine.thread;
  const frame = move ? undefined : innermostFrame(job.top);
  return {
    step: machine.steps,
    kind: event.kind,
    thread: threadLabel(thread.id),
    time: String(thread.timers.now),
    ...(frame && { file: frame.routine.file, line: frame.op.line, instruction: mnemonicOf(frame.op) }),
    ...(move && { byUser: true }),
    ...detailsOf(event, replay),
  };
}

function detailsOf(event: MachineEvent, replay: Replay): Details {
  const label = (object: HeapObject): ObjectLabel => ({
    id: object.id,
    kind: object.type.kind,
    name: replay.names.of(object),
  });
  if ("container" in event) return { object: label(event.container), ...containerDetails(event, replay) };
  if ("manager" in event) {
    const { id, owner, now } = event.manager;
    const clock = { manager: id, thread: threadLabel(owner), time: String(now) };
    if (event.kind === "advanced") return { ...clock, object: label(event.manager), from: String(event.from) };
    const { timer } = event;
    const args = argumentParts(timer.callee, timer.args).map(({ content }) =>
      content.value instanceof HeapObject ? replay.names.of(content.value) : text(content.value, content.type, replay),
    );
    return {
      ...clock,
      object: label(timer),
      callee: unqualified(timer.callee.name),
      text: args.join(", "),
      deadline: String(timer.deadline),
    };
  }
  if ("job" in event) {
    const job = { job: event.job.id, callee: jobName(event.job) };
    if (event.kind === "queued" && event.job instanceof Job && event.job.purpose === "scheduled") {
      const sender = senderOf(replay.machine);
      return { ...job, sender: threadLabel(sender.thread.id), routing: routingOf(event.job, sender) };
    }
    return event.kind === "blocked" ? { ...job, object: event.on && label(event.on), text: event.reason } : job;
  }
  switch (event.kind) {
    case "sent":
    case "received": {
      const { channel, item, value } = event;
      return { object: label(channel), serial: item, value: text(value, channel.type.element, replay) };
    }
    case "thrown":
    case "caught":
      return { text: exceptionText(event.exception) };
    case "output":
      return { text: new TextDecoder().decode(fromByteString(event.text.slice(0, MAX_TEXT_LENGTH))) };
    case "fileWritten":
      return { text: event.path, value: `${event.data.length} bytes` };
    case "packet":
      return { object: label(event.source), serial: event.index, time: String(event.time) };
  }
}

function containerDetails(event: Extract<MachineEvent, { container: Container }>, replay: Replay): Details {
  const { container } = event;
  const { manager, type } = container;
  const clock = manager && { manager: manager.id, thread: threadLabel(manager.owner), time: String(manager.now) };
  if (event.kind === "timeoutSet") {
    const [first] = container.slots();
    const untimed = (first !== undefined && container.entryAt(first).deadline === undefined) || undefined;
    return { ...clock, text: container.strategy, timeout: String(container.timeout), untimed };
  }
  const { serial, value, deadline } = event.entry;
  return {
    ...clock,
    serial,
    key: keyText(container, event.entry, replay),
    value: value === undefined ? undefined : text(value, type.kind === "map" ? type.value : type.element, replay),
    deadline: deadline?.toString(),
  };
}

function text(value: Value, type: Type, { host }: Replay): string {
  return valueText(value, type, { origin: host.origin });
}
