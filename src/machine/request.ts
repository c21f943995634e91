import type { CallbackSource, Invocation, WaitReason } from "../runtime/environment.ts";
import type { HiltiException } from "../runtime/exception.ts";
import type { HeapObject } from "../runtime/heap.ts";
import type { Nanoseconds, Value } from "../runtime/value.ts";
import { drive, enter, leave } from "./calls.ts";
import { Firing, Frame, Sequence } from "./frame.ts";
import type { Job } from "./job.ts";
import type { Machine } from "./machine.ts";

/**
 * What an op has left the machine to do. It is carried out once the engine has returned, because generated code keeps
 * its frames on the JavaScript stack until then.
 */
export type Request =
  | (Invocation & { readonly kind: "call"; readonly needsResult: boolean })
  | { readonly kind: "return"; readonly result: Value | undefined; readonly stopsHook: boolean }
  | { readonly kind: "fire"; readonly first: Invocation; readonly rest: CallbackSource | undefined }
  | { readonly kind: "block"; readonly on: HeapObject; readonly reason: WaitReason }
  | { readonly kind: "yield"; readonly until: HeapObject | undefined }
  | { readonly kind: "sleep"; readonly duration: Nanoseconds }
  | { readonly kind: "throw"; readonly exception: HiltiException }
  | { readonly kind: "setUp"; readonly job: Job }
  | { readonly kind: "waitForThreads" | "abort" };

export function carryOut(request: Request, machine: Machine, job: Job): void {
  const { scheduler } = machine;
  switch (request.kind) {
    case "call":
      return enter(machine, job, request, request.needsResult);
    case "return":
      if (job.top instanceof Frame) leave(machine, job, job.top, request.result, request.stopsHook);
      return;
    case "fire":
      job.top = new Firing(job.top, request.rest);
      return drive(machine, job, request.first, undefined);
    case "block":
      return scheduler.wait(job, request.on, request.reason);
    case "yield":
      job.resumesBehindOp = true;
      if (job.purpose === "host") return scheduler.suspend(job);
      return request.until ? scheduler.wait(job, request.until, "input") : scheduler.yield(job);
    case "sleep":
      job.resumesBehindOp = true;
      return scheduler.sleep(job, request.duration);
    case "waitForThreads":
      job.resumesBehindOp = true;
      return scheduler.waitForThreads(job);
    case "setUp": {
      job.resumesBehindOp = true;
      const setup = scheduler.newJob(request.job.thread, "setup");
      setup.top = new Sequence(machine.program.startUp);
      return scheduler.setUp(setup, job, request.job, machine.steps);
    }
    case "throw":
      return machine.fail(request.exception);
    case "abort":
      machine.failure = { kind: "abort", job };
  }
}
