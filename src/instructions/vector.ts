import { Vector, type VectorCursor } from "../runtime/containers/vector.ts";
import { sameCursor } from "../runtime/equality.ts";
import { comparable, equalAndUnequal } from "./comparison.ts";
import { containerBasics, containerOperands, refuseEnd } from "./containers.ts";
import { lines, printExample, resultExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { nullable } from "./record/operand.ts";
import { bool, int64 } from "./record/signature.ts";

const {
  container: vector,
  anyContainer,
  iterator,
  position,
  element,
} = containerOperands<Vector, NonNullable<VectorCursor>>("vector");

const SIZES = "local ref<vector<int<64>>> sizes = vector<int<64>>(60, 1500)";
const ADD_THIRD = "vector.push_back sizes 576";

export const vectorInstructions: Instruction[] = [
  ...containerBasics({
    kind: "vector",
    make: (heap, type) => new Vector(heap, type),
    sizeDoc: "One more than the highest index ever written. A vector never shrinks.",
    expiryDoc: "Reading is an access, and an element that expires goes back to its type's default.",
    example: { declaration: SIZES, variable: "sizes", insertion: ADD_THIRD, expired: "[0: 60, 1: 1500, 2: 0]" },
  }),
  instruction({
    name: "vector.set",
    doc: "Stores an element, and starts its timer afresh. Beyond the end, the vector grows and the gap holds default values.",
    example: lines(SIZES, "vector.set sizes 3 40", printExample("sizes", "[0: 60, 1: 1500, 2: 0, 3: 40]")),
    raises: ["IndexError"],
    operands: [vector, int64, element],
    run: (subject, index, value) => subject.set(index, value),
  }),
  instruction({
    name: "vector.push_back",
    doc: "Adds an element behind the last.",
    example: lines(SIZES, ADD_THIRD, printExample("sizes", "[0: 60, 1: 1500, 2: 576]")),
    operands: [vector, element],
    run: (subject, value) => subject.set(subject.size, value),
  }),
  instruction({
    name: "vector.get",
    doc: "The element at an index from 0, which must be below the size. One that was never stored, or has expired, is its type's default.",
    example: lines(SIZES, resultExample("int<64>", "vector.get sizes 1", "1500")),
    raises: ["IndexError"],
    operands: [vector, int64],
    result: element,
    run: (subject, index) => subject.get(index),
  }),
  instruction({
    name: "vector.exists",
    doc: "True if an element was stored at the index and has not expired. This is no access.",
    example: lines(SIZES, resultExample("bool", "vector.exists sizes 2", "False")),
    operands: [anyContainer, int64],
    result: bool,
    run: (subject, index) => subject.has(index),
  }),
  instruction({
    name: "vector.reserve",
    doc: "Says how many elements to expect. It changes nothing that a program can see.",
    example: lines(SIZES, "vector.reserve sizes 1000", resultExample("int<64>", "vector.size sizes", "2")),
    operands: [anyContainer, int64],
    run: () => {},
  }),
  instruction({
    name: "begin",
    overload: "vector",
    doc: "An iterator at index 0, or the end if the vector is empty. Iteration visits gaps too.",
    operands: [vector],
    result: position,
    run: (subject) => subject.cursorAt(0),
  }),
  instruction({
    name: "end",
    overload: "vector",
    doc: "The iterator behind a vector's last element. It stays the end when the vector grows.",
    operands: [nullable(vector)],
    result: position,
    run: () => null,
  }),
  instruction({
    name: "incr",
    overload: "vector",
    doc: "The iterator at a vector's next index, or the end if the vector has none by now.",
    operands: [iterator],
    result: position,
    run: (cursor) => cursor && cursor.container.cursorAt(cursor.slot + 1),
  }),
  instruction({
    name: "deref",
    overload: "vector",
    doc: "The element of a vector that an iterator stands at. This is an access.",
    raises: ["InvalidIterator"],
    operands: [iterator],
    result: element,
    run: (cursor) => (cursor ? cursor.container.get(cursor.slot) : refuseEnd()),
  }),
  ...equalAndUnequal({
    overload: "vector",
    doc: "True if two iterators stand at the same index of one vector, or both at an end. This is an access to both elements.",
    operands: comparable<VectorCursor>(
      "iterator<vector<T>>",
      (type) => type.kind === "iterator" && type.over.kind === "vector",
    ),
    run: (a, b) => {
      a?.container.visit(a);
      b?.container.visit(b);
      return sameCursor(a, b);
    },
  }),
];
