/** Links compiled modules from their metadata alone, and writes the `main.js` that loads them. */
import { link, type LinkError } from "../../program/link.ts";
import type { LoweredModule } from "../../program/lowered.ts";
import { Hook, type NativeFunction, type Program, type Routine } from "../../program/program.ts";
import { asIdentifier, harmless, Namer, quoted } from "../generate/spelling.ts";
import { exportsOf } from "./exports.ts";
import { describedBy, FORMAT, type LinkerMetaData } from "./metadata.ts";
import { LIBRARY_REFERENCE, SHARED_DECLARATIONS } from "./prototypes.ts";

export const MAIN_FILE = "main.js";
export const RUNTIME_FILE = "hilti-runtime.js";
/** How the linker's files begin, by which they can be told from a user's. */
export const SIGNATURE = "// Linked by hilti";

const TAKEN_EXPORTS = ["hilti", "default", "then", "Call", "Handle", "Instance", "Options", "SharedBytes"];

const HOST_DECLARATIONS = `/** A \`ref<bytes>\` that both sides see, for feeding input to a call that has yielded. */
export interface SharedBytes extends Handle {
  append(data: Uint8Array | string): void;
  freeze(): void;
  read(): Uint8Array;
}

/** The program after its start-up. It keeps its globals, timers and threads from call to call. */
export interface Instance {
  readonly stdout: string;
  readonly stderr: string;
  writtenFiles(): Map<string, Uint8Array>;
  call(name: string, ...args: unknown[]): unknown;
  start(name: string, ...args: unknown[]): Call<unknown>;
  advanceTime(nanoseconds: bigint): void;
  createBytes(): SharedBytes;
}

export interface Options {
  /** What \`declare "C"\` and \`declare "C-HILTI"\` functions are bound to. */
  functions?: Record<string, (...args: never[]) => unknown>;
  files?: Record<string, string | Uint8Array>;
  onOutput?: (text: string, stream: "stdout" | "stderr") => void;
  onDebug?: (message: string, stream: string) => void;
  limits?: { callDepth?: number; threads?: number; queuedJobs?: number; elements?: number; length?: number };
  maxSteps?: number;
}

export declare const hilti: {
  /** The instance that the exported functions call into. Options give them a new one. */
  instance(options?: Options): Instance;
  /** An instance that nothing else uses. */
  instantiate(options?: Options): Instance;
  /** For host functions: raises a built-in exception in the HILTI code that made the call. */
  raiseException(name: string, message: string): never;
  /** What a call throws if HILTI code does not get to its end. */
  HiltiError: abstract new (...args: never[]) => Error & {
    readonly kind: "exception" | "unfinished" | "abort" | "limit";
    readonly exception?: string;
    readonly location?: { readonly file: string; readonly line: number };
  };
};`;

export interface LinkerOutput {
  readonly code: string;
  readonly prototypes: string;
}

/** Lets the modules link although the functions of the embedder's are bound only when the program is loaded. */
export function nativesToCome(modules: readonly LoweredModule[]): Map<string, NativeFunction> {
  const wanted = modules.flatMap(({ functionReferences }) => functionReferences.filter(({ native }) => native));
  return new Map(wanted.map(({ name }) => [name, () => undefined]));
}

/** Throws if any of the metadata is not sound. */
export function writeLinkerUnit(metadata: readonly LinkerMetaData[]): LinkerOutput | { errors: LinkError[] } {
  const modules = metadata.map((given) => describedBy(given).module);
  const clashes = metadata.flatMap(({ file, fileName }, at) => {
    const first = metadata.findIndex((other) => other.fileName.toLowerCase() === fileName.toLowerCase());
    const message = `${fileName} is linked twice, or two modules have that name; compile them together, or rename one`;
    return first === at ? [] : [{ file, line: 1, message }];
  });
  const linked = clashes.length > 0 ? { errors: clashes } : link(modules, nativesToCome(modules));
  if ("errors" in linked) return linked;

  const namer = new Namer((name) => name === "load" || name === "runIfMain" || TAKEN_EXPORTS.includes(name));
  const names = modules.map(({ name }) => namer.claim(asIdentifier(name)));
  const paths = metadata.map(({ fileName }) => quoted(`./${fileName}`));
  const imports = names.map((name, at) => `import * as ${name} from ${paths[at]};`);
  const exports = [`export { ${names.join(", ")} };`, ...unambiguousExports(modules, names, paths)];
  const code = [
    `${SIGNATURE}. \`node ${MAIN_FILE}\` runs the program; a host imports its functions from here.`,
    ...summary(linked.program).map((line) => `// ${harmless(line)}`.trimEnd()),
    `import { load, runIfMain } from "./${RUNTIME_FILE}";`,
    ...imports,
    "",
    `export const hilti = load(${FORMAT}, [${names.map((name) => `${name}.$module`).join(", ")}]);`,
    ...exports,
    "",
    "runIfMain(import.meta.url);",
  ];
  const prototypes = [
    LIBRARY_REFERENCE,
    `${SIGNATURE}.`,
    ...imports,
    "",
    SHARED_DECLARATIONS,
    "",
    HOST_DECLARATIONS,
    "",
  ];
  return { code: `${code.join("\n")}\n`, prototypes: `${[...prototypes, ...exports].join("\n")}\n` };
}

/** A function can also be imported by its bare name, if that means nothing else. */
function unambiguousExports(
  modules: readonly LoweredModule[],
  namespaces: readonly string[],
  paths: readonly string[],
): string[] {
  const exported = modules.map((module) => exportsOf(module).map(({ name }) => name));
  const counts = new Map<string, number>();
  for (const name of [...TAKEN_EXPORTS, ...namespaces, ...exported.flat()])
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return exported.flatMap((names, at) => {
    const unique = names.filter((name) => counts.get(name) === 1);
    return unique.length === 0 ? [] : `export { ${unique.join(", ")} } from ${paths[at]};`;
  });
}

/** What linking has settled. Loading comes to the same, for it runs the same linker on the same metadata. */
function summary(program: Program): string[] {
  const place = ({ file, lowered }: Routine): string => `${file}:${lowered.line}`;
  const bodies = program.routines.filter(({ lowered }) => lowered.hook);
  const hooks = [...new Set(bodies.map(({ name }) => program.exported(name)))].filter((hook) => hook instanceof Hook);
  const sections: [string, string[]][] = [
    ["Globals, of which each thread has its own", program.globals.map(({ name }, index) => `${index}: ${name}`)],
    ["Hooks, with their bodies in order", hooks.map(({ name, bodies }) => `${name}: ${bodies.map(place).join(", ")}`)],
    ["Start-up of each thread", program.startUp.map((routine) => `${routine.name} (${place(routine)})`)],
    ["Entry", program.entry ? [`${program.entry.name} (${place(program.entry)})`] : []],
  ];
  return sections.flatMap(([title, lines]) =>
    lines.length === 0 ? [] : ["", `${title}:`, ...lines.map((line) => `  ${line}`)],
  );
}
