/** What the linker needs to know of a compiled module, and the marked comment that carries it. */
import * as v from "valibot";
import type { LoweredModule } from "../../program/lowered.ts";
import type { Type } from "../../types/type.ts";
import { harmless } from "../generate/spelling.ts";
import { Index, type Json, ofKind, readTypeTable, typeIn, type TypeTableWriter } from "./type-table.ts";

/** Of the metadata, of the tables in a compiled module, and of what its code expects of the runtime. */
export const FORMAT = 1;

const OPENING = "/* HILTI linker metadata";
const CLOSING = "*/";
const COMMENT_START = /^\/\* HILTI linker metadata\r?$/m;
/** Safe as a path and as an import specifier, and never the name of the linker's or the runtime's file. */
const FILE_NAME = /^[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_.-]*\.hlt\.js$/u;

/** Plain JSON. docs/compiling.md describes the fields. */
export type LinkerMetaData = {
  readonly format: number;
  /** The module's name, its source file, and the file of its generated code. */
  readonly name: string;
  readonly file: string;
  readonly fileName: string;
} & { readonly [field: string]: Json | undefined };

export function fileNameFor(stem: string): string {
  return `${stem.replace(/\.hlt$/i, "").replace(/[^\p{L}\p{M}\p{N}_.-]|^[.-]|^$/gu, "_")}.hlt.js`;
}

export function metadataOf(module: LoweredModule, fileName: string, types: TypeTableWriter): LinkerMetaData {
  const { name, file, globalsInitialiser, initialisers, entry } = module;
  const described = {
    format: FORMAT,
    name,
    file,
    fileName,
    globals: module.globals.map((global) => ({
      name: global.name,
      type: types.indexOf(global.type),
      line: global.line,
    })),
    functions: module.functions.map(({ name, type, line, exported, hook }) => ({
      name,
      type: types.indexOf(type),
      line,
      exported,
      hook: hook && { priority: String(hook.priority), group: String(hook.group) },
    })),
    globalReferences: module.globalReferences.map((used) => ({ ...used, type: types.indexOf(used.type) })),
    functionReferences: module.functionReferences.map((used) => ({ ...used, type: types.indexOf(used.type) })),
    globalsInitialiser,
    initialisers,
    entry,
  };
  // Through JSON, so that it equals what is read back.
  return JSON.parse(JSON.stringify({ ...described, types: types.entries() }));
}

const Versioned = v.object({ format: Index });
const Head = v.looseObject({
  format: v.literal(FORMAT),
  name: v.string(),
  file: v.string(),
  fileName: v.pipe(v.string(), v.regex(FILE_NAME, "the file name is not one that the compiler gives")),
  types: v.array(v.unknown()),
  functions: v.array(v.unknown()),
});
const Integer = v.pipe(v.string(), v.regex(/^-?\d{1,20}$/), v.transform<string, bigint>(BigInt));

export interface Described {
  /** Its functions have no code. */
  readonly module: LoweredModule;
  readonly types: readonly Type[];
}

/** Throws an `Error` that says what is wrong, unless this is sound metadata. */
export function describedBy(metadata: unknown): Described {
  try {
    const { format } = v.parse(Versioned, metadata);
    if (format > FORMAT)
      throw new Error(`it has format ${format}, from a newer hilti; this one reads format ${FORMAT}`);
    const head = v.parse(Head, metadata);
    const types = readTypeTable(head.types);
    const signature = ofKind(typeIn(types), "function");
    const symbol = { name: v.string(), line: Index };
    const ownFunction = v.pipe(Index, v.maxValue(head.functions.length - 1, "there is no such function"));
    const hook = v.optional(v.object({ priority: Integer, group: Integer }));
    const schema = v.object({
      name: v.string(),
      file: v.string(),
      globals: v.array(v.object({ ...symbol, type: typeIn(types) })),
      functions: v.array(v.object({ ...symbol, type: signature, exported: v.boolean(), hook })),
      globalReferences: v.array(v.object({ ...symbol, own: v.boolean(), type: typeIn(types) })),
      functionReferences: v.array(v.object({ ...symbol, own: v.boolean(), type: signature, native: v.boolean() })),
      globalsInitialiser: v.optional(ownFunction),
      initialisers: v.array(ownFunction),
      entry: v.optional(ownFunction),
    });
    const parsed = v.parse(schema, metadata);
    const functions = parsed.functions.map((declared) => ({ ...declared, locals: [], code: [], handlers: [] }));
    return { module: { ...parsed, functions }, types };
  } catch (error) {
    if (!v.isValiError(error)) throw error;
    const path = v.getDotPath(error.issues[0]);
    throw new Error(`${path ? `in \`${path}\`: ` : ""}${error.message}`, { cause: error });
  }
}

/** The fields of an object, a line for each, and for each element of a list of objects. */
export function fieldLines(object: { readonly [field: string]: Json | undefined }): string[] {
  const spell = (value: Json | undefined): string => harmless(JSON.stringify(value));
  return Object.entries(object).flatMap(([key, value], index, all) => {
    const comma = index < all.length - 1 ? "," : "";
    if (!Array.isArray(value) || typeof value[0] !== "object") return `${spell(key)}: ${spell(value)}${comma}`;
    const elements = value.map((element, at) => `  ${spell(element)}${at < value.length - 1 ? "," : ""}`);
    return [`${spell(key)}: [`, ...elements, `]${comma}`];
  });
}

export function metadataComment(metadata: LinkerMetaData): string[] {
  return [OPENING, "{", ...fieldLines(metadata).map((line) => `  ${line}`), "}", CLOSING];
}

/** Undefined if the code has no marked comment. Throws an `Error` that says why, if it has a damaged one. */
export function metadataIn(code: string): LinkerMetaData | undefined {
  const start = COMMENT_START.exec(code)?.index;
  if (start === undefined) return undefined;
  const end = code.indexOf(CLOSING, start);
  if (end < 0) throw new Error("its comment is cut off");
  const metadata = JSON.parse(code.slice(start + OPENING.length, end));
  describedBy(metadata);
  return metadata;
}
