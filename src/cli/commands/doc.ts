import type { Command } from "commander";
import { closest, distance } from "fastest-levenshtein";
import { LIBRARY_FUNCTIONS } from "../../instructions/library.ts";
import { exampleProgram } from "../../instructions/record/example.ts";
import type { Instruction } from "../../instructions/record/instruction.ts";
import { MNEMONICS, overloadsOf } from "../../instructions/table.ts";
import { formOf } from "../../language/reference.ts";
import { Refusal } from "../exit.ts";
import { writeText } from "../output.ts";

const MAX_TYPOS = 3;

export function addDoc(program: Command): void {
  program
    .command("doc")
    .description("explain an instruction, list a family such as `map`, or list them all")
    .argument("[mnemonic]")
    .action((name?: string) => writeText("stdout", `${documentation(name)}\n`));
}

function documentation(name: string | undefined): string {
  const names = [...MNEMONICS, ...LIBRARY_FUNCTIONS.map((record) => record.name)].sort();
  if (name === undefined) return names.join("\n");
  const overloads = [...overloadsOf(name), ...LIBRARY_FUNCTIONS.filter((record) => record.name === name)];
  if (overloads.length > 0) return describe(overloads);
  const family = names.filter((member) => member.split(/\.|::/)[0] === name.replace(/\.$/, ""));
  if (family.length > 0) return family.join("\n");
  const nearest = closest(name, names);
  const advice = distance(name, nearest) <= MAX_TYPOS ? `did you mean \`${nearest}\`?` : "`hilti doc` lists them";
  throw new Refusal(`there is no instruction \`${name}\`; ${advice}`);
}

function describe(overloads: readonly Instruction[]): string {
  const sections = overloads.map((overload) => {
    const { signature, doc, raises } = formOf(overload);
    return `${signature}\n    ${doc}${raises.length > 0 ? `\n    Raises ${raises.join(", ")}.` : ""}`;
  });
  const example = overloads.find((overload) => overload.example)?.example;
  if (example)
    sections.push(
      "Example:",
      exampleProgram(example)
        .trimEnd()
        .replace(/^(?=.)/gm, "    "),
    );
  return sections.join("\n\n");
}
