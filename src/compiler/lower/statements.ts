import { instructionById } from "../../instructions/table.ts";
import type { Expression, Handler, Place } from "../../program/lowered.ts";
import { defaultValue } from "../../runtime/value.ts";
import { boolType } from "../../types/constructors.ts";
import { sameType } from "../../types/equality.ts";
import { type ExceptionType, expectKind, type FunctionType } from "../../types/type.ts";
import type {
  Checked,
  CheckedHandler,
  CheckedInstruction,
  CheckedLoop,
  CheckedStatement,
} from "../analysis/checked.ts";
import type { Assembler, Mark } from "./assembler.ts";
import { build, convert } from "./constructors.ts";
import { lowerCallee, lowerExpression, lowerUse } from "./expressions.ts";
import type { Frame } from "./frame.ts";

/** Lowers the statements of one function. */
export class StatementLowering {
  readonly handlers: Handler[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly code: Assembler,
    private readonly type: FunctionType,
  ) {}

  statements(statements: readonly CheckedStatement[], silent = false): void {
    for (const statement of statements) {
      if (statement.kind === "label") this.code.mark(statement.symbol);
      else if (statement.kind === "for") this.loop(statement);
      else if (statement.kind === "try") this.attempt(statement.body, statement.handlers);
      else this.instruction(statement, silent);
    }
  }

  /** A return without a value gives the default, if the function has a result. */
  leave(value: Checked | undefined, stopsHook: boolean, offset: number, silent: boolean): void {
    const { result } = this.type;
    const fallback: Expression | undefined =
      result.kind === "void" ? undefined : { kind: "constant", value: defaultValue(result) };
    this.code.emit({ kind: "return", value: value ? this.value(value) : fallback, stopsHook }, offset, silent);
  }

  private value(expression: Checked): Expression {
    return lowerExpression(this.frame, expression);
  }

  private instruction(statement: CheckedInstruction, silent: boolean): void {
    const { use, span, cases = [] } = statement;
    const { code } = this;
    const [first, second, third] = use.operands;
    const target = statement.target && this.frame.place(statement.target);
    const store = (value: Expression): void => code.emit({ kind: "evaluate", target, value }, span.start, silent);

    switch (use.instruction.lowering) {
      case "assign":
        return store(this.value(first));
      case "attach":
        return store(this.value(second));
      case "clear":
        return store({ kind: "constant", value: defaultValue(first.type) });
      case "jump":
        return this.jump(markOf(first), span.start, silent);
      case "branch":
        return this.branch(this.value(first), markOf(second), markOf(third), span.start, silent);
      case "switch":
      case "dispatch": {
        const tests = cases.map(({ condition }) => this.value(condition));
        return code.emitJump(
          (at) => ({
            kind: "switch",
            cases: tests.map((condition, i) => ({ condition, to: at(markOf(cases[i].to)) })),
            otherwise: at(markOf(second)),
          }),
          span.start,
          silent,
        );
      }
      case "return":
      case "stop":
        return this.leave(first, use.instruction.lowering === "stop", span.start, silent);
      case "call":
      case "newStruct":
      case undefined:
        return this.produce(statement, target, silent);
    }
  }

  /** A call or a behaviour, with its result coerced to the target. */
  private produce(
    { use, span, target: variable }: CheckedInstruction,
    target: Place | undefined,
    silent: boolean,
  ): void {
    const { code, frame } = this;
    const isCall = use.instruction.lowering === "call";
    const perform = (into: Place | undefined, quietly: boolean): void => {
      if (!isCall)
        return code.emit({ kind: "evaluate", target: into, value: lowerUse(frame, use) }, span.start, quietly);
      const [callee, given] = use.operands;
      const args = given.kind === "tuple" ? given.elements.map((argument) => this.value(argument)) : [];
      code.emit({ kind: "call", target: into, callee: lowerCallee(frame, callee, use), args }, span.start, quietly);
    };
    const { result } = use;
    if (!result || !variable || sameType(result, variable.type)) return perform(target, silent);

    const coerce = (value: Expression, quietly: boolean): void =>
      code.emit({ kind: "evaluate", target, value: convert(value, result, variable.type) }, span.start, quietly);
    if (!isCall && !use.instruction.suspends) return coerce(lowerUse(frame, use), silent);

    const temporary = frame.temporary(result);
    if (!isCall || !expectKind(use.operands[0].type, "function").isHook) {
      perform(temporary, silent);
      return coerce(temporary, true);
    }
    // A hook that no body stops must leave the target alone. No type that needs coercing has `true` as a value.
    const untouched: Expression = { kind: "constant", value: true };
    const [stopped, done] = [{}, {}];
    code.emit({ kind: "evaluate", target: temporary, value: untouched }, span.start, silent);
    perform(temporary, true);
    const isUntouched = build(instructionById("equal/bool"), boolType, [
      [temporary, boolType],
      [untouched, boolType],
    ]);
    this.branch(isUntouched, done, stopped, span.start, true);
    code.mark(stopped);
    coerce(temporary, true);
    code.mark(done);
  }

  private jump(to: Mark, offset: number, silent: boolean): void {
    this.code.emitJump((at) => ({ kind: "jump", to: at(to) }), offset, silent);
  }

  private branch(condition: Expression, ifTrue: Mark, ifFalse: Mark, offset: number, silent: boolean): void {
    this.code.emitJump(
      (at) => ({ kind: "branch", condition, ifTrue: at(ifTrue), ifFalse: at(ifFalse) }),
      offset,
      silent,
    );
  }

  private loop({ span, setup, finished, fetch, body, advance, labels }: CheckedLoop): void {
    const [test, round] = [{}, {}];
    this.statements(setup, true);
    this.code.mark(test);
    this.branch(this.value(finished), labels.end, round, span.start, false);
    this.code.mark(round);
    this.statements(fetch, true);
    this.statements(body);
    this.code.mark(labels.next);
    this.statements(advance, true);
    this.jump(test, span.start, true);
    this.code.mark(labels.end);
  }

  private attempt(body: readonly CheckedStatement[], handlers: readonly CheckedHandler[]): void {
    const { code } = this;
    const done = {};
    const from = code.position;
    this.statements(body);
    const to = code.position;

    const entries = handlers.map(({ span, caught, body: recovery }): Handler => {
      if (code.isOpen) this.jump(done, span.start, true);
      const entry = code.position;
      code.mark({});
      this.statements(recovery);
      return { from, to, entry, type: caught?.type, slot: caught && this.frame.local(caught.variable).slot };
    });
    code.mark(done);
    for (const entry of entries.sort((a, b) => ancestry(b.type) - ancestry(a.type))) this.handlers.push(entry);
  }
}

function markOf(label: Checked): Mark {
  return label.kind === "label" ? label.symbol : label;
}

function ancestry(type: ExceptionType | undefined): number {
  return type ? 1 + ancestry(type.parent) : 0;
}
