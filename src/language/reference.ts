/** What the instruction table says of each instruction, as text. */
import { LIBRARY_FUNCTIONS } from "../instructions/library.ts";
import { exampleProgram } from "../instructions/record/example.ts";
import { type Instruction, spellSignature } from "../instructions/record/instruction.ts";
import { MNEMONICS, overloadsOf } from "../instructions/table.ts";

/** One overload. The doc is Markdown. */
export interface Form {
  readonly signature: string;
  readonly doc: string;
  readonly raises: readonly string[];
}

export interface ReferenceEntry {
  readonly name: string;
  /** What stands before the dot, or `GENERAL`. */
  readonly family: string;
  readonly forms: readonly Form[];
  /** A whole program. */
  readonly example: string;
  /** The example without the lines that all of them start with. */
  readonly excerpt: string;
}

const GENERAL = "general";

export function formOf(record: Instruction): Form {
  const derefs = record.operands.some(({ nonNull, rule }) => nonNull && rule.form !== "callee");
  const raises = [...new Set([...(record.raises ?? []), ...(derefs ? ["NullReference"] : [])])];
  return {
    signature: LIBRARY_FUNCTIONS.includes(record) ? spellCall(record) : spellSignature(record),
    doc: record.doc,
    raises,
  };
}

function spellCall({ name, operands, result }: Instruction): string {
  const parts = operands.map(({ spelling, optional }) => (optional ? `[${spelling}]` : spelling));
  return `${result ? `${result.spelling} = ` : ""}call ${name}(${parts.join(", ")})`;
}

function entryOf(records: readonly Instruction[]): ReferenceEntry {
  const [{ name }] = records;
  const example = exampleProgram(records.find((record) => record.example)?.example ?? "");
  return {
    name,
    family: /^\w+(?=\.|::)/.exec(name)?.[0] ?? GENERAL,
    forms: records.map(formOf),
    example,
    excerpt: example.replace(/^(?:module .*\n|import Hilti\n|\n)+/, "").trimEnd(),
  };
}

/** Every mnemonic and every function of module `Hilti`, family by family. */
export function referenceEntries(): ReferenceEntry[] {
  const entries = [...MNEMONICS.map(overloadsOf), ...LIBRARY_FUNCTIONS.map((record) => [record])].map(entryOf);
  const order = ({ family }: ReferenceEntry): string => (family === GENERAL ? "" : family);
  return entries.sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
}
