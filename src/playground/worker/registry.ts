import type { Session } from "../../debugger/session.ts";
import type { Task } from "../../debugger/task.ts";

/** Reads a session and returns structured-cloneable data, or a task that does. It never moves the present. */
export type View = (session: Session, args: never) => unknown;

/** Like a view, for what needs no session. */
export type Service = (args: never) => unknown;

export type SessionArgs<Entry> = Entry extends (session: Session, args: infer Args) => unknown ? Args : never;

export type Answer<Entry extends (...args: never[]) => unknown> =
  ReturnType<Entry> extends Task<infer Data> ? Data : ReturnType<Entry>;

/** An argument list in which the arguments may be left out if the entry takes none. */
export type Given<Args, Options> = undefined extends Args
  ? [args?: Args, options?: Options]
  : [args: Args, options?: Options];
