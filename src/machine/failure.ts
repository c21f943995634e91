import type { HiltiException } from "../runtime/exception.ts";
import type { LimitReached } from "../runtime/limits.ts";
import type { Job } from "./job.ts";

export interface Uncaught {
  readonly kind: "exception";
  readonly job: Job;
  readonly exception: HiltiException;
  /**
   * What the language still has to do, and `Machine.proceed` does. After `timers`, the rest of a batch fires and the
   * exception is raised again. After `jobs`, the other jobs go on.
   */
  readonly sequel: "timers" | "jobs" | "nothing";
}

/** Why a machine has stopped short. The job's stack is intact, with its top frame on the op that failed. */
export type Failure =
  | Uncaught
  | { readonly kind: "abort"; readonly job: Job }
  | { readonly kind: "limit"; readonly job: Job; readonly reached: LimitReached };
