/** Writes one function: its locals, the way back into it, its body, and the way out to the machine. */
import type { LoweredFunction, LoweredLocal, Op } from "../../program/lowered.ts";
import type { Resumption } from "../linkage.ts";
import { isIntrospective } from "./blocks.ts";
import { ControlFlowWriter } from "./control-flow.ts";
import { ExpressionWriter } from "./expressions.ts";
import { Layout } from "./layout.ts";
import { inRows, type ModuleScope } from "./module-scope.ts";
import { OpWriter } from "./op-writer.ts";
import { RangeAnalysis } from "./ranges.ts";
import { type CodeLine, compound, Printer, simple, type Statement } from "./statements.ts";

/** A unit of `room` stands for this many words of the JavaScript stack, and each frame takes one unit to begin with. */
const WORDS_PER_UNIT = 24;

export interface GeneratedFunction {
  readonly lines: readonly CodeLine[];
  readonly resumptions: readonly Resumption[];
}

export function writeFunction(scope: ModuleScope, index: number, stops: ReadonlySet<Op>): GeneratedFunction {
  const { functions, entry, initialisers, globalsInitialiser } = scope.module;
  const lowered = functions[index];
  const names = scope.localNames[index];
  const pauses = new Set(lowered.code.flatMap((op, pc) => (stops.has(op) || isIntrospective(op) ? pc : [])));
  const layout = new Layout(lowered, pauses);
  const analysis = new RangeAnalysis(lowered, layout.blocks, layout.checkpoints);
  const expressions = new ExpressionWriter(scope, names);
  const keepsFrame = index === entry || index === globalsInitialiser || initialisers.includes(index);
  const ops = new OpWriter(scope, lowered, layout, expressions, keepsFrame);
  const flow = new ControlFlowWriter(lowered, layout, pauses, analysis, expressions, ops);

  const statements = flow.body();
  const body = ops.raises ? guarded(scope, statements) : compound("pause:", statements);

  const parameters = names.slice(0, lowered.type.parameters.length);
  const variables = lowered.locals
    .map(({ initial }, slot) => `${names[slot]} = ${expressions.value({ kind: "constant", value: initial })}`)
    .slice(parameters.length);
  const temporaries = Array.from({ length: expressions.temporaries }, (_, at) => `t${at + 1}`);
  const words = names.length + parameters.length + temporaries.length + expressions.mostArguments;
  const isResumed = [...flow.entries.values()].some((number) => number > 0);
  const prologue = [
    `if (room < 0) return ${scope.service("tooDeep")}(machine, ${index}, [${parameters.join(", ")}]);`,
    ...(ops.calls ? [`room -= ${1 + Math.floor(words / WORDS_PER_UNIT)};`] : []),
    ...(expressions.usesGlobals ? ["const { globals } = machine.thread;"] : []),
    ...inRows(variables).map((row) => `let ${row};`),
    `let ${["fuel = machine.fuel", "pc = 0", "t", ...temporaries].join(", ")};`,
  ];

  const printer = new Printer(statements.some((inner) => inner.kind === "compound" && inner.entries.length > 0));
  const head = `function ${scope.functionNames[index]}(${["machine", "room", "entry", ...parameters].join(", ")})`;
  printer.lines.push({ text: `${head} {`, line: lowered.line });
  printer.print(
    [
      ...prologue.map((text) => simple(text)),
      ...(isResumed && names.length > 0 ? [restoration(scope, lowered, names, layout.checkpoints.size > 0)] : []),
      body,
      simple(`return ${scope.service("suspend")}(machine, ${index}, pc, fuel, [${names.join(", ")}]);`),
    ],
    "  ",
  );
  printer.lines.push({ text: "}" });
  const resumptions = [...flow.entries].map(([pc, number]): Resumption => [pc, number, layout.demand[pc]]);
  return { lines: printer.lines, resumptions };
}

function guarded(scope: ModuleScope, statements: readonly Statement[]): Statement {
  const body = [simple(`${scope.service("hold")}(error);`)];
  return compound("pause: try", statements, undefined, { head: "catch (error)", body });
}

function restoration(
  scope: ModuleScope,
  lowered: LoweredFunction,
  names: readonly string[],
  loops: boolean,
): Statement {
  const loads = lowered.locals.map((local, slot) => {
    const saved = `saved[${slot}]`;
    return simple(`${names[slot]} = ${loops ? unboxed(local, saved) : saved};`);
  });
  return compound("if (entry !== 0)", [simple(`const saved = ${scope.service("savedLocals")}(machine);`), ...loads]);
}

/** Tells the JavaScript engine that a number is one, or a loop that starts from it would box it at each turn. */
function unboxed({ type, role }: LoweredLocal, saved: string): string {
  // A temporary may hold a marker in place of a value of its type.
  if (role === "temporary") return saved;
  if (type.kind === "double") return `+${saved}`;
  if (type.kind !== "int") return saved;
  return type.width < 64 ? `${saved} | 0` : `typeof (t = ${saved}) === "number" ? +t : BigInt(t)`;
}
