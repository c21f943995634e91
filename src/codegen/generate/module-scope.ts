/** The names that a generated module's functions share. Each is declared only if some function uses it. */
import { type Intrinsic, INTRINSICS } from "../../instructions/record/inline.ts";
import type { Application, LoweredModule } from "../../program/lowered.ts";
import { symbolKey } from "../../program/program.ts";
import type { Tuple } from "../../runtime/value.ts";
import { unqualified } from "../../types/names.ts";
import { type Service, SERVICES } from "../linkage.ts";
import { literal, Namer } from "./spelling.ts";

/** What generated code calls its own variables. */
const OWN_NAMES = ["link", "machine", "room", "entry", "fuel", "pc", "t", "saved", "globals", "error"];
const TAKEN = new Set([...OWN_NAMES, ...SERVICES, ...Object.keys(INTRINSICS)]);
const TEMPORARY = /^t\d+$/;
const LINE_WIDTH = 100;

export type Use = Pick<Application, "instruction" | "site">;

export class ModuleScope {
  /** By function. */
  readonly functionNames: readonly string[];
  /** By function and slot. */
  readonly localNames: readonly (readonly string[])[];
  /** What the code expects in `link.behaviours`. */
  readonly uses: Use[] = [];
  private readonly namer: Namer;
  private readonly ownFunctions: ReadonlyMap<string, number>;
  private readonly services = new Set<string>();
  private readonly intrinsics = new Set<string>();
  private readonly behaviourNames: string[] = [];
  private readonly behaviours = new Map<object, string>();
  /** The names of module constants, by their initialisers. */
  private readonly constants = new Map<string, string>();

  constructor(readonly module: LoweredModule) {
    const functions = new Namer((name) => TAKEN.has(name) || TEMPORARY.test(name));
    this.functionNames = module.functions.map(({ name }) => functions.claim(unqualified(name)));
    this.localNames = module.functions.map(({ locals }) => {
      const namer = new Namer((name) => functions.has(name));
      return locals.map(({ name }) => namer.claim(name));
    });
    const locals = new Set(this.localNames.flat());
    this.namer = new Namer((name) => functions.has(name) || locals.has(name));
    this.ownFunctions = new Map(module.functions.map(({ name }, index) => [symbolKey(name), index]));
  }

  service(name: Service): string {
    this.services.add(name);
    return name;
  }

  intrinsic(name: Intrinsic): string {
    this.intrinsics.add(name);
    return name;
  }

  behaviour({ instruction, site }: Use): string {
    const key = instruction.run ? instruction : site;
    let name = this.behaviours.get(key);
    if (name === undefined) {
      this.behaviours.set(key, (name = this.namer.claim(instruction.name)));
      this.behaviourNames.push(name);
      this.uses.push({ instruction, site });
    }
    return name;
  }

  /** The constant that holds a global's place in `globals`. */
  global(index: number): string {
    return this.constant(`link.globals[${index}]`, this.module.globalReferences[index].name);
  }

  functionValue(index: number): string {
    return this.constant(`link.functions[${index}]`, this.module.functionReferences[index].name);
  }

  tuple(value: Tuple): string {
    return this.constant(literal(value), "tuple");
  }

  /** The JavaScript function behind a reference, unless that may turn out to be a hook or the embedder's. */
  directCallee(index: number): string | undefined {
    const { name, own, native, type } = this.module.functionReferences[index];
    if (native || type.isHook) return undefined;
    const local = own ? this.ownFunctions.get(symbolKey(name)) : undefined;
    return local === undefined
      ? `${this.service("code")}[${this.functionValue(index)}.index]`
      : this.functionNames[local];
  }

  declarations(): string[] {
    return [
      ...destructuring("{", [...this.services], "}", "link"),
      ...destructuring("{", [...this.intrinsics], "}", "link.intrinsics"),
      ...destructuring("[", this.behaviourNames, "]", "link.behaviours"),
      ...[...this.constants].map(([initialiser, name]) => `const ${name} = ${initialiser};`),
    ];
  }

  private constant(initialiser: string, wanted: string): string {
    let name = this.constants.get(initialiser);
    if (name === undefined) this.constants.set(initialiser, (name = this.namer.claim(wanted)));
    return name;
  }
}

function destructuring(open: string, names: readonly string[], close: string, source: string): string[] {
  const rows = inRows(names);
  const padding = open === "{" ? " " : "";
  if (rows.length <= 1) return rows.map((row) => `const ${open}${padding}${row}${padding}${close} = ${source};`);
  return [`const ${open}`, ...rows.map((row) => `  ${row},`), `${close} = ${source};`];
}

/** Joins items with commas, as many to a row as fit. */
export function inRows(items: readonly string[]): string[] {
  const rows: string[] = [];
  for (const item of items) {
    const last = rows.length - 1;
    if (last >= 0 && rows[last].length + item.length < LINE_WIDTH) rows[last] += `, ${item}`;
    else rows.push(item);
  }
  return rows;
}
