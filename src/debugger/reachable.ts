/** Finds the objects that a program can still reach, each with the shortest way to say which one it is. */
import { framesFrom } from "../machine/frame.ts";
import type { Job } from "../machine/job.ts";
import type { Machine } from "../machine/machine.ts";
import type { VirtualThread } from "../machine/virtual-thread.ts";
import { Callable } from "../runtime/callable.ts";
import { Channel } from "../runtime/channel.ts";
import { Container } from "../runtime/containers/container.ts";
import { HeapObject } from "../runtime/heap.ts";
import { Struct } from "../runtime/struct.ts";
import { TimerManager } from "../runtime/timers/manager.ts";
import { Timer } from "../runtime/timers/timer.ts";
import { Cursor, isTuple, type Value } from "../runtime/value.ts";
import { unqualified } from "../types/names.ts";
import type { Type } from "../types/type.ts";
import { valueText } from "./value-text.ts";

export interface Reached {
  readonly object: HeapObject;
  /** Such as `flows`, `state.peers` or `by_host[10.0.0.1]`. */
  readonly name: string;
  /** The first thread from which it was reached. Only channels are reached from several. */
  readonly thread: VirtualThread;
}

type Named = readonly [name: string, value: Value | undefined];

/** How much of each container, stack and queue a view looks through. It keeps a step's cost apart from their size. */
export const VIEW_BREADTH = 64;

/** Globals come first, then locals from the outermost frame on, then what those lead to, breadth first. */
export function* reachableObjects(machine: Machine, breadth = VIEW_BREADTH): Generator<Reached> {
  const found = new Map<HeapObject, Reached>();
  const add = ([name, value]: Named, thread: VirtualThread): void => {
    const object = value instanceof Cursor ? value.container : value;
    if (isTuple(object)) object.forEach((element, index) => add([`${name}.${index}`, element], thread));
    else if (object instanceof HeapObject && !found.has(object)) found.set(object, { object, name, thread });
  };

  const { threads } = machine.scheduler;
  for (const thread of threads.values()) {
    add([clockName(thread), thread.timers], thread);
    thread.globals.forEach((value, index) => add([unqualified(machine.program.globals[index].name), value], thread));
  }
  for (const job of liveJobs(machine, breadth))
    for (const named of heldBy(job, machine, breadth)) add(named, job.thread);
  // The loop goes on to what is added while it runs.
  for (const reached of found.values()) {
    yield reached;
    for (const named of contentsOf(reached, breadth)) add(named, reached.thread);
  }
}

function clockName({ id }: VirtualThread): string {
  return id < 0 ? "main clock" : `thread ${id} clock`;
}

/** The main job, even once it has ended; each thread's holders and the front of its queue; and all that wait. */
export function liveJobs({ scheduler, mainJob }: Machine, breadth = VIEW_BREADTH): Set<Job> {
  const jobs = new Set([mainJob]);
  for (const thread of scheduler.threads.values()) {
    for (let job = thread.holder; job; job = job.displaced) jobs.add(job);
    for (const job of firstOf(thread.ready, breadth)) jobs.add(job);
  }
  for (const job of scheduler.waitingJobs()) jobs.add(job);
  return jobs;
}

function* heldBy(job: Job, machine: Machine, breadth: number): Generator<Named> {
  const top = job === machine.mainJob && job.state === "ended" ? machine.mainSequence.lastFrame : job.top;
  for (const { routine, locals } of [...firstOf(framesFrom(top), breadth)].reverse()) {
    for (const [slot, { name, role }] of routine.lowered.locals.entries()) {
      if (role !== "temporary") yield [name, locals[slot]];
    }
  }
  if (!top && job.invocation) yield* argumentsOf(job.invocation.callee.name, job.invocation.args);
  yield ["context", job.context];
}

function* contentsOf({ object, name }: Reached, breadth: number): Generator<Named> {
  if (object instanceof Struct) {
    for (const [index, field] of object.type.fields.entries()) yield [`${name}.${field.name}`, object.fields[index]];
  } else if (object instanceof Container) yield* entriesOf(object, name, breadth);
  else if (object instanceof Callable) yield* argumentsOf(object.callee.name, object.bound);
  else if (object instanceof Timer) {
    yield* argumentsOf(object.callee.name, object.args);
    yield [`clock of ${name}`, object.manager];
  } else if (object instanceof TimerManager) {
    for (const alarm of firstOf(object.alarms.members, breadth)) {
      if (alarm instanceof Timer) yield [`timer for ${unqualified(alarm.callee.name)}`, alarm];
    }
  } else if (object instanceof Channel && mayHoldObjects(object.type.element)) {
    for (const item of firstOf(object.items, breadth)) yield [`item in ${name}`, item];
  }
}

function* entriesOf(container: Container, name: string, breadth: number): Generator<Named> {
  const { type } = container;
  yield [`clock of ${name}`, container.manager];
  if (!mayHoldObjects(type.kind === "map" ? type.value : type.element)) return;
  let index = 0;
  for (const slot of firstOf(container.slots(), breadth)) {
    const { key, value } = container.entryAt(slot);
    const subscript = type.kind === "map" && key !== undefined ? valueText(key, type.key, { maxLength: 24 }) : index++;
    yield [`${name}[${subscript}]`, value ?? key];
  }
}

function argumentsOf(callee: string, args: readonly Value[]): Named[] {
  return args.map((argument, index) => [`argument ${index + 1} of ${unqualified(callee)}`, argument]);
}

export function mayHoldObjects(type: Type): boolean {
  if (type.kind === "tuple") return type.elements.some(mayHoldObjects);
  return type.kind === "ref" || type.kind === "iterator" || type.kind === "union";
}

export function* firstOf<T>(items: Iterable<T>, count: number): Generator<T> {
  let left = count;
  for (const item of items) {
    if (left-- <= 0) return;
    yield item;
  }
}
