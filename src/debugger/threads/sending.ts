/** Who scheduled a job, and if its context picked the thread, what of that context counted. */
import type { Job } from "../../machine/job.ts";
import type { Machine } from "../../machine/machine.ts";
import { Hook, Routine } from "../../program/program.ts";
import { contextFieldIndex } from "../../runtime/contexts.ts";
import { unqualified } from "../../types/names.ts";
import { valueText } from "../value-text.ts";

export interface ContextField {
  readonly name: string;
  /** In the sender's context. Absent if it is unset there. */
  readonly value?: string;
  /** Whether the value went into the hash that picked the thread. */
  readonly kept: boolean;
}

export interface Routing {
  /** The scheduled function's scope, as in `PerHost { host }`. */
  readonly scope: string;
  readonly fields: readonly ContextField[];
}

/** Call it while a job is being queued. A thread's first job is queued by the job that has set the thread up. */
export function senderOf({ job }: Machine): Job {
  return job.isOver && job.errand ? job.errand.caller : job;
}

export function routingOf({ context: kept, invocation }: Job, { context: own }: Job): Routing | undefined {
  const callee = invocation?.callee;
  const scope = callee instanceof Routine ? callee.lowered.type.scope : callee instanceof Hook && callee.type.scope;
  if (!kept || !own || !scope) return undefined;
  const fields = own.type.fields.map((field, at): ContextField => {
    const value = own.fields[at];
    const index = contextFieldIndex(kept.type, field);
    return {
      name: field.name,
      ...(value !== undefined && { value: valueText(value, field.type) }),
      kept: index >= 0 && kept.fields[index] !== undefined,
    };
  });
  const listed = scope.fields.length > 0 ? `{ ${scope.fields.join(", ")} }` : "{}";
  return { scope: scope.name ? `${unqualified(scope.name)} ${listed}` : listed, fields };
}
