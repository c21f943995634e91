/** A lowered module as an ES module that imports nothing. */
import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { LoweredModule } from "../../program/lowered.ts";
import { writeModule } from "../generate/module-writer.ts";
import { harmless, literal, quoted } from "../generate/spelling.ts";
import type { CodeLine } from "../generate/statements.ts";
import { exportsOf } from "./exports.ts";
import { fieldLines, type LinkerMetaData, metadataComment, metadataOf } from "./metadata.ts";
import { outlineOf, storeUse } from "./tables.ts";
import { TypeTableWriter } from "./type-table.ts";

const LONGEST_COMMENT = 100;

export interface JsCode {
  /** The name that the linker's unit expects the file to have. */
  readonly fileName: string;
  readonly code: string;
  /** JSON, to be saved beside the code with `.map` added to the name. Absent if there is no HILTI source. */
  readonly sourceMap?: string;
  /** For each line of the code, the source line that it stands for. Source lines count from 1. */
  readonly sourceLines: readonly (number | undefined)[];
}

/** `source` is quoted in comments and in the source map. It may be empty. */
export function writeEsModule(
  module: LoweredModule,
  fileName: string,
  source: string,
): { js: JsCode; metadata: LinkerMetaData } {
  const sourceLines = source.split(/\r\n?|\n/);
  const generated = writeModule(module);
  const types = new TypeTableWriter();
  const metadata = metadataOf(module, fileName, types);
  const uses = generated.uses.map((use) => storeUse(use, types));
  const outlines = module.functions.map((lowered, at) => outlineOf(lowered, generated.resumptions[at], types));

  const before = [
    `// Module ${harmless(module.name)}, compiled from ${harmless(module.file)} by hilti. To run it, link it.`,
    "",
    "function $factory(link) {",
  ];
  const after = [
    "}",
    "",
    ...hostFunctions(module),
    "export const $module = {",
    "  factory: $factory,",
    `  instance() { throw new Error(${quoted(`import the linked main.js before calling into ${module.name}`)}); },`,
    ...listLines("uses", uses),
    ...listLines("outlines", outlines),
    "  metadata: {",
    ...fieldLines({ ...metadata, types: types.entries() }).map((line) => `    ${line}`),
    "  },",
    "};",
    "",
    ...metadataComment(metadata),
    `//# sourceMappingURL=${encodeURIComponent(fileName)}.map`,
  ];
  const lines: CodeLine[] = [
    ...before.map((text) => ({ text })),
    ...commented(generated.lines, sourceLines),
    ...after.map((text) => ({ text })),
  ];

  const map = new GenMapping({ file: fileName });
  setSourceContent(map, module.file, source);
  lines.forEach(({ text, line }, index) => {
    const here = { line: index + 1, column: indentOf(text).length };
    if (line === undefined) return addMapping(map, { generated: here });
    const original = { line, column: indentOf(sourceLines.at(line - 1) ?? "").length };
    addMapping(map, { generated: here, source: module.file, original });
  });
  const code = lines.map(({ text }) => `${text}\n`).join("");
  const sourceMap = harmless(JSON.stringify(toEncodedMap(map)));
  return { js: { fileName, code, sourceMap, sourceLines: lines.map(({ line }) => line) }, metadata };
}

function indentOf(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

/** Indents the lines, and puts each source line in front of its code. */
function commented(lines: readonly CodeLine[], sourceLines: readonly string[]): CodeLine[] {
  let shown: number | undefined;
  return lines.flatMap(({ text, line }) => {
    const code = { text: text === "" ? text : `  ${text}`, line };
    const quote = line === undefined || line === shown ? "" : (sourceLines.at(line - 1) ?? "").trim();
    shown = line ?? shown;
    if (quote === "") return [code];
    const shortened = quote.length > LONGEST_COMMENT ? `${quote.slice(0, LONGEST_COMMENT)}...` : quote;
    return [{ text: `${indentOf(code.text)}// ${line}: ${harmless(shortened.replaceAll("\t", " "))}`, line }, code];
  });
}

function hostFunctions(module: LoweredModule): string[] {
  const exports = exportsOf(module);
  if (exports.length === 0) return [];
  return [
    "function $exported(name) {",
    "  const start = (...args) => $module.instance().start(name, ...args);",
    "  return Object.assign((...args) => $module.instance().call(name, ...args), { start });",
    "}",
    ...exports.map(({ identifier, lowered }) => `const ${identifier} = $exported(${quoted(lowered.name)});`),
    `export { ${exports.map(({ specifier }) => specifier).join(", ")} };`,
    "",
  ];
}

function listLines(field: string, elements: readonly object[]): string[] {
  return [`  ${field}: [`, ...elements.map((element) => `    ${data(element)},`), "  ],"];
}

/** Plain data as JavaScript. Its keys are our own, and need no quotes. */
function data(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(data).join(", ")}]`;
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint") return literal(value);
  if (typeof value !== "object" || value === null) return String(value);
  const present = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${present.map(([key, field]) => `${key}: ${data(field)}`).join(", ")} }`;
}
