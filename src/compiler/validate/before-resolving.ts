/** The checks that need only the tree and its scopes. */
import type * as tree from "../../syntax/tree.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { describeKind } from "../analysis/symbols.ts";

export function validateBeforeResolving(analysis: Analysis): void {
  if (isMain(analysis)) checkEntryPoint(analysis);
  for (const item of analysis.module.items) {
    if (item.kind === "function" && item.role === "init" && item.parameters.length > 0) {
      analysis.error(item.name.span, "an `init` function takes no parameters, since nothing could pass them");
    }
    if (item.kind === "typeDeclaration" && item.name.text === "Context") {
      analysis.error(item.name.span, "`Context` is reserved for the type that `context { ... }` declares");
    }
  }
}

export function isMain({ name }: Analysis): boolean {
  return name.toLowerCase() === "main";
}

function checkEntryPoint(analysis: Analysis): void {
  const run = analysis.scope.symbols.get("run");
  if (run?.kind === "function" && run.declaration.role !== "hook" && run.declaration.body) return;
  if (!run && analysis.mayBeLost("run")) return;
  const found =
    run &&
    `; this \`run\` is ${run.kind === "function" && !run.declaration.body ? "only declared" : describeKind(run)}`;
  const message = `module ${analysis.name} must define the function \`void run()\`, where the program starts${found ?? ""}`;
  const end = analysis.file.text.length;
  const fix = { title: "Add run()", edits: [{ span: { start: end, end }, text: "\nvoid run() {\n}\n" }] };
  analysis.error(run?.definition?.span ?? startOf(analysis.module), message, run ? undefined : [fix]);
}

/** HILTI reports a missing `run` on the first line behind `module`. */
function startOf({ items, name }: tree.Module): tree.Name["span"] {
  const first = items.at(0);
  return !first ? name.span : "name" in first ? first.name.span : first.span;
}
