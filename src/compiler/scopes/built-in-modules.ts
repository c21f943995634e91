/** The modules that need no file. */
import { LIBRARY_FUNCTIONS } from "../../instructions/library.ts";
import type { Instruction } from "../../instructions/record/instruction.ts";
import { SourceFile } from "../../syntax/source.ts";
import { ExpireStrategy, LIBRARY_ENUMS } from "../../types/library-enums.ts";
import { LIBRARY_EXCEPTIONS } from "../../types/library-exceptions.ts";
import { spellType } from "../../types/spelling.ts";
import type { Type } from "../../types/type.ts";
import type { FunctionSymbol } from "../analysis/symbols.ts";

interface BuiltInModule {
  readonly name: string;
  readonly file: SourceFile;
  /** No file can take its place, because instructions rely on its types. */
  readonly reserved: boolean;
}

/** The functions are library records of the same names. The enums and exceptions are `HILTI_TYPES`. */
export const HILTI_SOURCE = new SourceFile(
  "<built-in>/hilti.hlt",
  `module Hilti

type CallbackTimer = callable<void>
type CallbackSchedule = callable<void>
type MapDefaultFunction = callable<any, any>

declare "C-HILTI" void print(any obj, bool newline = True)
declare "C-HILTI" string fmt(string fmt, tuple<*> vals)
declare "C-HILTI" void abort()
declare "C-HILTI" void sleep(double secs)
declare "C-HILTI" void wait_for_threads()
declare "C-HILTI" void terminate()
`,
);

/** The types of module `Hilti` that the manual writes without a qualifier. */
export const UNQUALIFIED_TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ...LIBRARY_EXCEPTIONS,
  ["Expire", ExpireStrategy.type],
]);

export const HILTI_TYPES: ReadonlyMap<string, Type> = new Map([
  ...LIBRARY_ENUMS.map((type): [string, Type] => [spellType(type).replace("Hilti::", ""), type]),
  ...UNQUALIFIED_TYPES,
]);

const IP_SOURCE = new SourceFile(
  "<built-in>/ip.hlt",
  `module IP

import Hilti

# The fixed part of an IPv4 header. Bit 0 is the least significant, and hdr_len counts 32-bit words.
type Header = overlay {
    version: int<8> at 0 unpack with Hilti::Packed::UInt8Big (4, 7),
    hdr_len: int<8> at 0 unpack with Hilti::Packed::UInt8Big (0, 3),
    tos: int<8> at 1 unpack with Hilti::Packed::UInt8Big,
    len: int<16> at 2 unpack with Hilti::Packed::UInt16Big,
    id: int<16> at 4 unpack with Hilti::Packed::UInt16Big,
    reserv_frag: int<8> at 6 unpack with Hilti::Packed::UInt8Big (7, 7),
    dont_frag: int<8> at 6 unpack with Hilti::Packed::UInt8Big (6, 6),
    more_frag: int<8> at 6 unpack with Hilti::Packed::UInt8Big (5, 5),
    frag_offset: int<16> at 6 unpack with Hilti::Packed::UInt16Big (0, 12),
    ttl: int<8> at 8 unpack with Hilti::Packed::UInt8Big,
    proto: int<8> at 9 unpack with Hilti::Packed::UInt8Big,
    chksum: int<16> at 10 unpack with Hilti::Packed::UInt16Big,
    src: addr at 12 unpack with Hilti::Packed::IPv4Network,
    dst: addr at 16 unpack with Hilti::Packed::IPv4Network
}
`,
);

const BUILT_IN_MODULES: readonly BuiltInModule[] = [
  { name: "Hilti", file: HILTI_SOURCE, reserved: true },
  { name: "IP", file: IP_SOURCE, reserved: false },
];

/** By the name in an `import`, whose case does not matter. */
export function builtInModule(name: string): BuiltInModule | undefined {
  return BUILT_IN_MODULES.find((module) => module.name.toLowerCase() === name.toLowerCase());
}

/** The record behind a function of module `Hilti`. */
export function libraryRecord({ qualifiedName, declaration }: FunctionSymbol): Instruction | undefined {
  return declaration.body ? undefined : LIBRARY_FUNCTIONS.find(({ name }) => name === qualifiedName);
}
