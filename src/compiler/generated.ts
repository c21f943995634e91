/** What a unit holds once it has JavaScript, and the three ways to get there. */
import { type JsCode, writeEsModule } from "../codegen/modules/es-module.ts";
import { MAIN_FILE, writeLinkerUnit } from "../codegen/modules/linker-unit.ts";
import { describedBy, fileNameFor, type LinkerMetaData, metadataIn } from "../codegen/modules/metadata.ts";
import { writePrototypes } from "../codegen/modules/prototypes.ts";
import { linkErrorText } from "../program/link.ts";
import type { LoweredModule } from "../program/lowered.ts";
import { failure, type Result, success } from "./result.ts";

export interface Generated {
  readonly js: JsCode;
  /** Absent in the linker's unit, and in JavaScript that is no compiled module. */
  readonly metadata?: LinkerMetaData;
  readonly prototypes?: string;
}

/** Metadata, none, or unreadable, with the reason. */
export type MetaDataReading =
  | readonly [readable: true, metadata: LinkerMetaData | undefined]
  | readonly [readable: false, metadata: undefined, problem: string];

function baseName(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A module's file is named after its source. Of several with one name, the later ones add their unique id. */
export function generate(
  lowered: LoweredModule,
  source: string,
  uniqueID: string,
  earlierPaths: readonly string[],
): Generated {
  const plain = fileNameFor(baseName(lowered.file));
  const isTaken = earlierPaths.some((path) => fileNameFor(baseName(path)).toLowerCase() === plain.toLowerCase());
  const fileName = isTaken ? plain.replace(/\.hlt\.js$/, `.${uniqueID}.hlt.js`) : plain;
  return { ...writeEsModule(lowered, fileName, source), prototypes: writePrototypes(lowered) };
}

export function readMetaData(input: string | Uint8Array, path: string): MetaDataReading {
  try {
    return [
      true,
      metadataIn(typeof input === "string" ? input : new TextDecoder("utf-8", { fatal: true }).decode(input)),
    ];
  } catch (error) {
    return [false, undefined, `cannot read the linker metadata of ${path}: ${reasonOf(error)}`];
  }
}

export function adopt(code: string, path: string): Result<Generated> {
  const reading = readMetaData(code, path || "the given code");
  if (!reading[0]) return failure(reading[2]);
  const [, metadata] = reading;
  const js = { fileName: metadata?.fileName ?? baseName(path), code, sourceLines: [] };
  return success({ js, metadata, prototypes: metadata && writePrototypes(describedBy(metadata).module) });
}

export function linkTogether(metadata: readonly LinkerMetaData[]): Result<Generated> {
  for (const [index, given] of metadata.entries()) {
    try {
      describedBy(given);
    } catch (error) {
      return failure(`the linker metadata of module ${index + 1} is not sound: ${reasonOf(error)}`);
    }
  }
  const linked = writeLinkerUnit(metadata);
  if ("errors" in linked) return failure(linked.errors.map(linkErrorText).join("\n"));
  return success({ js: { fileName: MAIN_FILE, code: linked.code, sourceLines: [] }, prototypes: linked.prototypes });
}
