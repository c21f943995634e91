import { type Form, type ReferenceEntry, referenceEntries } from "./reference.ts";

const PLAYGROUND = "http://localhost:8080/";

const INTRODUCTION = `<!-- Written by \`npm run docs\` from src/instructions and src/language/topics.ts. Change those, not this page. -->

# Instructions

The language in brief, every instruction, and the functions of module \`Hilti\`. The playground's Reference and \`hilti doc NAME\` show the same.

A signature reads \`result = mnemonic operands\`. An operand in square brackets may be left out, and a capital letter stands for a type that is the same throughout the signature.

Each example but the first is a whole program once \`module Main\` and \`import Hilti\` stand above it, and prints what its \`# expect:\` comments say. Its link opens it in the playground that \`npm start\` serves.`;

function formText({ signature, doc, raises }: Form): string {
  const exceptions = raises.length > 0 ? ` Raises ${raises.map((name) => `\`${name}\``).join(", ")}.` : "";
  return `- \`${signature}\`\\\n  ${doc}${exceptions}`;
}

function entryText({ name, summary, forms, excerpt }: ReferenceEntry): string[] {
  return [
    `### \`${name}\``,
    ...(summary === forms[0].doc ? [] : [summary]),
    forms.map(formText).join("\n"),
    `\`\`\`hilti\n${excerpt}\n\`\`\``,
    `[Open in the playground](${PLAYGROUND}#instruction=${name})`,
  ];
}

/** The text of docs/instructions.md. */
export function referencePage(): string {
  const entries = referenceEntries();
  const families = [...new Set(entries.map(({ family }) => family))];
  const contents = families.map((family) => `[${family}](#family-${family.toLowerCase()})`).join(" · ");
  const sections = families.flatMap((family) => [
    `## Family ${family}`,
    ...entries.filter((entry) => entry.family === family).flatMap(entryText),
  ]);
  return `${[INTRODUCTION, contents, ...sections].join("\n\n")}\n`;
}
