/** Makes a program and its engine from compiled modules. Neither the compiler nor the generator is needed for it. */
import type { Engine } from "../../machine/engine.ts";
import { link, type LinkError } from "../../program/link.ts";
import type { NativeFunction, Program } from "../../program/program.ts";
import { Executable, NO_ENTRY } from "../executable.ts";
import type { Factory, ModuleCode } from "../linkage.ts";
import { describedBy, type LinkerMetaData } from "./metadata.ts";
import { behaviourOf, type Outline, type StoredUse, withOutline } from "./tables.ts";

/** The `$module` that a compiled module exports. */
export interface CompiledModule {
  readonly factory: Factory;
  readonly uses: readonly StoredUse[];
  readonly outlines: readonly Outline[];
  /** As in its comment, with the further types that `uses` and `outlines` need. */
  readonly metadata: LinkerMetaData;
}

export function loadProgram(
  compiled: readonly CompiledModule[],
  natives?: ReadonlyMap<string, NativeFunction>,
): { program: Program; engine: Engine } | { errors: LinkError[] } {
  const loaded = compiled.map(({ factory, uses, outlines, metadata }) => {
    const { module, types } = describedBy(metadata);
    const functions = module.functions.map((declared, at) => withOutline(declared, outlines[at], types));
    const behaviours = uses.map((use) => behaviourOf(use, types));
    const code: ModuleCode = { factory, behaviours, resumptions: outlines.map(({ resumptions }) => resumptions) };
    return { module: { ...module, functions }, code };
  });
  const linked = link(
    loaded.map(({ module }) => module),
    natives,
  );
  if ("errors" in linked) return linked;
  const { program } = linked;
  return {
    program,
    engine: engineOf(
      new Executable(
        program,
        loaded.map(({ code }) => code),
      ),
    ),
  };
}

/** With no interpreter to take single steps, a run goes on to the next place where the code tests its fuel. */
function engineOf(executable: Executable): Engine {
  return {
    run(machine, job, frame) {
      const demand = executable.demand(frame);
      if (demand === NO_ENTRY) throw new Error(`${frame.routine.name} cannot be resumed at op ${frame.pc}`);
      if (demand > machine.fuel) machine.lend(demand - machine.fuel);
      executable.run(machine, job, frame);
    },
  };
}
