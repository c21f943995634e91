/** What the families' comparisons share: the `equal` and `unequal` pair, and the type that two operands meet at. */
import { identical } from "../runtime/equality.ts";
import type { Value } from "../runtime/value.ts";
import type { ExceptionName } from "../types/library-exceptions.ts";
import type { Type } from "../types/type.ts";
import { relation } from "./record/inline.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, type Operand } from "./record/operand.ts";
import { bool } from "./record/signature.ts";
import type { Objection, OperandInfo, Site } from "./record/site.ts";

type Test<A, B> = (a: A, b: B) => boolean;

interface Equality<A, B> {
  readonly overload: string;
  /** Describes `equal`. */
  readonly doc: string;
  readonly examples?: { readonly equal: string; readonly unequal: string };
  readonly operands: readonly [Operand<A>, Operand<B>];
  readonly raises?: readonly ExceptionName[];
  readonly check?: (site: Site) => Objection | undefined;
  /** Without this and `bind`, the operands are compared with `===`. */
  readonly run?: Test<A, B>;
  readonly bind?: (site: Site) => Test<A, B>;
}

/** One overload each of `equal` and `unequal`. */
export function equalAndUnequal<A, B>({ doc, examples, run, bind, ...shared }: Equality<A, B>): Instruction[] {
  const testAt = (site: Site): Test<A, B> | undefined => run ?? bind?.(site);
  return [
    instruction({
      ...shared,
      name: "equal",
      doc,
      example: examples?.equal,
      result: bool,
      bind: (site) => testAt(site) ?? identical,
      inline: (run ?? bind) ? undefined : relation("==="),
    }),
    instruction({
      ...shared,
      name: "unequal",
      doc: `The opposite of \`equal\`. ${doc.replace(/^True\b/, "False")}`,
      example: examples?.unequal,
      result: bool,
      bind: (site) => {
        const test = testAt(site);
        return test ? (a, b) => !test(a, b) : different;
      },
      inline: (run ?? bind) ? undefined : relation("!=="),
    }),
  ];
}

function different(a: unknown, b: unknown): boolean {
  return a !== b;
}

/** How readily an operand takes on another type. */
function pliancy({ type, constant, elements }: OperandInfo): number {
  if (type.kind === "null" || type.kind === "unset") return 4;
  if (type.kind === "union" && type.name === undefined && type.fields.length <= 1) return 3;
  if (elements) return 3;
  if (constant === undefined) return 0;
  return type.kind === "int" && type.width === 64 ? 2 : 1;
}

/**
 * Two operands of one type that passes the test. A literal takes the type of the other operand, so in `equal n 1` the
 * variable alone decides the overload.
 */
export function comparable<V extends Value>(
  spelling: string,
  test: (type: Type) => boolean = (type) => type.kind === spelling,
): readonly [Operand<V>, Operand<V>] {
  const operand = fitting<V>(spelling, ({ operands }) => {
    if (operands.length !== 2) return undefined;
    const { type } = operands[pliancy(operands[0]) <= pliancy(operands[1]) ? 0 : 1];
    return test(type) ? type : undefined;
  });
  return [operand, operand];
}
