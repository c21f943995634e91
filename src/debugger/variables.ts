/** Finds variables by the names that a user sees in the source. */
import type { Frame } from "../machine/frame.ts";
import type { VirtualThread } from "../machine/virtual-thread.ts";
import type { Place } from "../program/lowered.ts";
import { type Program, type Routine, symbolKey } from "../program/program.ts";
import type { Value } from "../runtime/value.ts";
import { unqualified } from "../types/names.ts";
import type { Type } from "../types/type.ts";

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly scope: "local" | "global";
  /** A slot of the frame, or an index into the program's globals. */
  readonly index: number;
}

/** What the name means in the routine: a local, a global of its module, or any global by its qualified name. */
export function variableNamed(name: string, routine: Routine, program: Program): Variable | undefined {
  const slot = routine.lowered.locals.findIndex((local) => local.name === name && local.role !== "temporary");
  if (slot >= 0) return { name, type: routine.lowered.locals[slot].type, scope: "local", index: slot };
  const key = symbolKey(name.includes("::") ? name : `${routine.module.lowered.name}::${name}`);
  const index = program.globals.findIndex((global) => symbolKey(global.name) === key);
  return index < 0 ? undefined : { name, type: program.globals[index].type, scope: "global", index };
}

/** Undefined for a temporary of the compiler's. */
export function variableAt(place: Place, routine: Routine, program: Program): Variable | undefined {
  if (place.kind === "local") {
    const { name, type, role } = routine.lowered.locals[place.slot];
    return role === "temporary" ? undefined : { name, type, scope: "local", index: place.slot };
  }
  const index = routine.module.globals[place.index];
  return { name: unqualified(program.globals[index].name), type: program.globals[index].type, scope: "global", index };
}

export function valueOf({ scope, index }: Variable, frame: Frame, thread: VirtualThread): Value {
  return scope === "local" ? frame.locals[index] : thread.globals[index];
}
