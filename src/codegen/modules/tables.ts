/** What a compiled module tells the machine about its code: enough to resume, unwind and report, and no more. */
import { type Behaviour, behaviourAt } from "../../instructions/record/instruction.ts";
import type { OperandInfo, Site } from "../../instructions/record/site.ts";
import { knownInstruction } from "../../instructions/table.ts";
import type { Expression, LoweredFunction, Op, Place } from "../../program/lowered.ts";
import type { Value } from "../../runtime/value.ts";
import { anyType } from "../../types/constructors.ts";
import { expectKind, type Type } from "../../types/type.ts";
import { maySuspend } from "../generate/blocks.ts";
import type { Use } from "../generate/module-scope.ts";
import type { Resumption } from "../linkage.ts";
import type { TypeTableWriter } from "./type-table.ts";

// Wherever these hold a type, it is an index into the module's table of types.

interface StoredOperand extends Omit<OperandInfo, "type" | "elements"> {
  readonly type: number;
  readonly elements?: readonly StoredOperand[];
}

interface StoredSite {
  readonly operands: readonly StoredOperand[];
  /** Only where they differ from `operands`. */
  readonly written?: readonly StoredOperand[];
  readonly target?: number;
  readonly within: number;
  readonly context?: number;
}

/** An instruction whose behaviour is the same everywhere needs no site. */
export interface StoredUse {
  readonly id: string;
  readonly site?: StoredSite;
}

/** An op in which a frame can wait. `id` and `subject` are its instruction and first operand. */
interface Wait {
  readonly pc: number;
  readonly target?: Place;
  readonly id?: string;
  readonly subject?: Place;
}

export interface Outline {
  /** The name and initial value of each local, and the source line of each op. */
  readonly locals: readonly (readonly [string, Value])[];
  readonly lines: readonly number[];
  readonly waits: readonly Wait[];
  readonly handlers: readonly { from: number; to: number; entry: number; type?: number; slot?: number }[];
  readonly resumptions: readonly Resumption[];
}

export function storeUse({ instruction: { id, run }, site }: Use, types: TypeTableWriter): StoredUse {
  if (run) return { id };
  const store = (infos: readonly OperandInfo[]): StoredOperand[] =>
    infos.map(({ type, constant, elements, attributes }) => ({
      type: types.indexOf(type),
      constant,
      elements: elements && store(elements),
      attributes,
    }));
  const isAsWritten = site.written.every((operand, at) => site.operands.at(at)?.type === operand.type);
  return {
    id,
    site: {
      operands: store(site.operands),
      written: isAsWritten && site.written.length === site.operands.length ? undefined : store(site.written),
      target: site.target && types.indexOf(site.target),
      within: types.indexOf(site.within),
      context: site.context && types.indexOf(site.context),
    },
  };
}

export function behaviourOf({ id, site }: StoredUse, types: readonly Type[]): Behaviour {
  const instruction = knownInstruction(id);
  if (instruction.run) return instruction.run;
  if (!site) throw new Error(`${id} needs to know where it is used`);
  const restore = (stored: readonly StoredOperand[]): OperandInfo[] =>
    stored.map((info) => ({ ...info, type: types[info.type], elements: info.elements && restore(info.elements) }));
  return behaviourAt(instruction, {
    operands: restore(site.operands),
    written: restore(site.written ?? site.operands),
    target: site.target === undefined ? undefined : types[site.target],
    within: expectKind(types[site.within], "function"),
    context: site.context === undefined ? undefined : expectKind(types[site.context], "struct"),
  });
}

function waitIn(op: Op, pc: number): Wait[] {
  if (op.kind === "call") return op.target ? [{ pc, target: op.target }] : [];
  if (op.kind !== "evaluate" || op.value.kind !== "apply" || !maySuspend(op)) return [];
  const [first] = op.value.operands;
  const subject = first?.kind === "local" || first?.kind === "global" ? first : undefined;
  return [{ pc, target: op.target, id: op.value.instruction.id, subject }];
}

export function outlineOf(
  lowered: LoweredFunction,
  resumptions: readonly Resumption[],
  types: TypeTableWriter,
): Outline {
  return {
    locals: lowered.locals.map(({ name, initial }) => [name, initial]),
    lines: lowered.code.map(({ line }) => line),
    waits: lowered.code.flatMap(waitIn),
    handlers: lowered.handlers.map((handler) => ({ ...handler, type: handler.type && types.indexOf(handler.type) })),
    resumptions,
  };
}

/** Gives a declared function ops that stand in for its own. They cannot be interpreted. */
export function withOutline(declared: LoweredFunction, outline: Outline, types: readonly Type[]): LoweredFunction {
  const waits = new Map(outline.waits.map((wait) => [wait.pc, wait]));
  const site: Site = { operands: [], written: [], within: declared.type };
  const code = outline.lines.map((line, pc): Op => {
    const { target, id, subject } = waits.get(pc) ?? {};
    const value: Expression =
      id === undefined
        ? { kind: "constant", value: null }
        : { kind: "apply", instruction: knownInstruction(id), site, operands: [subject] };
    return { kind: "evaluate", target, value, line, column: 1, silent: false };
  });
  return {
    ...declared,
    code,
    locals: outline.locals.map(([name, initial]) => ({
      name,
      initial,
      type: anyType,
      role: "local",
      line: declared.line,
    })),
    handlers: outline.handlers.map((handler) => ({
      ...handler,
      type: handler.type === undefined ? undefined : expectKind(types[handler.type], "exception"),
    })),
  };
}
