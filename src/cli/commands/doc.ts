import type { Command } from "commander";
import { closest, distance } from "fastest-levenshtein";
import { type ReferenceEntry, referenceEntries } from "../../language/reference.ts";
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
  const entries = referenceEntries();
  const names = entries.map((entry) => entry.name).sort();
  if (name === undefined) return names.join("\n");
  const found = entries.find((entry) => entry.name === name);
  if (found) return describe(found);
  const family = entries.filter((entry) => entry.family === name.replace(/\.$/, ""));
  if (family.length > 0)
    return family
      .map((entry) => entry.name)
      .sort()
      .join("\n");
  const nearest = closest(name, names);
  const advice = distance(name, nearest) <= MAX_TYPOS ? `did you mean \`${nearest}\`?` : "`hilti doc` lists them";
  throw new Refusal(`there is no instruction \`${name}\`; ${advice}`);
}

function describe({ forms, example }: ReferenceEntry): string {
  const sections = forms.map(
    ({ signature, doc, raises }) =>
      `${signature}\n    ${doc}${raises.length > 0 ? `\n    Raises ${raises.join(", ")}.` : ""}`,
  );
  return [...sections, "Example:", example.trimEnd().replace(/^(?=.)/gm, "    ")].join("\n\n");
}
