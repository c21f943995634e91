/** Turns a lowered module into the body of its `Factory`. docs/compiling.md explains the code that comes out. */
import type { LoweredModule, Op } from "../../program/lowered.ts";
import type { Resumption } from "../linkage.ts";
import { writeFunction } from "./function-writer.ts";
import { ModuleScope, type Use } from "./module-scope.ts";
import type { CodeLine } from "./statements.ts";

/** More would not fit a JavaScript stack, nor as parameters a JavaScript function. */
const MOST_VARIABLES = 10_000;

/** Why no code can be generated for the module, if that is so. */
export function obstacleIn({ file, functions }: LoweredModule): string | undefined {
  const large = functions.find(({ locals }) => locals.length > MOST_VARIABLES);
  return (
    large && `${file}:${large.line}: \`${large.name}\` has more than ${MOST_VARIABLES} variables, too many to compile`
  );
}

export interface GeneratedModule {
  readonly lines: readonly CodeLine[];
  readonly uses: readonly Use[];
  /** By function. */
  readonly resumptions: readonly (readonly Resumption[])[];
}

/** The code returns to the machine in front of each of the `stops`. */
export function writeModule(module: LoweredModule, stops: ReadonlySet<Op> = new Set()): GeneratedModule {
  const scope = new ModuleScope(module);
  const functions = module.functions.map((_function, index) => writeFunction(scope, index, stops));
  const gap = { text: "" };
  const lines = [
    ...scope.declarations().map((text) => ({ text })),
    ...functions.flatMap((written) => [gap, ...written.lines]),
    gap,
    { text: `return [${scope.functionNames.join(", ")}];` },
  ];
  return { lines, uses: scope.uses, resumptions: functions.map(({ resumptions }) => resumptions) };
}
