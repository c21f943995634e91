import type { LoweredFunction, LoweredModule } from "../../program/lowered.ts";
import { unqualified } from "../../types/names.ts";
import { asIdentifier, Namer } from "../generate/spelling.ts";

export interface Export {
  readonly lowered: LoweredFunction;
  /** What a host imports. It may be a reserved word. */
  readonly name: string;
  /** What it is declared as, and how an export list gives that its name. */
  readonly identifier: string;
  readonly specifier: string;
}

/** A module that exported `then` would pass for a promise, and `await import()` would call the function. */
function exportedName(name: string): string {
  return asIdentifier(unqualified(name)).replace(/^then_*$/, "$&_");
}

/** The functions that a host can import from a compiled module. */
export function exportsOf({ functions }: LoweredModule): Export[] {
  const namer = new Namer((name) => name === "Error");
  const byName = new Map(
    functions.filter(({ exported, hook }) => exported && !hook).map((one) => [exportedName(one.name), one]),
  );
  return [...byName].map(([name, lowered]) => {
    const identifier = namer.claim(name);
    return { lowered, name, identifier, specifier: identifier === name ? name : `${identifier} as ${name}` };
  });
}
