import type { Application, Expression, Place } from "../../program/lowered.ts";
import { isTuple } from "../../runtime/value.ts";
import type { ModuleScope } from "./module-scope.ts";
import { operandRanges, type Ranges } from "./ranges.ts";
import { literal, quoted } from "./spelling.ts";

/** An expression, and those that must be evaluated before it. */
export interface Code {
  readonly setup: readonly string[];
  readonly value: string;
}

export function isAtomic(expression: Expression | undefined): boolean {
  return expression?.kind !== "apply" && expression?.kind !== "tuple";
}

/** Writes the expressions of one function, op by op. */
export class ExpressionWriter {
  /** How many of `t1`, `t2` and so on the function needs. */
  temporaries = 0;
  mostArguments = 0;
  usesGlobals = false;
  /** Whether what was written since `begin` can raise, and whether it runs other generated code. */
  raises = false;
  calls = false;
  /** The locals that have been tested for null, and not written since. */
  readonly nonNull = new Set<number>();
  private ranges: Ranges = [];
  private heldTemporaries = 0;

  constructor(
    private readonly scope: ModuleScope,
    private readonly localNames: readonly string[],
  ) {}

  begin(ranges: Ranges): void {
    this.ranges = ranges;
    this.raises = this.calls = false;
  }

  place(place: Place): string {
    if (place.kind === "local") return this.localNames[place.slot];
    this.usesGlobals = true;
    return `globals[${this.scope.global(place.index)}]`;
  }

  code(expression: Expression | undefined): Code {
    return expression?.kind === "apply" ? this.application(expression) : { setup: [], value: this.value(expression) };
  }

  /** Fit to be an argument, an element or the right side of an assignment. */
  value(expression: Expression | undefined): string {
    switch (expression?.kind) {
      case undefined:
        return "undefined";
      case "local":
      case "global":
        return this.place(expression);
      case "constant":
        return isTuple(expression.value) ? this.scope.tuple(expression.value) : literal(expression.value);
      case "function":
        return this.scope.functionValue(expression.index);
      case "tuple":
        return `[${this.list(expression.elements)}]`;
      case "apply": {
        const { setup, value } = this.application(expression);
        return setup.length === 0 ? value : `(${[...setup, value].join(", ")})`;
      }
    }
  }

  list(expressions: readonly Expression[]): string {
    return expressions.map((expression) => this.value(expression)).join(", ");
  }

  /** A call of whatever function value the expression gives. */
  dynamicCall(service: "call" | "callForResult", callee: string, args: string): string {
    this.raises = this.calls = true;
    return `${this.scope.service(service)}(machine, room, ${callee}, ${args})`;
  }

  private application(application: Application): Code {
    const { instruction, site, operands } = application;
    const form = instruction.inline?.code;
    const held = this.heldTemporaries;
    const setup: string[] = [];
    // A form wants names for its operands. A call takes them as they come, and keeps their order by itself.
    const needsNames = form !== undefined || operands.every(isAtomic);
    const args = instruction.operands.map(({ nonNull }, index) => {
      const operand = operands.at(index);
      let code = this.value(operand);
      const test = nonNull && this.needsNullTest(operand) ? this.nullTest(application, index) : undefined;
      if (!needsNames) return test ? `${isAtomic(operand) ? code : `(${code})`} ?? ${test}` : code;
      if (!isAtomic(operand)) {
        this.temporaries = Math.max(this.temporaries, ++this.heldTemporaries);
        setup.push(`t${this.heldTemporaries} = ${code}`);
        code = `t${this.heldTemporaries}`;
      }
      if (test) setup.push(`${code} ?? ${test}`);
      return code;
    });
    this.heldTemporaries = held;
    this.mostArguments = Math.max(this.mostArguments, args.length);

    const behaviour = (): string => {
      this.raises = true;
      return `${this.scope.behaviour(application)}(${[...args, "machine"].join(", ")})`;
    };
    const inlined = form?.({
      site,
      operands: args,
      ranges: operandRanges(application, this.ranges),
      scratch: "t",
      intrinsic: (name, ...given) => `${this.scope.intrinsic(name)}(${given.join(", ")})`,
      behaviour,
      call: (callee, given) => this.dynamicCall("callForResult", callee, given),
    });
    return { setup, value: inlined ?? behaviour() };
  }

  private needsNullTest(operand: Expression | undefined): boolean {
    if (operand?.kind === "constant") return operand.value === null;
    if (operand?.kind !== "local") return operand?.kind === "global" || operand?.kind === "apply";
    const isTested = this.nonNull.has(operand.slot);
    this.nonNull.add(operand.slot);
    return !isTested;
  }

  private nullTest({ instruction }: Application, index: number): string {
    this.raises = true;
    return `${this.scope.service("nullOperand")}(${quoted(instruction.id)}, ${index})`;
  }
}
