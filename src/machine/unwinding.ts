/** Takes an exception to its handler. The search comes first, so an uncaught one leaves the stack as it was. */
import type { Handler } from "../program/lowered.ts";
import { type Fault, HiltiException, type Location } from "../runtime/exception.ts";
import type { Heap } from "../runtime/heap.ts";
import { stringType } from "../types/constructors.ts";
import { derivesFrom, libraryException } from "../types/library-exceptions.ts";
import { type Activation, Firing, Frame } from "./frame.ts";
import type { Job } from "./job.ts";

export function exceptionOf({ type, explanation, details }: Fault, heap: Heap, origin?: Location): HiltiException {
  const argument = details.argument === undefined ? undefined : { type: stringType, value: details.argument };
  const alsoCaughtAs = details.alsoCaughtAs && libraryException(details.alsoCaughtAs);
  return new HiltiException(heap, type, argument, origin, explanation, alsoCaughtAs);
}

export function catches({ type }: Handler, { type: own, alsoCaughtAs }: HiltiException): boolean {
  return !type || derivesFrom(own, type) || (alsoCaughtAs !== undefined && derivesFrom(alsoCaughtAs, type));
}

function handlerIn({ routine, pc }: Frame, exception: HiltiException): Handler | undefined {
  return routine.lowered.handlers.find(
    (handler) => handler.from <= pc && pc < handler.to && catches(handler, exception),
  );
}

/** A batch of timers that holds an exception already swallows any further one. */
export function willBeCaught(exception: HiltiException, top: Activation | null): boolean {
  for (let entry = top; entry; entry = entry.parent) {
    if (entry instanceof Frame ? handlerIn(entry, exception) : entry instanceof Firing && entry.held) return true;
  }
  return false;
}

export function isFiring(top: Activation | null): boolean {
  for (let entry = top; entry; entry = entry.parent) if (entry instanceof Firing) return true;
  return false;
}

/** Drops frames up to the nearest handler or batch of timers. */
export function unwind(exception: HiltiException, job: Job, heap: Heap): void {
  for (; job.top; job.top = job.top.parent) {
    const { top } = job;
    if (top instanceof Firing) {
      top.held ??= exception;
      return;
    }
    if (!(top instanceof Frame)) continue;
    const handler = handlerIn(top, exception);
    if (!handler) continue;
    if (handler.slot !== undefined) top.locals[handler.slot] = exception;
    top.pc = handler.entry;
    heap.observer?.({ kind: "caught", exception });
    return;
  }
}
