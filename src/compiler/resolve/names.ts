/** Explains names that were not found. */
import type { TextEdit } from "../../syntax/diagnostic.ts";
import type * as tree from "../../syntax/tree.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { reportMisspelt, suggest } from "../analysis/suggestions.ts";
import type { Scope, ScopedSymbol } from "../analysis/symbols.ts";
import { builtInModule } from "../scopes/built-in-modules.ts";
import { visibleSymbols } from "../scopes/lookup.ts";

const TYPE_KEYWORDS = "addr bool bytes caddr double file interval net port regexp string time timer timer_mgr void";

/** What people write who come from other languages. */
const FOREIGN_VALUES: ReadonlyMap<string, string> = new Map(Object.entries({ nil: "Null", None: "Null" }));
const FOREIGN_TYPES: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ str: "string", float: "double", real: "double", boolean: "bool", integer: "int<64>" }),
  ...[8, 16, 32, 64].flatMap((n) => [`int${n}`, `uint${n}`].map((name) => [name, `int<${n}>`] as const)),
]);

export function reportUnknownName(scope: Scope, name: tree.Name, role: "value" | "target" | "type"): void {
  const { analysis } = scope;
  if (analysis.mayBeLost(name.text)) return;
  const message = `unknown ${role === "type" ? "type" : "name"} \`${name.text}\``;

  const meant = (role === "type" ? FOREIGN_TYPES : FOREIGN_VALUES).get(name.text);
  if (meant) {
    const fix = { title: `Change to ${meant}`, edits: [{ span: name.span, text: meant }] };
    return analysis.error(name.span, `${message}; HILTI calls it \`${meant}\``, [fix]);
  }

  const label = `@${name.text}`;
  if (role === "value" && scope.routine.labels.has(label)) return suggest(analysis, name.span, message, label);

  const [qualifier, member] = name.text.split("::");
  const isImported = (module: string): boolean => module.toLowerCase() === qualifier.toLowerCase();
  if (member !== undefined && ![analysis.name, ...analysis.imports.keys()].some(isImported)) {
    // The qualifier of a module that failed to load is not known, so any could be its.
    const builtIn = builtInModule(qualifier);
    if (!builtIn && analysis.failedImports.size > 0) return;
    if (builtIn || !analysis.scope.symbols.has(qualifier)) {
      const module = builtIn?.name ?? qualifier;
      const fix = { title: `Add import ${module}`, edits: [importEdit(analysis, module)] };
      const missing = `${message}: module \`${module}\` is not imported; add \`import ${module}\``;
      return reportMisspelt(analysis, name, message, () => (builtIn ? [] : candidates(scope, role)), {
        message: missing,
        fixes: [fix],
      });
    }
  }
  const advice = role === "target" ? `; declare it first, as in \`local int<64> ${name.text}\`` : "";
  reportMisspelt(analysis, name, message, () => candidates(scope, role), { message: message + advice });
}

export function importEdit({ module, file }: Analysis, name: string): TextEdit {
  const lastImport = module.items.findLast((item) => item.kind === "import");
  const { line } = file.positionAt((lastImport?.name ?? module.name).span.start);
  const end = file.offsetAt({ line, column: file.lineText(line).length + 1 });
  return { span: { start: end, end }, text: `${lastImport ? "\n" : "\n\n"}import ${name}` };
}

function* candidates(scope: Scope, role: "value" | "target" | "type"): Iterable<string> {
  for (const [name, symbol] of visibleSymbols(scope)) {
    if (role !== "type" || symbol.kind === "type") yield name;
    if (role === "value") yield* labelsOf(name, symbol);
  }
  yield* role !== "type" ? ["True", "False", "Null"] : TYPE_KEYWORDS.split(" ");
}

function labelsOf(name: string, symbol: ScopedSymbol): string[] {
  const type = symbol.kind === "type" ? symbol.type : undefined;
  return type?.kind === "enum" || type?.kind === "bitset" ? type.labels.map((label) => `${name}::${label.name}`) : [];
}
