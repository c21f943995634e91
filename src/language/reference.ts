/** What the instruction table says of each instruction, as text, and the topics on the language itself. */
import { LIBRARY_FUNCTIONS } from "../instructions/library.ts";
import { exampleProgram } from "../instructions/record/example.ts";
import { type Instruction, spellSignature } from "../instructions/record/instruction.ts";
import { SUMMARIES } from "../instructions/summaries.ts";
import { MNEMONICS, overloadsOf } from "../instructions/table.ts";
import { type Topic, TOPICS } from "./topics.ts";

/** One overload. The doc is Markdown. */
export interface Form {
  readonly signature: string;
  readonly doc: string;
  readonly raises: readonly string[];
}

export interface ReferenceEntry {
  readonly name: string;
  /** What stands before the dot, `GENERAL`, or `LANGUAGE` for a topic. */
  readonly family: string;
  /** Markdown that holds for all the forms. */
  readonly summary: string;
  /** Further words that a search finds it by. */
  readonly keywords: readonly string[];
  readonly forms: readonly Form[];
  /** A whole program. */
  readonly example: string;
  /** The example without the lines that all of them start with. */
  readonly excerpt: string;
}

const GENERAL = "general";
const LANGUAGE = "language";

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
  const [{ name, doc }] = records;
  return {
    name,
    family: /^\w+(?=\.|::)/.exec(name)?.[0] ?? GENERAL,
    summary: SUMMARIES.get(name) ?? doc,
    keywords: [],
    forms: records.map(formOf),
    ...shown(records.find((record) => record.example)?.example),
  };
}

function topicEntry({ name, keywords, signature, doc, example }: Topic): ReferenceEntry {
  const forms = [{ signature, doc, raises: [] }];
  return {
    name,
    family: LANGUAGE,
    summary: doc,
    keywords: keywords.split(" "),
    forms,
    ...shown(example, name === "modules"),
  };
}

function shown(written = "", withHeader = false): Pick<ReferenceEntry, "example" | "excerpt"> {
  const example = exampleProgram(written);
  return {
    example,
    excerpt: (withHeader ? example : example.replace(/^(?:module .*\n|import Hilti\n|\n)+/, "")).trimEnd(),
  };
}

/** The topics, then every mnemonic and every function of module `Hilti`, family by family. */
export function referenceEntries(): ReferenceEntry[] {
  const entries = [...MNEMONICS.map(overloadsOf), ...LIBRARY_FUNCTIONS.map((record) => [record])].map(entryOf);
  const order = ({ family }: ReferenceEntry): string => (family === GENERAL ? "" : family);
  entries.sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
  return [...TOPICS.map(topicEntry), ...entries];
}
