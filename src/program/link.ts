/** Joins lowered modules: gives each global a place, each hook its bodies, and each reference its target. */
import type { FunctionValue } from "../runtime/value.ts";
import { sameLayout, sameType } from "../types/equality.ts";
import { unqualified } from "../types/names.ts";
import { isPlaceholder, serves, signatureOf } from "../types/open-types.ts";
import { spellType } from "../types/spelling.ts";
import type { FunctionType, Type } from "../types/type.ts";
import type { FunctionReference, LoweredModule, SymbolReference } from "./lowered.ts";
import { type Global, Hook, Native, type NativeFunction, Program, Routine, symbolKey } from "./program.ts";

export interface LinkError {
  readonly message: string;
  readonly file: string;
  readonly line: number;
}

/** For where the source is not at hand. */
export function linkErrorText({ file, line, message }: LinkError): string {
  return `${file}:${line}:1: error: ${message}`;
}

/** A `LinkedModule` while its references are being resolved. */
interface OpenModule {
  readonly lowered: LoweredModule;
  readonly routines: Routine[];
  readonly globals: number[];
  readonly functions: FunctionValue[];
}

export function link(
  modules: readonly LoweredModule[],
  natives: ReadonlyMap<string, NativeFunction> = new Map(),
): { program: Program } | { errors: LinkError[] } {
  const linker = new Linker(natives);
  const linked = modules.map((module) => linker.define(module));
  for (const module of linked) linker.resolve(module);
  if (linker.errors.length > 0) return { errors: linker.errors };
  for (const hook of linker.exports.values()) if (hook instanceof Hook) hook.bodies.sort(byFallingPriority);
  return { program: new Program(linked, linker.globals, linker.exports) };
}

function byFallingPriority(a: Routine, b: Routine): number {
  return Number((b.lowered.hook?.priority ?? 0n) - (a.lowered.hook?.priority ?? 0n));
}

/** A declaration is all that its module's checker saw, so a definition that differs would get values it cannot use. */
function bindsTo(declared: FunctionType, defined: FunctionType): boolean {
  const [asked, actual] = [signatureOf(declared), signatureOf(defined)];
  return !isPlaceholder(asked.result) && serves(actual, asked) && sameLayout(actual, asked);
}

function disagreement({ name, type }: SymbolReference, file: string, defined: { line: number; type: Type }): string {
  const [declared, actual] = [type, defined.type].map(spellType);
  const found = declared === actual ? "it with types of those names that have other fields" : actual;
  return `\`${name}\` is declared as ${declared}, but ${file}:${defined.line} defines ${found}`;
}

class Linker {
  readonly errors: LinkError[] = [];
  readonly globals: Global[] = [];
  readonly exports = new Map<string, Routine | Hook>();
  private readonly globalIndices = new Map<string, number>();
  private readonly unexported = new Map<string, Routine>();
  private routineCount = 0;

  constructor(private readonly natives: ReadonlyMap<string, NativeFunction>) {}

  define(lowered: LoweredModule): OpenModule {
    const module: OpenModule = { lowered, routines: [], globals: [], functions: [] };
    for (const global of lowered.globals) {
      const earlier = this.globalIndices.get(symbolKey(global.name));
      if (earlier === undefined) this.globalIndices.set(symbolKey(global.name), this.globals.length);
      else {
        const { file, line } = this.globals[earlier];
        this.reject(module, global, `global \`${global.name}\` is already defined at ${file}:${line}`);
      }
      this.globals.push({ ...global, file: lowered.file });
    }
    for (const source of lowered.functions) {
      const routine = new Routine(source, module, this.routineCount++);
      module.routines.push(routine);
      if (source.hook) this.hook(module, source).bodies.push(routine);
      else if (source.exported) this.export(module, routine);
      else this.unexported.set(symbolKey(source.name), routine);
    }
    return module;
  }

  resolve(module: OpenModule): void {
    const own = new Map(module.routines.map((routine) => [symbolKey(routine.name), routine]));
    for (const reference of module.lowered.globalReferences) module.globals.push(this.global(module, reference));
    for (const reference of module.lowered.functionReferences) {
      const callee = this.callee(module, reference, own);
      if (callee) module.functions.push(callee);
    }
  }

  private export(module: OpenModule, routine: Routine): void {
    const earlier = this.exports.get(symbolKey(routine.name));
    if (!earlier) return void this.exports.set(symbolKey(routine.name), routine);
    const where = earlier instanceof Routine ? `at ${earlier.file}:${earlier.lowered.line}` : "as a hook";
    this.reject(module, routine.lowered, `exported function \`${routine.name}\` is already defined ${where}`);
  }

  private hook(module: OpenModule, use: { name: string; type: FunctionType; line: number }): Hook {
    const known = this.exports.get(symbolKey(use.name));
    if (known instanceof Hook) {
      if (!sameType(known.type, use.type) || !sameLayout(known.type, use.type)) {
        const types = `${spellType(use.type)} here, and ${spellType(known.type)} elsewhere`;
        this.reject(module, use, `hook \`${use.name}\` has two signatures: ${types}`);
      }
      return known;
    }
    const hook = new Hook(use.name, use.type);
    if (known)
      this.reject(module, use, `\`${use.name}\` is a function (${known.file}:${known.lowered.line}), not a hook`);
    else this.exports.set(symbolKey(use.name), hook);
    return hook;
  }

  private global(module: OpenModule, reference: SymbolReference): number {
    const { name, type } = reference;
    const index = this.globalIndices.get(symbolKey(name));
    if (index === undefined) {
      this.reject(module, reference, `no linked module defines global \`${name}\`; link the file that does`);
      return -1;
    }
    const defined = this.globals[index];
    if (!sameType(type, defined.type) || !sameLayout(type, defined.type))
      this.reject(module, reference, disagreement(reference, defined.file, defined));
    return index;
  }

  private callee(
    module: OpenModule,
    reference: FunctionReference,
    own: ReadonlyMap<string, Routine>,
  ): FunctionValue | undefined {
    const { name, type } = reference;
    if (type.isHook) return this.hook(module, reference);
    const implementation = reference.native ? this.natives.get(name) : undefined;
    if (implementation) return new Native(name, type, implementation);
    const found = (reference.own ? own : this.exports).get(symbolKey(name));
    if (found instanceof Routine && !bindsTo(type, found.lowered.type)) {
      this.reject(module, reference, disagreement(reference, found.file, found.lowered));
    } else if (!found) this.reject(module, reference, this.whyMissing(reference));
    return found;
  }

  private whyMissing({ name, native }: FunctionReference): string {
    if (native) return `\`${name}\` is declared as a native function, and the host supplies none of that name`;
    const hidden = this.unexported.get(symbolKey(name));
    if (hidden) return `\`${name}\` is not exported; add \`export ${unqualified(name)}\` to ${hidden.file}`;
    return `no linked module defines function \`${name}\`; importing only makes names known, so link its file too`;
  }

  private reject({ lowered }: OpenModule, { line }: { readonly line: number }, message: string): void {
    this.errors.push({ message, file: lowered.file, line });
  }
}
