import { List, type ListCursor, type ListEnd } from "../runtime/containers/list.ts";
import { sameCursor } from "../runtime/equality.ts";
import { raise } from "../runtime/exception.ts";
import type { Value } from "../runtime/value.ts";
import { iteratedType } from "../types/categories.ts";
import { anyType } from "../types/constructors.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { containerBasics, containerOperands } from "./containers.ts";
import { lines, printExample, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { fitting, nonNull } from "./record/operand.ts";
import { from, typeOf } from "./record/signature.ts";

const { container: list, iterator, position, element } = containerOperands<List, ListCursor>("list");

const HOPS = 'local ref<list<string>> hops = list<string>("a", "b")';
const AT_FIRST = lines(HOPS, "local iterator<list<string>> place", "place = begin hops");

function bound(cursor: ListCursor | null): ListCursor {
  return cursor ?? raise("InvalidIterator", "the iterator refers to no list");
}

/** `outermost` is the element at that end of the examples' list, and `pushed` is the list with "c" added there. */
function instructionsAt(end: ListEnd, outermost: string, pushed: string): Instruction[] {
  return [
    instruction({
      name: `list.push_${end}`,
      doc: `Adds an element at the ${end} of a list.`,
      example: lines(HOPS, `list.push_${end} hops "c"`, printExample("hops", pushed)),
      operands: [list, element],
      run: (subject, value) => subject.push(end, value),
    }),
    instruction({
      name: `list.${end}`,
      doc: `The element at the ${end} of a list, which must not be empty.`,
      example: lines(HOPS, resultExample("string", `list.${end} hops`, outermost)),
      raises: ["Underflow"],
      operands: [list],
      result: element,
      run: (subject) => subject.peek(end),
    }),
    instruction({
      name: `list.pop_${end}`,
      doc: `Removes the element at the ${end} of a list, which must not be empty, and gives it.`,
      example: lines(HOPS, resultExample("string", `list.pop_${end} hops`, outermost)),
      raises: ["Underflow"],
      operands: [list],
      result: element,
      run: (subject) => subject.pop(end),
    }),
  ];
}

export const listInstructions: Instruction[] = [
  ...containerBasics({
    kind: "list",
    make: (heap, type) => new List(heap, type),
    sizeDoc: "The number of elements in a list.",
    expiryDoc: "Reading an element, or comparing an iterator that stands at it, is an access.",
    example: { declaration: HOPS, variable: "hops", insertion: 'list.push_back hops "c"', expired: "[a, b]" },
  }),
  ...instructionsAt("front", "a", "[c, a, b]"),
  ...instructionsAt("back", "b", "[a, b, c]"),
  instruction({
    name: "list.insert",
    doc: "Puts a value in front of the element that an iterator stands at. At the end, it appends.",
    example: lines(AT_FIRST, "place = incr place", 'list.insert "c" place', printExample("hops", "[a, c, b]")),
    raises: ["InvalidIterator"],
    operands: [
      fitting<Value>(
        "T",
        from(1, (type) => iteratedType(type) ?? anyType),
      ),
      iterator,
    ],
    run: (value, cursor) => {
      const before = bound(cursor);
      before.container.insert(value, before);
    },
  }),
  instruction({
    name: "list.erase",
    doc: "Removes the element that an iterator stands at, and cancels its timer. Iterators at other elements stay valid.",
    example: lines(AT_FIRST, "list.erase place", printExample("hops", "[b]")),
    raises: ["InvalidIterator"],
    operands: [iterator],
    run: (cursor) => {
      const at = bound(cursor);
      at.container.erase(at);
    },
  }),
  instruction({
    name: "list.append",
    doc: "Adds the elements of the second list at the back of the first.",
    example: lines(HOPS, 'list.append hops list<string>("c", "d")', printExample("hops", "[a, b, c, d]")),
    operands: [list, nonNull(fitting<List | null>("ref<list<T>>", typeOf(0)))],
    run: (subject, other) => subject.append(other),
  }),
  instruction({
    name: "begin",
    overload: "list",
    doc: "An iterator at a list's first element, or at its end if it is empty.",
    operands: [list],
    result: position,
    run: (subject) => subject.begin(),
  }),
  instruction({
    name: "end",
    overload: "list",
    doc: "The iterator behind a list's last element. It stays the end when the list grows.",
    operands: [list],
    result: position,
    run: (subject) => subject.end(),
  }),
  instruction({
    name: "incr",
    overload: "list",
    doc: "The iterator at a list's next element. The present one must still be there, and the end stays the end.",
    raises: ["InvalidIterator"],
    operands: [iterator],
    result: position,
    run: (cursor) => {
      const at = bound(cursor);
      return at.container.after(at);
    },
  }),
  instruction({
    name: "deref",
    overload: "list",
    doc: "The element of a list that an iterator stands at. This is an access.",
    example: lines(AT_FIRST, resultExample("string", "deref place", "a")),
    raises: ["InvalidIterator"],
    operands: [iterator],
    result: element,
    run: (cursor) => {
      const at = bound(cursor);
      return at.container.read(at);
    },
  }),
  ...equalAndUnequal({
    overload: "list",
    doc: "True if two iterators stand at the same place in one list. This is an access to both elements.",
    operands: comparable<ListCursor | null>(
      "iterator<list<T>>",
      (type) => type.kind === "iterator" && type.over.kind === "list",
    ),
    run: (a, b) => {
      a?.container.visit(a);
      b?.container.visit(b);
      return sameCursor(a, b);
    },
  }),
];
