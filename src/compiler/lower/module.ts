/** Turns a module without errors into flat code. */
import type { LoweredFunction, LoweredModule } from "../../program/lowered.ts";
import type * as tree from "../../syntax/tree.ts";
import { type Analysis, newRoutine } from "../analysis/analysis.ts";
import { constantValue, variable } from "../analysis/checked.ts";
import type { GlobalSymbol, Routine } from "../analysis/symbols.ts";
import { isMain } from "../validate/before-resolving.ts";
import { Assembler } from "./assembler.ts";
import { lowerDefaults } from "./defaults.ts";
import { lowerExpression } from "./expressions.ts";
import { Frame } from "./frame.ts";
import { linkName, References } from "./references.ts";
import { StatementLowering } from "./statements.ts";

export function lowerModule(analysis: Analysis): LoweredModule {
  const references = new References(analysis);
  const functions: LoweredFunction[] = [];
  const add = (lowered: LoweredFunction): number => functions.push(lowered) - 1;
  const initialisers: number[] = [];
  let entry: number | undefined;

  for (const item of analysis.module.items) {
    const symbol = analysis.declared.get(item);
    if (item.kind !== "function" || !item.body || symbol?.kind !== "function") continue;
    const { routine } = analysis.scopeOf(item);
    const isEntry = isMain(analysis) && symbol.name === "run";
    const exported = isEntry || analysis.exports.has(symbol.name);
    const index = add({ ...lowerRoutine(references, routine, item), name: linkName(symbol), exported });
    if (item.role === "init") initialisers.push(index);
    if (isEntry) entry = index;
  }
  for (const symbol of new Set(analysis.declared.values())) {
    const defaults = symbol.kind === "function" ? lowerDefaults(references, symbol) : undefined;
    if (defaults) add(defaults);
  }
  const { routine } = analysis.scope;
  if (routine.body.length > 0) initialisers.push(add(lowerRoutine(references, routine, analysis.module)));

  const globals = [...analysis.declared.values()]
    .filter((symbol) => symbol.kind === "global")
    .filter(({ declaration }) => declaration.storage !== "declared");
  const globalsInitialiser = globals.some(({ initialiser }) => initialiser)
    ? add(lowerRoutine(references, newRoutine(`${analysis.name}::<globals>`), analysis.module, globals))
    : undefined;

  return {
    name: analysis.name,
    file: analysis.file.path,
    globals: globals.map(({ qualifiedName, type, declaration }) => ({
      name: qualifiedName,
      type,
      line: analysis.lineOf(declaration.span),
    })),
    functions: [...functions, ...references.wrappers],
    globalReferences: references.globals,
    functionReferences: references.functions,
    globalsInitialiser,
    initialisers,
    entry,
  };
}

function lowerRoutine(
  references: References,
  routine: Routine,
  owner: tree.FunctionDeclaration | tree.Module,
  globals: readonly GlobalSymbol[] = [],
): LoweredFunction {
  const { analysis } = references;
  const { qualifiedName, type, hook, variables } = routine;
  const line = analysis.lineOf(owner.name.span);
  const frame = new Frame(references, variables, line);
  const code = new Assembler(analysis.file);

  for (const symbol of [...globals, ...variables]) {
    const { initialiser, definition } = symbol;
    if (!initialiser || (symbol.kind === "local" && constantValue(initialiser) !== undefined)) continue;
    const { span } = definition ?? initialiser;
    code.emit(
      { kind: "evaluate", target: frame.place(variable(symbol, span)), value: lowerExpression(frame, initialiser) },
      span.start,
      true,
    );
  }

  const lowering = new StatementLowering(frame, code, type);
  lowering.statements(routine.body);
  if (code.isOpen) {
    // Only a function has a closing brace to stop at.
    const brace = owner.kind === "function" ? owner.span.end - 1 : undefined;
    lowering.leave(undefined, false, brace ?? owner.name.span.start, brace === undefined);
  }
  return {
    name: qualifiedName,
    type,
    line,
    exported: false,
    hook,
    locals: frame.locals,
    code: code.finish(),
    handlers: lowering.handlers,
  };
}
