/** What the families of maps, sets, lists and vectors share: construction, size, expiry, and the types of iteration. */
import type { Container } from "../runtime/containers/container.ts";
import type { Table, TableCursor } from "../runtime/containers/table.ts";
import { raise } from "../runtime/exception.ts";
import type { Heap } from "../runtime/heap.ts";
import type { Cursor, Value } from "../runtime/value.ts";
import { iteratedType } from "../types/categories.ts";
import { iteratorType } from "../types/constructors.ts";
import { ExpireStrategy } from "../types/library-enums.ts";
import { expectKind, type TypeOfKind } from "../types/type.ts";
import { lines, printExample, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, nullable, type Operand, typeName } from "./record/operand.ts";
import { LENGTH } from "./record/range.ts";
import { enumOf, from, int64, interval, iteratorOver, newObject, refToAny, refToKind } from "./record/signature.ts";
import { optionalManager } from "./timer.ts";

type ContainerKind = "map" | "set" | "list" | "vector";

const ACCESS = ExpireStrategy.number("Access");

export interface ContainerOperands<C extends Container, I extends Cursor> {
  readonly container: Operand<C>;
  /** For an instruction that touches no element. */
  readonly anyContainer: Operand<C>;
  readonly iterator: Operand<I | null>;
  /** An iterator over what the first operand refers to or runs over. */
  readonly position: Operand<I | null>;
  /** An element of that. */
  readonly element: Operand<Value>;
}

function spellingOf(kind: ContainerKind): string {
  return kind === "map" ? "map<K, V>" : `${kind}<T>`;
}

export function containerOperands<C extends Container, I extends Cursor>(kind: ContainerKind): ContainerOperands<C, I> {
  const spelling = spellingOf(kind);
  return {
    container: refToAny<C>(kind, spelling),
    anyContainer: refToKind<C>(kind, spelling),
    iterator: iteratorOver<I>(kind, spelling),
    position: fitting(`iterator<${spelling}>`, from(0, iteratorType)),
    element: fitting(kind === "map" ? "tuple<K, V>" : "T", from(0, iteratedType)),
  };
}

interface Family<K extends ContainerKind> {
  readonly kind: K;
  readonly make: (heap: Heap, type: TypeOfKind<K>) => Container;
  readonly sizeDoc: string;
  /** What counts as an access, and what becomes of an entry that expires. */
  readonly expiryDoc: string;
  readonly example: {
    /** Declares the variable, with two entries in it. */
    readonly declaration: string;
    readonly variable: string;
    /** Adds a third entry. */
    readonly insertion: string;
    /** The container's text once the third has expired. */
    readonly expired: string;
  };
}

/** `new`, `size` and `timeout`. */
export function containerBasics<K extends ContainerKind>({
  kind,
  make,
  sizeDoc,
  expiryDoc,
  example,
}: Family<K>): Instruction[] {
  const spelling = spellingOf(kind);
  const container = refToKind<Container>(kind, spelling);
  const { declaration, variable, insertion, expired } = example;
  return [
    instruction({
      name: "new",
      overload: kind,
      doc: `Makes an empty ${kind}. Once it has a timeout, its entries expire by the given manager's clock, or else by the thread's own.`,
      operands: [typeName(spelling, (type) => type.kind === kind), optionalManager],
      result: newObject<Container>(spelling),
      bind: ({ operands }) => {
        const type = expectKind(operands[0].type, kind);
        return (_type, manager, { heap }) => {
          const made = make(heap, type);
          made.manager = manager;
          return made;
        };
      },
    }),
    instruction({
      name: `${kind}.size`,
      doc: sizeDoc,
      example: lines(declaration, resultExample("int<64>", `${kind}.size ${variable}`, "2")),
      operands: [container],
      result: int64,
      run: ({ size }) => size,
      inline: { range: () => LENGTH, code: ({ operands: [subject] }) => `${subject}.size` },
    }),
    instruction({
      name: `${kind}.timeout`,
      doc: `Makes entries added from now on expire this long after their creation, or after their last access; 0 turns that off. ${expiryDoc}`,
      example: lines(
        declaration,
        `${kind}.timeout ${variable} Hilti::ExpireStrategy::Create interval(30.0)`,
        insertion,
        "timer_mgr.advance time(30.0)",
        printExample(variable, expired),
      ),
      raises: ["NoTimerManager"],
      operands: [container, enumOf(ExpireStrategy), interval],
      run: (subject, strategy, timeout, { thread }) =>
        subject.setTimeout(strategy === ACCESS ? "Access" : "Create", timeout, thread.timers),
    }),
  ];
}

export function refuseEnd(): never {
  raise("InvalidIterator", "the iterator is at the end");
}

/** Maps and sets are iterated alike. */
export function tableIteration(kind: "map" | "set"): Instruction[] {
  const { container, iterator, position, element } = containerOperands<Table, NonNullable<TableCursor>>(kind);
  return [
    instruction({
      name: "begin",
      overload: kind,
      doc: `An iterator at the ${kind}'s oldest entry. Iteration follows the order of insertion, and is no access.`,
      operands: [container],
      result: position,
      run: (table) => table.begin(),
    }),
    instruction({
      name: "end",
      overload: kind,
      doc: `The iterator behind a ${kind}'s last entry.`,
      operands: [nullable(container)],
      result: position,
      run: () => null,
    }),
    instruction({
      name: "incr",
      overload: kind,
      doc: `The iterator at a ${kind}'s next entry, even if the present one has been removed. The end stays the end.`,
      operands: [iterator],
      result: position,
      run: (cursor) => cursor && cursor.container.after(cursor),
    }),
    instruction({
      name: "deref",
      overload: kind,
      doc: `The ${kind === "map" ? "key and value" : "element"} that an iterator stands at.`,
      raises: ["InvalidIterator"],
      operands: [iterator],
      result: element,
      run: (cursor) => (cursor ? cursor.container.read(cursor) : refuseEnd()),
    }),
  ];
}
