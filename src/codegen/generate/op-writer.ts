/** Writes the ops of a block that do not jump, and keeps account of the steps that they take. */
import type { LoweredFunction, Op, Place } from "../../program/lowered.ts";
import { isIntrospective, maySuspend } from "./blocks.ts";
import type { Code, ExpressionWriter } from "./expressions.ts";
import type { Layout } from "./layout.ts";
import type { ModuleScope } from "./module-scope.ts";
import { simple, type Statement } from "./statements.ts";
import { type WideOp, writeWideRun } from "./wide-runs.ts";

type OpOf<Kind extends Op["kind"]> = Extract<Op, { kind: Kind }>;

export function pauseAt(pc: number): string {
  return `{ pc = ${pc}; break pause; }`;
}

function offset(code: string, amount: number): string {
  return amount === 0 ? code : `${code} ${amount < 0 ? "-" : "+"} ${Math.abs(amount)}`;
}

export class OpWriter {
  /** Whether any op written so far can raise, and whether any runs other generated code. */
  raises = false;
  calls = false;
  /** Steps that have been taken, and not yet from `fuel`. It is exact only where someone could look. */
  private debt = 0;

  constructor(
    private readonly scope: ModuleScope,
    private readonly lowered: LoweredFunction,
    private readonly layout: Layout,
    private readonly expressions: ExpressionWriter,
    /** The machine keeps the last frame of a start-up function or `run`, so these return through it. */
    private readonly keepsFrame: boolean,
  ) {}

  count(op: Op): void {
    if (!op.silent) this.debt++;
  }

  settle(): Statement[] {
    const payment = this.payment();
    return payment === "" ? [] : [simple(payment)];
  }

  /** What goes in front of code that has just been written for the op. */
  prepare(op: Op, pc: number, { setup }: Code): Statement[] {
    const { raises, calls } = this.expressions;
    this.raises ||= raises;
    this.calls ||= calls;
    const lines = setup.map((expression) => `${expression};`);
    if (isIntrospective(op)) lines.unshift("machine.fuel = fuel;");
    if (raises) lines.unshift(`pc = ${pc}; ${this.payment()}`.trimEnd());
    return lines.map((text) => simple(text, op.line));
  }

  evaluate(op: OpOf<"evaluate">, pc: number): Statement[] {
    const code = this.expressions.code(op.value);
    if (maySuspend(op)) return this.suspending(op, pc, code);
    const text = op.target ? `${this.target(op.target)} = ${code.value};` : `${code.value};`;
    return [...this.prepare(op, pc, code), simple(text, op.line)];
  }

  wideRun(run: readonly WideOp[]): Statement[] {
    return writeWideRun(run, this.scope, this.expressions);
  }

  call(op: OpOf<"call">, pc: number): Statement[] {
    const { expressions } = this;
    const direct = op.callee.kind === "function" ? this.scope.directCallee(op.callee.index) : undefined;
    if (direct === undefined) {
      const value = expressions.dynamicCall("call", expressions.value(op.callee), `[${expressions.list(op.args)}]`);
      return this.suspending(op, pc, { setup: [], value });
    }
    const args = ["machine", "room", "0", ...op.args.map((argument) => expressions.value(argument))];
    expressions.calls = true;
    expressions.mostArguments = Math.max(expressions.mostArguments, args.length);
    return this.suspending(op, pc, { setup: [], value: `${direct}(${args.join(", ")})` }, true);
  }

  return(op: OpOf<"return">, pc: number): Statement[] {
    const code = this.expressions.code(op.value);
    const statements = this.prepare(op, pc, code);
    const lines: string[] = [];
    if (this.keepsFrame) {
      lines.push(`machine.leave(${code.value}, false);`, `pc = ${pc}; ${this.payment()}`.trimEnd(), "break pause;");
    } else {
      const value = op.stopsHook && this.lowered.hook ? `${this.scope.service("stop")}(${code.value})` : code.value;
      lines.push(`machine.fuel = ${offset("fuel", -this.takeDebt())};`);
      lines.push(value === "undefined" ? "return;" : `return ${value};`);
    }
    return [...statements, ...lines.map((text) => simple(text, op.line))];
  }

  private suspending(op: OpOf<"evaluate" | "call">, pc: number, code: Code, alwaysGives = false): Statement[] {
    const statements = this.prepare(op, pc, code);
    const lines = [`t = ${code.value};`];
    if (this.expressions.calls) {
      // The callee never sees the fuel that is needed behind the call, so there is no need to test it there.
      const reserve = this.layout.demandBehind(pc);
      lines.unshift(`machine.fuel = ${offset("fuel", -reserve - this.takeDebt())};`);
      lines.push(`fuel = ${offset("machine.fuel", reserve)};`);
    } else statements.push(...this.settle());
    lines.push(`if (t === ${this.scope.service("PENDING")}) ${this.expressions.raises ? "break pause;" : pauseAt(pc)}`);
    // A hook that no body stops leaves the target alone.
    const mayGiveNothing = op.kind === "call" && !alwaysGives;
    if (op.target) lines.push(`${mayGiveNothing ? "if (t !== undefined) " : ""}${this.target(op.target)} = t;`);
    return [...statements, ...lines.map((text) => simple(text, op.line))];
  }

  private target(place: Place): string {
    if (place.kind === "local") this.expressions.nonNull.delete(place.slot);
    return this.expressions.place(place);
  }

  private payment(): string {
    return this.debt === 0 ? "" : `fuel -= ${this.takeDebt()};`;
  }

  private takeDebt(): number {
    const { debt } = this;
    this.debt = 0;
    return debt;
  }
}
