const SEPARATOR = /^---\n/m;

/** The whole program that a record's `example` stands for. */
export function exampleProgram(example: string): string {
  const [body, declarations = ""] = example.split(SEPARATOR).reverse();
  const lines = withoutMargins(body).split("\n");
  const indented = lines.map((line) => (line === "" || line.startsWith("@") ? line : `    ${line}`));
  const parts = [
    "module Main",
    "import Hilti",
    withoutMargins(declarations),
    `void run() {\n${indented.join("\n")}\n}`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function withoutMargins(text: string): string {
  return text.replace(/^\n+/, "").trimEnd();
}
