/** The TypeScript declarations of a module's exported functions. They follow the conversions of host-values.ts. */
import type { LoweredModule } from "../../program/lowered.ts";
import { requiredCount } from "../../types/members.ts";
import { unqualified } from "../../types/names.ts";
import { spellType } from "../../types/spelling.ts";
import type { NumberedLabel, StructType, Type, UnionType } from "../../types/type.ts";
import { harmless, Namer, quoted } from "../generate/spelling.ts";
import { exportsOf } from "./exports.ts";

/** An argument may take more forms than a result has. */
type Direction = "argument" | "result";

// prettier-ignore
const TAKEN_TYPE_NAMES = new Set([
  "Array", "Map", "Set", "ReadonlyArray", "ReadonlyMap", "ReadonlySet", "Uint8Array", "Call", "Handle",
  "any", "bigint", "boolean", "never", "number", "object", "string", "symbol", "unknown",
  "as", "asserts", "infer", "intrinsic", "keyof", "readonly", "unique",
]);

export const LIBRARY_REFERENCE = '/// <reference lib="es2020" />';

export const SHARED_DECLARATIONS = `/** A value that stays inside its instance, and can be passed back in. */
export interface Handle {
  readonly type: string;
}

/** A call that may yield before it ends. */
export interface Call<Result> {
  readonly done: boolean;
  /** Undefined until it is done. */
  readonly result: Result | undefined;
  /** Lets it go on, and says whether it is done. */
  resume(): boolean;
}`;

export function writePrototypes(module: LoweredModule): string {
  const exports = exportsOf(module);
  const types = new TypeDeclarations(new Set(exports.flatMap(({ name, identifier }) => [name, identifier])));
  const functions = exports.map(({ identifier, lowered: { name, type } }) => {
    const namer = new Namer();
    const required = requiredCount(type.parameters);
    const parameters = type.parameters.map(
      (given, index) =>
        `${namer.claim(given.name)}${index < required ? "" : "?"}: ${types.spell(given.type, "argument")}`,
    );
    const result = types.spell(type.result, "result");
    const original = type.parameters.map((given) => `${spellType(given.type)} ${given.name}`);
    return [
      `/** \`${harmless(`${spellType(type.result)} ${name}(${original.join(", ")})`)}\` */`,
      `declare const ${identifier}: {`,
      `  (${parameters.join(", ")}): ${result};`,
      `  start(${parameters.join(", ")}): Call<${result}>;`,
      "};",
    ].join("\n");
  });
  const parts = [
    `${LIBRARY_REFERENCE}\n// Module ${harmless(module.name)}, compiled from ${harmless(module.file)} by hilti.`,
    SHARED_DECLARATIONS,
    ...types.declarations(),
    ...functions,
    `export { ${exports.map(({ specifier }) => specifier).join(", ")} };`,
  ];
  return `${parts.join("\n\n")}\n`;
}

class TypeDeclarations {
  private readonly namer: Namer;
  /** By direction and qualified name. */
  private readonly declared = new Map<string, { name: string; type: StructType | UnionType; direction: Direction }>();

  constructor(functionNames: ReadonlySet<string>) {
    this.namer = new Namer((name) => TAKEN_TYPE_NAMES.has(name) || functionNames.has(name));
  }

  /** Spelling one may add others, which the loop then gets to. */
  *declarations(): Generator<string> {
    for (const { name, type, direction } of this.declared.values()) {
      yield `export type ${name} = ${this.contents(type, direction)};`;
    }
  }

  spell(type: Type, direction: Direction): string {
    const isArgument = direction === "argument";
    switch (type.kind) {
      case "void":
        return "void";
      case "bool":
        return "boolean";
      case "int":
        return type.width < 64 ? "number" : isArgument ? "bigint | number" : "bigint";
      case "double":
      case "caddr":
        return "number";
      case "time":
      case "interval":
        return "bigint";
      case "string":
      case "addr":
      case "net":
      case "port":
        return "string";
      case "enum":
        return labels([...type.labels, { name: "Undef", value: -1 }]);
      case "bitset":
        return `${isArgument ? "Readonly" : ""}Array<${labels(type.labels)}>`;
      case "tuple":
        return `${isArgument ? "readonly " : ""}[${type.elements.map((part) => this.spell(part, direction)).join(", ")}]`;
      case "union":
        return `${this.named(type, direction)} | null`;
      case "ref":
        return `${this.referent(type.to, direction)} | null`;
      case "iterator":
      case "overlay":
      case "function":
        return "Handle | null";
      default:
        return "unknown";
    }
  }

  private referent(type: Type, direction: Direction): string {
    const prefix = direction === "argument" ? "Readonly" : "";
    switch (type.kind) {
      case "bytes":
        return direction === "argument" ? "Uint8Array | Handle" : "Uint8Array";
      case "list":
      case "vector":
        return `${prefix}Array<${this.spell(type.element, direction)}>`;
      case "set":
        return `${prefix}Set<${this.spell(type.element, direction)}>`;
      case "map":
        return `${prefix}Map<${this.spell(type.key, direction)}, ${this.spell(type.value, direction)}>`;
      case "struct":
        return this.named(type, direction);
      case "wildcard":
        return "unknown";
      default:
        return "Handle";
    }
  }

  private named(type: StructType | UnionType, direction: Direction): string {
    if (type.name === undefined) return this.contents(type, direction);
    const key = `${direction} ${type.name}`;
    const wanted = unqualified(type.name) + (direction === "argument" ? "Argument" : "");
    const declaration = this.declared.get(key) ?? { name: this.namer.claim(wanted), type, direction };
    this.declared.set(key, declaration);
    return declaration.name;
  }

  private contents({ kind, fields }: StructType | UnionType, direction: Direction): string {
    const key = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : quoted(name));
    if (kind === "struct") {
      return `{ ${fields.map(({ name, type }) => `${key(name)}?: ${this.spell(type, direction)}`).join("; ")} }`;
    }
    const cases = fields.map(
      ({ name, type }, at) => `{ field: ${name ? quoted(name) : at}; value: ${this.spell(type, direction)} }`,
    );
    return cases.join(" | ") || "never";
  }
}

function labels(given: readonly NumberedLabel[]): string {
  return given.map(({ name }) => quoted(name)).join(" | ") || "never";
}
